import { cube } from "@phipack/containers";
import { expect, it } from "vitest";
import { fitGrid } from "../src/page/grid.js";
import { circlesOf, svgOf, textsOf, write } from "./arrangements.js";

const inSquare = (goal, rows, spheres, record = {}) => ({
  problem: { goal, size: 10, dimension: 2, container: { type: "cube" }, spheres: rows },
  size: 10,
  spheres,
  ...record,
});

function sheets(bins, pin = { radius: 2, center: [0, 5] }, step = 1e-3) {
  const discs = Array.from({ length: bins }, (_, bin) => ({ radius: 3, center: [6, 5 + bin * step], row: 1, bin }));
  const spheres = [{ ...pin, row: 0, bin: 0 }, ...discs];
  return inSquare("fewest", [pin, { radius: 3, count: bins }], spheres, { bins, leastBins: 2, density: 0.283 });
}

it("numbers the layouts from 1, and draws a pinned circle in each", async () => {
  const svg = await svgOf(sheets(3), cube);
  expect(textsOf(svg)).toEqual([
    "3 circles in 3 containers, plus 1 pinned",
    "cube · side 10 · material used 28.3% · lower bound 2 containers",
    ...[1, 2, 3].map((number) => `Layout ${number}: 1 container, 1 circle`),
    "radius",
    "3 × 3",
    "pinned × 1",
  ]);
  expect(svg.match(/class="pinned"/g)).toHaveLength(3);
});

it("draws the copies of a layout once, and counts them all", async () => {
  const svg = await svgOf(sheets(5, undefined, 0), cube);
  expect(textsOf(svg).slice(2)).toEqual(["Layout 1: 5 containers, 1 circle each", "radius", "3 × 5", "pinned × 1"]);
  expect(circlesOf(svg)).toHaveLength(2);
});

it.each([2, 7, 400])("keeps %i layouts apart, numbered and on the page", async (bins) => {
  const svg = await svgOf(sheets(bins), cube);
  const places = [...svg.matchAll(/translate\((\S+) (\S+)\)">\n<use/g)].map(([, x, y]) => [+x, +y]);
  const [pin, disc] = circlesOf(svg);
  const [width, height] = [6 * pin.r, 5 * pin.r];
  const clash = ([x, y], at) =>
    places.slice(0, at).some(([u, v]) => Math.abs(x - u) < width && Math.abs(y - v) < height);
  expect(disc.r / pin.r).toBeCloseTo(1.5, 1);
  expect(places).toHaveLength(bins);
  expect(places.filter(clash)).toEqual([]);
  expect(textsOf(svg).filter((text) => /^Layout \d|^\d+ \(×1\)/.test(text))).toHaveLength(bins);
  const page = svg
    .match(/width="(\d+)" height="(\d+)"/)
    .slice(1)
    .map(Number);
  expect(places.filter(([x, y]) => x + width > page[0] || y + height > page[1])).toEqual([]);
  expect(Math.max(...page)).toBeLessThan(2100);
});

it("stands tall containers in a row, and lays long ones in a column", () => {
  const columns = (right, top) => fitGrid(6, { left: 0, right, bottom: 0, top }, 800, 600, 20).columns;
  expect([columns(1, 20), columns(1, 1), columns(20, 1)]).toEqual([6, 3, 1]);
});

it("crops a vast pinned circle, and keeps the container large", async () => {
  const vast = sheets(1, { radius: 1e6, center: [-1e6, 5] });
  expect(circlesOf(await svgOf(vast, cube))[1].r).toBeGreaterThan(80);
  expect((await write(".png", vast, cube)).length).toBeGreaterThan(1000);
});

it("lists what is left over, but not what was on offer without limit", async () => {
  const rows = [
    { diameter: 8, count: 3, label: "lid", value: 5 },
    { diameter: 1, count: "any" },
    { diameter: 30 },
    { diameter: 30 },
  ];
  const one = inSquare("fill", rows, [{ radius: 4, center: [5, 5], row: 0 }], { value: 5, upperBound: 9 });
  expect(textsOf(await svgOf(one, cube))).toEqual(
    expect.arrayContaining([
      "1 circle placed, 4 left over",
      "cube · side 10 · value 5 · upper bound 9",
      "Left over: 2 of diameter 30 · 2 of diameter 8 (lid)",
    ]),
  );
});

it("draws an empty answer", async () => {
  const empty = inSquare("fill", [{ radius: 20, count: "any" }], [], { value: 0, upperBound: 0 });
  const svg = await svgOf(empty, cube, true);
  expect(textsOf(svg)).toEqual(["0 circles placed", "cube · side 10 · area 0, proved best", "side 10"]);
  expect(svg).not.toMatch(/NaN|Infinity|undefined/);
});
