import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { findPlugin } from "@phipack/core";
import { createContainer } from "@phipack/geometry";
import { dataFormats } from "@phipack/io";
import { builtins } from "phipack";
import { afterAll, expect, test } from "vitest";

// Debian's python3-* packages are for its own Python, whatever else is on the path.
const python = "/usr/bin/python3";
const directory = mkdtempSync(join(tmpdir(), "phipack-readers-"));
afterAll(() => rmSync(directory, { recursive: true }));

function need(skip, name, command, ...args) {
  if (spawnSync(command, args, { stdio: "ignore" }).status === 0) return;
  if (process.env.PHIPACK_REQUIRE_TOOLS === "1") throw new Error(`${name} is not installed.`);
  console.warn(`Skipped a reader test: ${name} is not installed.`);
  skip(`${name} is not installed`);
}

const labels = ['=1+1,"a"\nb', "Größe", ""];

function packing(dimension, container = { type: "paraboloid", p: 2 }, size = 6.25) {
  const rows = [
    [1, 0, 0, 1.0000000000001],
    [0.1 + 0.2, -1.2345678901234567, 0.5, 3],
    [1e-7, 2.5e-9, -1, 5],
  ];
  const spheres = rows.map(([radius, x, y, z], i) => ({
    radius,
    center: dimension === 2 ? [x, z] : [x, y, z],
    label: labels[i],
  }));
  const problem = { unit: "mm", dimension, container, spheres: spheres.map(({ radius }) => ({ radius })) };
  return { problem, size, spheres };
}

const packings = [packing(2), packing(3)];
const rowsOf = ({ spheres }) => spheres.map(({ center: [x, y, z = 0], radius }) => [x, y, z, radius]);
const pluginOf = ({ problem }) => findPlugin(builtins, "container", problem.container.type);

function save(extension, solution, index = 0) {
  const path = join(directory, `packing${index}${extension}`);
  writeFileSync(path, dataFormats.find((format) => format.extension === extension).write(solution, pluginOf(solution)));
  return path;
}

function load(extension, solutions) {
  const script = fileURLToPath(new URL("readers.py", import.meta.url));
  const paths = solutions.map((solution, index) => save(extension, solution, index));
  return JSON.parse(execFileSync(python, [script, ...paths], { encoding: "utf8", maxBuffer: 2 ** 26 }));
}

test.for([
  [".csv", "csv", { labels: [`'${labels[0]}`, ...labels.slice(1)] }],
  [".xyzr", "numpy", {}],
  [".xyz", "ase", { periodic: false, isElement: true }],
  [".vtk", "vtkmodules", { vertices: 3 }],
])("%s loads in Python's %s with every digit", ([extension, module, more], { skip }) => {
  need(skip, `Python's ${module}`, python, "-c", `import ${module}`);
  expect(load(extension, packings)).toEqual(packings.map((solution) => ({ spheres: rowsOf(solution), ...more })));
});

test.for([2, 3])(".lmp loads in LAMMPS in %i dimensions", (dimension, { skip }) => {
  need(skip, "LAMMPS", "lmp", "-help");
  const solution = packing(dimension);
  const input = [
    `dimension ${dimension}`,
    `boundary f f ${dimension === 2 ? "p" : "f"}`,
    "atom_style sphere",
    "atom_modify sort 0 0",
    `read_data "${save(".lmp", solution)}"`,
    "write_dump all custom dump.txt x y z radius modify sort id format float %.17g",
  ].join("\n");
  const { status, stdout } = spawnSync("lmp", ["-log", "none"], {
    input: `${input}\n`,
    cwd: directory,
    encoding: "utf8",
  });
  expect(status, stdout).toBe(0);
  const dumped = readFileSync(join(directory, "dump.txt"), "utf8").trim().split("\n").slice(9);
  expect(dumped.map((line) => line.trim().split(" ").map(Number))).toEqual(rowsOf(solution));
});

/** The area within a closed polyline, in which a bulge of 1 is a semicircle. */
function area(vertices) {
  return vertices.reduce((sum, [x, y, bulge], at) => {
    const [u, v] = vertices[(at + 1) % vertices.length];
    return sum + (x * v - y * u) / 2 + (bulge * Math.PI * ((u - x) ** 2 + (v - y) ** 2)) / 8;
  }, 0);
}

test(".dxf loads in ezdxf, with the outline of each container", ({ skip }) => {
  need(skip, "Python's ezdxf", python, "-c", "import ezdxf");
  const shapes = [
    [{ type: "paraboloid", p: 2 }],
    [{ type: "hyperboloid", a: 2, b: 3 }],
    [{ type: "hourglass", a: 2.5, b: 3, waist: 4 }],
    [{ type: "hourglass", a: 0.01, b: 0.01, waist: 3 }],
    [{ type: "ellipsoid", semiAxes: [1, 2] }],
    [{ type: "ball" }, 2],
    [{ type: "cone", slope: 0.5 }, 3],
    [{ type: "cone", slope: 0.01 }, 3],
    [{ type: "cone", slope: 0.5, baseRadius: 1 }, 4],
    [{ type: "cylinder", radius: 2 }, 4],
    [{ type: "box", base: [3] }, 4],
    [{ type: "cube" }, 4],
  ];
  const solutions = shapes.map(([container]) => packing(2, container));
  for (const [at, { outlines, ...drawing }] of load(".dxf", solutions).entries()) {
    const [solution, [{ type }, corners]] = [solutions[at], shapes[at]];
    expect(drawing).toEqual({ spheres: rowsOf(solution), faults: 0, units: 4 });
    expect(
      outlines.map(({ closed }) => closed),
      type,
    ).toEqual([true]);
    const { vertices } = outlines[0];
    const volume = createContainer(solution.problem, pluginOf(solution)).volume(solution.size);
    expect(area(vertices) / volume, type).toBeCloseTo(1, 4);
    if (corners) expect(vertices, type).toHaveLength(corners);
  }
});
