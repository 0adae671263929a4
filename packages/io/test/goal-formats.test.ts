import { expect, test } from "vitest";
import { dataFormats } from "../src/index.js";
import { refusal, write } from "./support.js";

const rows = [
  { radius: 2, center: [0, 5], label: "clamp" },
  { diameter: 2, count: 2 },
];
const problem = { goal: "fewest", size: 10, dimension: 2, container: { type: "cube" }, spheres: rows };
const pin = { radius: 2, center: [0, 5], label: "clamp", row: 0, bin: 0 };
const inBins = (last) => ({
  problem,
  size: 10,
  spheres: [pin, ...[0, last].map((bin) => ({ radius: 1, center: [8, 8], row: 1, bin }))],
});

test.for([
  [2, ".json .csv .cuts.csv .dxf"],
  [3, ".json .csv .cuts.csv"],
])("several containers in %i dimensions go only into %s", ([dimension, extensions]) => {
  const able = dataFormats.filter(({ refuse }) => !refuse({ ...problem, dimension }));
  expect(able.map(({ extension }) => extension).join(" ")).toBe(extensions);
  expect(refusal(() => write(".xyzr", inBins(1))).message).toContain("holds one container");
});

test(".csv gives each sphere's row and bin, and lists a pinned one once", () => {
  expect(write(".csv", inBins(1)).split("\n")).toEqual([
    "index,x,y,radius,diameter,label,row,bin,pinned",
    '0,0,5,2,4,"clamp",0,0,true',
    "1,8,8,1,2,,1,0,false",
    "2,8,8,1,2,,1,1,false",
    "",
  ]);
});

test(".pac gives the placed spheres the radii of their own rows", () => {
  const spheres = [{ radius: 9 }, { radius: 1, count: "any" }];
  const fill = { goal: "fill", size: 2, dimension: 2, container: { type: "ball" }, spheres };
  const text = write(".pac", { problem: fill, size: 2, spheres: [{ radius: 1, center: [0, 1], row: 1 }] });
  expect(text).toMatch(/Circle\n1\n1 0 1\n$/);
});

test(".dxf writes a curved outline once when there are very many copies", () => {
  const bowls = { ...inBins(999), problem: { ...problem, container: { type: "paraboloid", p: 2 } } };
  const count = (name) => write(".dxf", bowls).split(`\n0\n${name}\n`).length - 1;
  expect(["POLYLINE", "INSERT", "TEXT"].map(count)).toEqual([1, 1000, 1000]);
});

test(".dxf keeps a left-over's label on one line of plain text", () => {
  const spheres = [{ radius: 9, count: 3, label: "Ø%%c\n0\nEOF\\P" }];
  const text = write(".dxf", { problem: { ...problem, goal: "fill", spheres }, size: 10, spheres: [] });
  expect(text).toContain("\n1\nLeft over: 3 x radius 9 (\\U+00D8\\U+0025\\U+0025c 0 EOF\\U+005CP)\n");
});
