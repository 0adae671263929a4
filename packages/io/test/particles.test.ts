import { verify } from "@phipack/geometry";
import { describe, expect, test } from "vitest";
import { readProblem, readSolution } from "../src/index.js";
import { written } from "./samples.js";
import { arrange, brief, mentions, pluginOf, refusal, write } from "./support.js";

const cube = { container: { type: "cube" }, size: 4 };
const rowsOf = ({ arrangement }) => arrangement.spheres.map(({ radius, center }) => [radius, ...center]);

function read(data, options = cube) {
  const notes = [];
  return { ...readSolution(data, { ...options, onNote: (note) => notes.push(note) }), notes };
}

function isFeasible(data, options) {
  const { arrangement, literals } = read(data, options);
  return verify(arrangement, pluginOf(arrangement), literals).feasible;
}

const three = [
  [1, 1, 1, 1],
  [1, 3, 1, 1],
  [0.5, 2, 3, 1.5],
];

test.for(["ase.xyz", "lammps.data", "lammps.dump", "lammps-scaled.dump"])(
  "%s is read, in the order of its ids",
  (name) => {
    expect(rowsOf(read(written(name)))).toEqual(three);
    expect(brief(readProblem(written(name), { container: cube.container }))).toBe("2 2 1");
  },
);

test.for([".csv", ".xyzr", ".xyz", ".lmp"])("our own %s is read back whole, in 2D and 3D", (extension) => {
  for (const dimension of [2, 3]) {
    const rows = three.map((row) => row.slice(0, dimension + 1).map((x) => x / 3));
    expect(rowsOf(read(write(extension, arrange(cube.container, 4, rows))))).toEqual(rows);
  }
});

test("of several frames, the last is read", () => {
  const dump = written("lammps.dump").toString();
  const { notes, ...found } = read(dump.replaceAll(" 0.5\n", " 0.25\n") + dump);
  expect(rowsOf(found)).toEqual(three);
  expect(notes.join()).toMatch(/several frames/);
});

test.for([
  ["a dump with no sizes", written("lammps-atom.dump"), /no radius or diameter/],
  [
    "another atom style",
    written("lammps.data").toString().replace("# sphere", "# full"),
    /"full", which has no diameters/,
  ],
  ["a file that is cut short", "3\nProperties=pos:R:3:radius:R:1\n1 1 1 1\n", /ends before particle 2 of 3/],
  ["a file that goes on", "1\nProperties=pos:R:3:radius:R:1\n1 1 1 1\n3 1 1 1\n", /line 4, the file goes on/],
  [
    "atoms past their count",
    written("lammps.data").toString().replace("3 atoms", "2 atoms"),
    /goes on after the 2 atoms/,
  ],
  ["a row that is too short", "1 1 1 1\n3 1 1\n", /line 2, there are 3 values/],
  ["a fifth column", "7 1 1 1 1\n8 3 1 1 1\n", /line 1, there are 5 values/],
  ["a table with no centres", "r,n\n1,2\n", /no columns x and y/],
])("%s is refused", ([, data, cause]) => {
  expect(refusal(() => read(data)).message).toMatch(cause);
});

test("with no container, the flags for the file's own box are given", () => {
  const text = written("lammps.data").toString().replace("0 4 ylo", "0 5.5 ylo");
  expect(mentions(refusal(() => read(text, {})))).toEqual([
    { container: { type: "box", base: [4, 5.5] } },
    { size: 4 },
  ]);
});

test.for([
  ["a coordinate", "x,y,r\n1,1,1\n2.99999999999999999999,1,1\n", 4],
  ["a radius", "x,y,r\n2,2,2.00000000000000000001\n", 4],
  ["a diameter", "x,y,d\n2,2,4.00000000000000000001\n", 4],
  ["the size", "x,y,r\n2,2,2\n", "3.99999999999999999999"],
])("%s is judged with every digit", ([, text, size]) => {
  const rounded = text.replace(/[\d.]{20,}/, (digits) => String(Number(digits)));
  expect(isFeasible(text, { ...cube, size })).toBe(false);
  expect(isFeasible(rounded, { ...cube, size: Number(size) })).toBe(true);
});

test("clearances apply", () => {
  const data = written("lammps.data");
  const gaps = [{}, { clearance: 0.01 }, { wallClearance: 0.01 }];
  expect(gaps.map((gap) => isFeasible(data, { ...cube, ...gap }))).toEqual([true, false, false]);
});

describe("a periodic file", () => {
  const data = written("ase-periodic.xyz");

  test("is judged between walls unless its axes are given, and a note says so", () => {
    expect(read(data).notes.join()).toContain('`periodic: "xy"`');
    const verdicts = [undefined, "none", "y", "x", "1,2", "all"].map((periodic) =>
      isFeasible(data, { ...cube, periodic }),
    );
    expect(verdicts).toEqual([false, false, false, true, true, true]);
  });

  test("has its overlaps across a face found", () => {
    expect(isFeasible("0.5 2 2 1\n3.5 2 2 0.1\n", { ...cube, periodic: "xyz" })).toBe(false);
  });

  test("has its centres brought into the cell, with no digit lost", () => {
    const text = (x) => `${x} 2 2 1\n-8.9 2 2 1\n`;
    const options = { ...cube, periodic: "x" };
    expect(rowsOf(read(text("5.1"), options)).map(([, x]) => x)).toEqual([1.1, 3.1]);
    expect(["5.1", "5.10000000000000000001"].map((x) => isFeasible(text(x), options))).toEqual([true, false]);
  });

  test("keeps its cell when it is only converted", () => {
    const { problem, size } = read(data, { enclose: true }).arrangement;
    expect([problem.container, problem.periodic, size]).toEqual([{ type: "cube" }, [true, true, false], 4]);
  });

  test.for(["", "w", "xx", "xyz4", "0"])("refuses the axes %j", (periodic) => {
    expect(refusal(() => read(data, { ...cube, periodic })).field).toBe("periodic");
  });
});

test("a box round the origin is moved onto the container, if it is as large", () => {
  const box = ["x", "y", "z"].map((axis) => `-2.1 1.9 ${axis}lo ${axis}hi`).join("\n");
  const text = `title\n1 atoms\n${box}\nAtoms # sphere\n1 1 4 1 -0.1 -0.1 -0.1\n`;
  expect(rowsOf(read(text))).toEqual([[2, 2, 2, 2]]);
  expect(rowsOf(read(text, { ...cube, size: 5 }))).toEqual([[2, -0.1, -0.1, -0.1]]);
});

test("scaled coordinates are shares of the box, from its low corner", () => {
  const dump =
    "ITEM: NUMBER OF ATOMS\n1\nITEM: BOX BOUNDS ff ff ff\n1 3\n-1 7\n0 4\nITEM: ATOMS xs ys zs radius\n0.25 0.5 0.5 1\n";
  expect(rowsOf(read(dump))).toEqual([[1, 1.5, 3, 2]]);
});

test("YADE's line of format names the columns", () => {
  expect(rowsOf(read("#format id_x_y_z_r_matId\n7 1 2 3 0.5 0\n"))).toEqual([[0.5, 1, 2, 3]]);
});

test("spheres in different bins do not meet", () => {
  expect([0, 1].map((bin) => isFeasible(`x,y,r,bin\n2,2,2,0\n2,2,2,${bin}\n`, cube))).toEqual([false, true]);
});

test("a packing is not judged in a drawing of another unit", () => {
  const drawing = { container: { type: "cube" }, dimension: 2, unit: "mm" };
  expect(refusal(() => read("x,y,r (in)\n1,1,1\n", { drawing })).message).toMatch(/in "in" and the drawing is in "mm"/);
});
