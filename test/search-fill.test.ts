import { solve, verify } from "phipack";
import { expect, test } from "vitest";

const any = (radius) => ({ radius, count: "any" });
const box = (...base) => ({ type: "box", base });
const ball = { type: "ball" };
const rising = (count) => Array.from({ length: count }, (_, i) => ({ radius: i + 1 }));

async function fill(problem, target) {
  const warnings = [];
  const onProgress = (event) => event.type === "warning" && !event.isNote && warnings.push(event.message);
  const solution = await solve({ goal: "fill", ...problem }, { starts: target ? 3 : 1, seed: 1, target, onProgress });
  expect(verify(solution).feasible).toBe(true);
  expect(warnings).toEqual([]);
  return solution;
}

test.each([
  ["rows that span a sheet exactly", 2, box(1250), 2500, 12.5, 5693],
  ["a square grid that fits exactly", 2, { type: "cube" }, 8, 1, 16],
  ["a face-centred cube", 3, { type: "cube" }, 9.072, 1, 108],
  ["nineteen discs, which are no lattice", 2, ball, 4.87, 1, 19],
  ["a tube that fits exactly", 3, { type: "cylinder", radius: 1 }, 10, 1, 5],
])("places as many as by hand: %s", async (_, dimension, container, size, radius, count) => {
  const { spheres } = await fill({ dimension, container, size, spheres: [{ ...any(radius), value: 1 }] }, count);
  expect(spheres.length).toBeGreaterThanOrEqual(count);
});

test("small discs go into the gaps of a lattice of large ones", async () => {
  // Four rows of five have 24 gaps between them, each of which holds a radius of 0.77.
  const value = Math.PI * (20 * 25 + 24 * 0.49);
  const solution = await fill({ dimension: 2, container: box(55.1), size: 36, spheres: [any(5), any(0.7)] }, value);
  expect(solution.value).toBeGreaterThanOrEqual(value);
});

test("spheres are chosen by their value, and not by their volume", async () => {
  const spheres = [
    { radius: 2.9, value: 6 },
    { radius: 1, count: 9, value: 1 },
  ];
  const solution = await fill({ dimension: 2, container: ball, size: 3.01, spheres }, 7);
  expect(solution.spheres.map(({ row }) => row)).toEqual(new Array(7).fill(1));
});

test("a required sphere is placed though it is worth nothing", async () => {
  const spheres = [{ radius: 2, value: 0, required: true }, any(1)];
  const solution = await fill({ dimension: 2, container: ball, size: 4.01, spheres }, 9 * Math.PI - 1e-9);
  expect(solution.spheres.filter(({ row }) => row === 0)).toHaveLength(1);
  expect(solution.spheres.length).toBeGreaterThanOrEqual(10);
});

test("trades find more area than the smallest radii have", async () => {
  // Radii 1 to 9 need a circle of radius 19.23, and 1 to 10 one of 22.
  const area = Math.PI * 330;
  expect((await fill({ dimension: 2, container: ball, size: 21, spheres: rising(14) }, area)).value).toBeGreaterThan(
    area,
  );
});

test("a drawing is filled around its pins", async () => {
  const points = [
    [0, 0],
    [20, 0],
    [20, 8],
    [8, 8],
    [8, 20],
    [0, 20],
  ];
  const spheres = [
    { ...any(0.95), value: 1 },
    { radius: 2, center: [4, 4], value: 0 },
  ];
  // A square grid has 64 sites, and 12 of them touch the pin.
  const solution = await fill({ dimension: 2, container: { type: "outline", points }, spheres }, 58);
  expect(solution.value).toBeGreaterThanOrEqual(58);
});

test("a lattice with too many sites to list is passed over", async () => {
  const spheres = [
    { radius: 1, count: 2, required: true },
    { radius: 0.8, center: [0, 0, 0, 2] },
    { ...any(0.7), wallClearance: 0.1 },
  ];
  const problem = { dimension: 4, container: ball, size: 2.7, clearance: { pair: 0.1, wall: 0.05 }, spheres };
  expect((await fill(problem)).spheres.length).toBeGreaterThan(30);
});

test("a cross-polytope fills a ball in 12D, where volume is no guide", async () => {
  const solution = await fill({ dimension: 12, container: ball, size: 2.42, spheres: [{ ...any(1), value: 1 }] }, 24);
  expect(solution.value).toBe(24);
});
