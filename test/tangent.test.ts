// Tangent placement alone, and as the solver's first answer.
import { ball } from "@phipack/containers";
import { createRandom, findPlugin } from "@phipack/core";
import { certify, createInstance } from "@phipack/geometry";
import { TangentPlacement } from "@phipack/geometry/internal";
import { js } from "@phipack/lp-js";
import { solve as solveWith } from "@phipack/solver";
import { fdm } from "@phipack/strategy-fdm";
import { builtins, solve } from "phipack";
import { expect, test } from "vitest";
import { distributions, draw, radiusByD3 } from "./radii.js";

const rowsOf = (radii) => radii.map((radius) => ({ radius }));
const spheres = rowsOf(draw("uniform", 300).map((radius) => 0.2 + radius / 12));
const shapes = (n) => [
  { type: "ball" },
  { type: "cube" },
  { type: "paraboloid", p: 2 },
  { type: "hyperboloid", a: 2, b: 3 },
  { type: "hourglass", a: 3, b: 3, waist: 3 },
  { type: "cone", slope: 0.6, baseRadius: 1 },
  { type: "cylinder", radius: 5 },
  { type: "box", base: Array(n - 1).fill(9) },
  { type: "ellipsoid", semiAxes: [1, 1.3, 2].slice(0, n) },
  { type: "formula", inside: n === 2 ? "x^4 + y^4 <= 1" : "(sqrt(x^2 + y^2) - 1)^2 + z^2 <= 0.36" },
];
const corners = (text) => text.split(" ").map((corner) => corner.split(",").map(Number));
const plate = { type: "outline", points: corners("0,0 2,0 2,1 1,1 1,2 0,2") };
const cases = [2, 3].flatMap((n) => [...shapes(n), ...(n === 2 ? [plate] : [])].map((shape) => [shape.type, n, shape]));

/** The sizes of all that it yields, each verified exactly, and the density of the last. */
function place(problem, random) {
  const plugin = findPlugin(builtins, "container", problem.container.type);
  const instance = createInstance(problem, plugin);
  const packings = [...new TangentPlacement(instance).packings(random)].filter(Boolean);
  expect(packings.filter((packing) => !certify(problem, plugin, instance, packing))).toEqual([]);
  const n = problem.dimension;
  const solid = instance.radii.reduce((sum, radius) => sum + ((n + 1) / 3) * Math.PI * radius ** n, 0);
  const sizes = packings.map(({ size }) => size * instance.sizeUnit);
  return { sizes, density: solid / instance.container.volume(packings.at(-1).size) };
}

test.each(cases)("packs the %s in %iD densely, and ever smaller", (_, dimension, container) => {
  const { sizes, density } = place({ dimension, container, spheres, goal: "smallest" });
  expect(sizes).toEqual(sizes.toSorted((a, b) => b - a));
  expect(density).toBeGreaterThan(dimension === 2 ? 0.8 : 0.5);
});

test.each(cases)("keeps clearances in the %s in %iD", (_, dimension, container) => {
  const clearance = { pair: 0.1, wall: 0.2, pairs: [[0, 1, 0.3]] };
  const problem = { dimension, container, clearance, spheres: spheres.slice(0, 40), goal: "smallest" };
  expect(place(problem, createRandom(1)).sizes.length).toBeGreaterThan(0);
});

test("keeps clear of pins", () => {
  const pin = { radius: 3, center: [4, 3] };
  const problem = {
    dimension: 2,
    container: { type: "box", base: [12] },
    spheres: [pin, ...spheres],
    goal: "smallest",
  };
  expect(place(problem).density).toBeGreaterThan(0.75);
});

test("puts small circles into the gaps, where they take no room", () => {
  const [large, small] = [Array(3).fill(10), draw("uniform", 200).map((radius) => radius / 20)];
  const { sizes } = place({ dimension: 2, container: { type: "ball" }, spheres: rowsOf([...large, ...small]) });
  expect(sizes.at(-1)).toBeCloseTo(10 + 20 / Math.sqrt(3), 1);
});

test.each(Object.keys(distributions))(
  "`solve` on %s radii is no looser than d3, however short the time",
  async (name) => {
    const radii = draw(name, 800);
    const { size } = await solve({ dimension: 2, container: { type: "ball" }, spheres: rowsOf(radii) }, { time: 1e-3 });
    expect(size).toBeLessThanOrEqual(radiusByD3(radii) * (1 + 1e-10));
  },
);

test("the search improves on the first answer", async () => {
  const sizes = [];
  const onProgress = (event) => event.type === "improved" && sizes.push(event.solution.size);
  const problem = { dimension: 3, container: { type: "paraboloid", p: 2 }, spheres: spheres.slice(0, 100) };
  const { size } = await solve(problem, { starts: 1, seed: 1, workers: 1, onProgress });
  expect(sizes[0] / size).toBeGreaterThan(1.005);
  expect(sizes[0] / size).toBeLessThan(1.12);
});

test("the only strategy and backend need no naming, and that strategy's own packing is the answer", async () => {
  const problem = { dimension: 2, container: { type: "ball" }, spheres: spheres.slice(0, 30) };
  const solution = await solveWith(problem, { plugins: [ball, fdm, js], starts: 1, seed: 1 });
  expect(solution).toMatchObject({ strategy: "fdm", lp: "js" });
  // One descent from random points ends behind tangent placement, which must not hide that.
  expect(solution.size).toBeGreaterThan(place(problem).sizes.at(-1));
});
