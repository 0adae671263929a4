import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { findPlugin } from "@phipack/core";
import { createContainer } from "@phipack/geometry";
import { dataFormats } from "@phipack/io";
import { builtins, exportSolution } from "phipack";
import { afterAll, expect, test } from "vitest";
import { flangePlan } from "./cli/plans.js";
import { need, python } from "./tools.js";

const directory = mkdtempSync(join(tmpdir(), "phipack-readers-"));
afterAll(() => rmSync(directory, { recursive: true }));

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

const load = (extension, solutions) => read(solutions.map((solution, index) => save(extension, solution, index)));

function read(paths) {
  const script = fileURLToPath(new URL("readers.py", import.meta.url));
  return JSON.parse(execFileSync(python, [script, ...paths], { encoding: "utf8", maxBuffer: 2 ** 26 }));
}

test.for([
  [".csv", "csv", { labels: [`'${labels[0]}`, ...labels.slice(1)] }],
  [".xyzr", "numpy", {}],
  [".xyz", "ase", { periodic: false, isElement: true, cell: null }],
  [".vtk", "vtkmodules", { vertices: 3 }],
])("%s loads in Python's %s with every digit", ([extension, module, more], { skip }) => {
  need(skip, `Python's ${module}`, python, "-c", `import ${module}`);
  expect(load(extension, packings)).toEqual(packings.map((solution) => ({ spheres: rowsOf(solution), ...more })));
});

/** Eight spheres that touch each other and fill a cube. */
const stack = {
  problem: { dimension: 3, container: { type: "cube" }, spheres: [{ radius: 1, count: 8 }] },
  size: 4,
  spheres: Array.from({ length: 8 }, (_, at) => ({ radius: 1, center: [1, 2, 4].map((bit) => (at & bit ? 3 : 1)) })),
};

test("ASE sees a cell only where its spheres lie within it", ({ skip }) => {
  need(skip, "Python's ase", python, "-c", "import ase");
  const cells = load(".xyz", [stack, packing(3, { type: "ball" })]).map(({ cell }) => cell);
  expect(cells).toEqual([[4, 4, 4], null]);
});

test(".stl loads in VTK as one closed surface for each sphere, though they touch", ({ skip }) => {
  need(skip, "Python's vtkmodules", python, "-c", "import vtkmodules");
  const [{ volume, ...surface }] = load(".stl", [stack]);
  expect(surface).toEqual({ openEdges: 0, parts: 8 });
  expect(volume / ((8 * 4 * Math.PI) / 3)).toBeCloseTo(0.991, 3);
});

/** The rows `x y z radius type` that LAMMPS holds after reading the solution. */
function loadInLammps(solution) {
  const { dimension } = solution.problem;
  const path = save(".lmp", solution);
  const input = [
    `dimension ${dimension}`,
    /boundary . . ./.exec(readFileSync(path, "utf8"))?.[0] ?? `boundary f f ${dimension === 2 ? "p" : "f"}`,
    "atom_style sphere",
    "atom_modify sort 0 0",
    `read_data "${path}"`,
    "write_dump all custom dump.txt x y z radius type modify sort id format float %.17g",
  ].join("\n");
  const { status, stdout } = spawnSync("lmp", ["-log", "none"], {
    input: `${input}\n`,
    cwd: directory,
    encoding: "utf8",
  });
  expect(status, stdout).toBe(0);
  const dumped = readFileSync(join(directory, "dump.txt"), "utf8").trim().split("\n").slice(9);
  return dumped.map((line) => line.trim().split(" ").map(Number));
}

test.for([2, 3])(".lmp loads in LAMMPS in %i dimensions", (dimension, { skip }) => {
  need(skip, "LAMMPS", "lmp", "-help");
  const solution = packing(dimension);
  expect(loadInLammps(solution)).toEqual(rowsOf(solution).map((row) => [...row, 1]));
});

const pin = { radius: 2, center: [-1, 5] };
const square = { size: 10, dimension: 2, container: { type: "cube" } };
const pinned = {
  problem: { ...square, goal: "fill", spheres: [{ radius: 3, count: 2 }, pin] },
  size: 10,
  spheres: [
    { radius: 3, center: [6, 5], row: 0 },
    { ...pin, row: 1 },
  ],
};
const empty = { problem: { ...square, goal: "fill", spheres: [{ radius: 30 }] }, size: 10, spheres: [] };

test.for([
  [".xyz", "ase"],
  [".vtk", "vtkmodules"],
])("%s tells Python's %s which spheres are pinned, and may be empty", ([extension, module], { skip }) => {
  need(skip, `Python's ${module}`, python, "-c", `import ${module}`);
  expect(load(extension, [pinned, empty])).toMatchObject([
    { spheres: rowsOf(pinned), pinned: [0, 1] },
    { spheres: [] },
  ]);
});

test(".lmp gives pinned spheres their own type, even outside the container, and may be empty", ({ skip }) => {
  need(skip, "LAMMPS", "lmp", "-help");
  expect([pinned, empty].map(loadInLammps)).toEqual([rowsOf(pinned).map((row, at) => [...row, at + 1]), []]);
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
    expect(drawing).toEqual({ spheres: rowsOf(solution), pins: [], notes: [], faults: 0, units: [4, 1] });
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

test(".dxf has numbered containers side by side, each with the pinned circles, and notes what is left over", ({
  skip,
}) => {
  need(skip, "Python's ezdxf", python, "-c", "import ezdxf");
  const bins = Array.from({ length: 12 }, (_, bin) => bin);
  const sheets = {
    problem: { ...square, goal: "fewest", spheres: [{ radius: 3, count: 12 }, pin] },
    size: 10,
    spheres: [...bins.map((bin) => ({ ...pinned.spheres[0], bin })), pinned.spheres[1]],
  };
  const [drawing, ...others] = load(".dxf", [sheets, pinned, empty]);
  expect(drawing).toMatchObject({ faults: 0, notes: bins.map((bin) => `bin ${bin}`) });
  const corners = drawing.outlines.map(({ vertices }) => [0, 1].map((k) => Math.min(...vertices.map((at) => at[k]))));
  const near = (row) => row.map((value) => expect.closeTo(value, 9));
  expect(corners[0]).toEqual(near([0, 0]));
  expect(drawing.spheres).toEqual(corners.map(([x, y]) => near([x + 6, y + 5, 0, 3])));
  expect(drawing.pins).toEqual(corners.map(([x, y]) => near([x - 1, y + 5, 0, 2])));
  // With its pin, a copy is 13 wide.
  const clash = ([x, y], at) => corners.slice(0, at).some(([u, v]) => Math.abs(x - u) <= 13 && Math.abs(y - v) <= 10);
  expect(corners.filter(clash)).toEqual([]);
  expect(others.map(({ notes }) => notes)).toEqual([["Left over: 1 x radius 3"], ["Left over: 1 x radius 30"]]);
});

test(".dxf has a layout in its sheet's own coordinates, with each cut before the one that would free it", async ({
  skip,
}) => {
  need(skip, "Python's ezdxf", python, "-c", "import ezdxf");
  const paths = [1, 2, undefined].map(async (layout) => {
    const path = join(directory, `layout${layout}.dxf`);
    writeFileSync(path, await exportSolution(flangePlan(), ".dxf", { layout }));
    return path;
  });
  const [first, second, whole] = read(await Promise.all(paths));
  const corners = ({ vertices }) => vertices.map(([x, y]) => `${x} ${y}`).join();
  expect(first).toMatchObject({ faults: 0, units: [4, 1], notes: ["layout 1: 2 of new"] });
  expect(first.cuts.join(" ")).toBe(
    `CIRCLES,50 CIRCLES,50${" HOLES,60 CIRCLES,100".repeat(2)}${" HOLES,150 CIRCLES,200".repeat(2)}`,
  );
  expect(first.labels.filter((_, at) => at % 2 === 0).join(" ")).toBe("100,205,210 washer,205,290 =Flange <A>,250,385");
  expect([second.spheres, second.outlines.map(corners)]).toEqual([[[160, 160, 0, 150]], ["0 0,600 0,600 320,0 320"]]);
  expect(whole).toMatchObject({
    faults: 0,
    notes: ["bin 0, layout 1, new", "bin 1, layout 2, R7", "bin 2, layout 1, new"],
  });
  expect(whole.outlines.map(({ vertices }) => area(vertices))).toEqual([500_000, 192_000, 500_000]);
  const [x, y] = whole.outlines[1].vertices[0];
  expect([whole.spheres.length, whole.spheres[6]]).toEqual([13, [x + 160, y + 160, 0, 150]]);
});

test(".dxf keeps a drawing's coordinates and holes, and .lmp bounds it", ({ skip }) => {
  need(skip, "Python's ezdxf", python, "-c", "import ezdxf");
  const points = [
    [100.1, 50],
    [130, 50.3],
    [110, 90],
  ];
  const hole = [
    [110, 60],
    [112, 64],
    [114, 60],
  ];
  const problem = {
    unit: "in",
    dimension: 2,
    container: { type: "outline", points, holes: [hole] },
    spheres: [{ radius: 1 }],
  };
  const solution = { problem, size: 1, spheres: [{ radius: 1, center: [105, 55] }] };
  const [{ outlines, ...drawing }] = load(".dxf", [solution]);
  expect(drawing).toMatchObject({ spheres: [[105, 55, 0, 1]], units: [1, 0], faults: 0 });
  const sorted = (loop) => loop.map(([x, y]) => [x, y]).sort();
  expect(outlines.map(({ vertices }) => sorted(vertices))).toEqual([points, hole].map(sorted));
  expect(readFileSync(save(".lmp", solution), "utf8")).toContain("100.1 130 xlo xhi\n50 90 ylo yhi\n-1 1 zlo zhi");
});

/** Two spheres that touch only across the faces of the last axis. */
function bed(container, periodic) {
  const centers = [0.25, 5.5].map((height) => [...periodic.slice(1).map(() => 1), height]);
  const problem = { dimension: periodic.length, container, periodic, spheres: [{ radius: 1, count: 2 }] };
  return { problem, size: 7.25, spheres: centers.map((center) => ({ radius: 1, center, row: 0 })) };
}

const beds = [
  bed({ type: "cube" }, [true, true, true]),
  bed({ type: "box", base: [3, 4] }, [true, false, true]),
  bed({ type: "cylinder", radius: 3 }, [false, false, true]),
  bed({ type: "box", base: [3] }, [false, true]),
];

test("ASE measures across the faces of a periodic cell", ({ skip }) => {
  need(skip, "Python's ase", python, "-c", "import ase");
  expect(load(".xyz", beds)).toMatchObject(
    [
      { cell: [7.25, 7.25, 7.25], pbc: [true, true, true] },
      { cell: [3, 4, 7.25], pbc: [true, false, true] },
      { cell: [0, 0, 7.25], pbc: [false, false, true] },
      { cell: [3, 7.25, 0], pbc: [false, true, false] },
    ].map((seen, at) => ({ ...seen, spheres: rowsOf(beds[at]), apart: expect.closeTo(2, 12) })),
  );
});

test.for([
  [0, "pp pp pp", [0, 7.25, 0, 7.25, 0, 7.25]],
  [1, "pp ff pp", [0, 3, 0, 4, 0, 7.25]],
  [2, "ff ff pp", [-3, 3, -3, 3, 0, 7.25]],
  [3, "ff pp pp", [0, 3, 0, 7.25, -1, 1]],
])("LAMMPS takes periodic cell %i as %s, and moves nothing", ([at, kinds, bounds], { skip }) => {
  need(skip, "LAMMPS", "lmp", "-help");
  expect(loadInLammps(beds[at])).toEqual(rowsOf(beds[at]).map((row) => [...row, 1]));
  const [heading, ...lines] = readFileSync(join(directory, "dump.txt"), "utf8").split("\n").slice(4, 8);
  expect([heading, lines.join(" ").split(" ").map(Number)]).toEqual([`ITEM: BOX BOUNDS ${kinds}`, bounds]);
});

test("VTK gets a periodic cell as field data, and surfaces and drawings get the images", ({ skip }) => {
  need(skip, "Python's vtkmodules and ezdxf", python, "-c", "import vtkmodules, ezdxf");
  const seen = { spheres: rowsOf(beds[1]), cell: [0, 3, 0, 4, 0, 7.25], periodic: [1, 0, 1] };
  expect(load(".vtk", [beds[1]])).toMatchObject([seen]);
  expect(load(".stl", [beds[2]])).toMatchObject([{ parts: 3, openEdges: 0 }]);
  const [{ outlines, ...drawing }] = load(".dxf", [beds[3]]);
  expect(drawing).toMatchObject({ spheres: rowsOf(beds[3]), images: [[1, 7.5, 0, 1]], faults: 0 });
  expect(area(outlines[0].vertices)).toBeCloseTo(3 * 7.25, 6);
  expect(() => save(".pac", beds[0])).toThrow("not a periodic cell");
});
