// Every container that is not drawn, under every strategy, through the library.
import * as containers from "@phipack/containers";
import type { ContainerPlugin, ContainerSpec, Problem } from "@phipack/core";
import { builtins, type SolveOptions, solve, verify } from "phipack";
import { describe, expect, test } from "vitest";

/** A plugin object keeps the search on this thread, which spares starting workers. */
const pack = (problem: Problem, options: SolveOptions) =>
  solve(problem, { plugins: builtins, starts: 1, seed: 1, ...options });

function exampleOf(
  { name: type, parameters, byFormula }: ContainerPlugin,
  dimension: number,
  scale = 1,
): ContainerSpec {
  const squares = Array.from({ length: dimension }, (_, k) => `(x${k + 1} - ${k * scale})^2`);
  if (byFormula) return { type, inside: `${squares.join(" + ")} <= ${scale}^2` };
  const entries = parameters.map(({ name, kind, list, example }) => {
    const value = kind === "length" ? example * scale : example;
    const length = list === "n" ? dimension : dimension - 1;
    return [name, list ? Array.from({ length }, (_, k) => value * (1 + k / 4)) : value];
  });
  return { type, ...Object.fromEntries(entries) };
}

const plugins = Object.values(containers).filter(({ drawn }) => !drawn);
const radii = (...values: number[]) => values.map((radius) => ({ radius }));

describe.each(["search", "fdm"])("%s", (strategy) => {
  test.each(plugins)("fills the $name with every kind of clearance, above the lower bound", async (plugin) => {
    for (const dimension of [2, 4]) {
      const problem: Problem = {
        dimension,
        ...(plugin.defaultSize && { goal: "smallest" }),
        container: exampleOf(plugin, dimension),
        clearance: { pair: 0.2, wall: 0.1, lid: 0.3, pairs: [[0, 1, 1.5] as const, [2, 3, 0] as const] },
        spheres: [{ radius: 1.2, wallClearance: 0.6 }, ...radii(1, 0.8, 0.7, 0.3)],
      };
      const solution = await pack(problem, { strategy });
      expect(verify(solution)).toMatchObject({ feasible: true, worst: { gap: expect.closeTo(0, 6) } });
      expect(solution.lowerBound).toBeLessThanOrEqual(solution.size);
    }
  });

  test.each(plugins)("meets the lower bound with one sphere in the $name, at any scale", async (plugin) => {
    for (const [scale, radius] of [[1e-9, 0.5] as const, [1, 3] as const, [1e12, 3.5] as const]) {
      const goal = plugin.defaultSize && "smallest";
      const problem = { dimension: 3, goal, container: exampleOf(plugin, 3, scale), spheres: radii(radius * scale) };
      const { size, lowerBound } = await pack(problem, { strategy, starts: 8 });
      expect(size).toBeGreaterThanOrEqual(lowerBound);
      expect(size / lowerBound).toBeCloseTo(1, 7);
    }
  });

  test.each([1e-9, 1, 1e12])("finds the same optimum with every length × %d", async (scale) => {
    const problem = { dimension: 2, container: { type: "ball" }, spheres: [{ diameter: 2.5 * scale, count: 3 }] };
    expect((await pack(problem, { strategy })).size / scale).toBeCloseTo(1.25 * (1 + 2 / Math.sqrt(3)), 7);
  });

  test.each<[string, number, ContainerSpec, Problem["spheres"], number]>([
    ["a small sphere in a paraboloid", 5, { type: "paraboloid", p: 2 }, radii(1), 2],
    ["a sphere on a ring of a paraboloid", 2, { type: "paraboloid", p: 2 }, radii(6), 16],
    ["a sphere on a ring of a paraboloid", 7, { type: "paraboloid", p: 2 }, radii(6), 16],
    ["a speck beside two discs", 2, { type: "ball" }, radii(3, 2, 1e-7), 5],
    ["discs of very different sizes", 2, { type: "ball" }, radii(1, 4000, 30, 1, 900), 4900],
    ["spheres that fill a tube", 3, { type: "cylinder", radius: 1 }, radii(1, 1, 1), 6],
    ["a clearance that fills a tube", 3, { type: "cylinder", radius: 0.3 }, [{ radius: 0.1, wallClearance: 0.2 }], 0.4],
    ["spheres that fill a slot", 3, { type: "box", base: [0.7, 1.4] }, [{ diameter: 0.7, count: 1 }], 0.7],
    ["a disc that fills a strip, and a small one", 2, { type: "box", base: [2] }, radii(1, 0.1), 2],
    ["a sphere wider than the waist", 3, { type: "hourglass", a: 3, b: 2.25, waist: 6 }, radii(5), 16],
  ])("packs %s in %i dimensions", async (_, dimension, container, spheres, size) => {
    const solution = await pack({ dimension, container, spheres }, { strategy, starts: 8, target: size * (1 + 1e-8) });
    expect(solution.size / size).toBeCloseTo(1, 7);
    expect(solution.lowerBound).toBeLessThanOrEqual(size);
  });
});

test.each<[ContainerSpec, RegExp]>([
  [{ type: "cylinder", radius: 1 }, /^Sphere 2 \("cork"\) can never fit: it has radius 1.1 .* is 2 wide/],
  [{ type: "cone", slope: 0, baseRadius: 1 }, /^Sphere 2 .* is 2 wide/],
  [{ type: "box", base: [9, 2.1999999999999] }, /^Sphere 2 .* is 2.1999999999999 wide/],
  [{ type: "cone", slope: 0 }, /slope must be positive/],
  [{ type: "paraboloid", p: 0 }, /container.p must be a positive number/],
])("%j is refused before any search", async (container, message) => {
  const spheres = [
    { radius: 1, count: 2 },
    { radius: 1.1, label: "cork" },
  ];
  await expect(pack({ dimension: 3, container, spheres }, {})).rejects.toThrow(message);
});

test("a sphere that fills a width whose half cannot be written is refused, with what to do", async () => {
  const strip = (width: number) =>
    pack({ dimension: 2, container: { type: "box", base: [width] }, spheres: [{ diameter: width }] }, {});
  await expect(strip(Math.PI)).rejects.toThrow(/at most 14 digits/);
  expect((await strip(Number(Math.PI.toPrecision(14)))).size).toBeCloseTo(Math.PI, 9);
});
