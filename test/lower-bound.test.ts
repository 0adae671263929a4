import * as containers from "@phipack/containers";
import { createRandom, findPlugin, type PlacedSphere, type Problem } from "@phipack/core";
import { createContainer, createInstance, createSampler, createWallBatch, verify } from "@phipack/geometry";
import fc from "fast-check";
import { expect, test } from "vitest";

const plugins = Object.values(containers);

function boundOf(problem: Problem) {
  const { lowerBound, sizeUnit } = createInstance(problem, findPlugin(plugins, "container", problem.container.type));
  return lowerBound * sizeUnit;
}

const shapes = plugins.filter(({ drawn }) => !drawn);

// The packing is made first and the problem from it: each sphere is as large as its place allows.
test.each(shapes)("no feasible packing in the $name is below the lower bound", (plugin) => {
  const property = fc.property(
    fc.nat(),
    fc.integer({ min: 2, max: 4 }),
    fc.constantFrom(1, 2, 60),
    (seed, n, tries) => {
      const random = createRandom(seed);
      const length = () => 10 ** (2 * random.next() - 1);
      const values = plugin.parameters.map(({ name, list }) => [
        name,
        list ? Array.from({ length: list === "n" ? n : n - 1 }, length) : name === "innerRadius" ? 0.05 : length(),
      ]);
      const squares = Array.from({ length: n }, (_, k) => `x${k + 1}^2`);
      if (plugin.byFormula) values.push(["inside", `0.1 <= ${squares.join(" + ")} <= 1 and x1 >= -0.5`]);
      const shape = { dimension: n, container: { type: plugin.name, ...Object.fromEntries(values) } };
      const container = createContainer(shape, plugin);
      const batch = { ...createWallBatch(n, 1), size: length() };
      const sample = createSampler(container, batch.size, random);
      const [pair, wall, lid] = [0, 0, 0].map(() => random.integer(2) * 0.003 * random.next());
      const spheres: PlacedSphere[] = [];
      while (spheres.length < tries && random.next() > 0.01) {
        sample(batch.centers, 0);
        const center = [...batch.centers];
        const toWalls = container.walls.map((one) => {
          one.evaluate(batch);
          return batch.phi[0] - (one.clearance === "lid" ? lid : wall);
        });
        const toOthers = spheres.map((s) => Math.hypot(...s.center.map((x, k) => x - center[k])) - s.radius - pair);
        const radius = Math.min(...toWalls, ...toOthers) - 1e-11;
        if (radius > 0) spheres.push({ radius, center });
      }
      fc.pre(spheres.length > 0);
      const problem = { ...shape, clearance: { pair, wall, lid }, spheres: spheres.map(({ radius }) => ({ radius })) };
      expect(verify({ problem: { ...problem, goal: "smallest" }, spheres, size: batch.size }, plugin).feasible).toBe(
        true,
      );
      expect(boundOf(problem)).toBeLessThanOrEqual(batch.size);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 25 });
});

const discs = [{ radius: 1, count: 100 }];

test.each<[string, Omit<Problem, "dimension">, number]>([
  ["volume", { container: { type: "ball" }, spheres: discs }, 10],
  ["volume with clearances", { container: { type: "ball" }, clearance: { pair: 1, wall: 2 }, spheres: discs }, 15],
  ["the largest sphere", { container: { type: "paraboloid", p: 2 }, spheres: [{ radius: 1 }, { radius: 6 }] }, 16],
  ["the two largest", { container: { type: "cube" }, spheres: [{ radius: 1, count: 2 }] }, 2 + Math.SQRT2],
  [
    "a reach that fills a waist only in decimals",
    { container: { type: "hourglass", a: 0.3, b: 9, waist: 0.3 }, spheres: [{ radius: 0.1, wallClearance: 0.2 }] },
    0.4,
  ],
])("the bound from %s is tight, and not above its true value", (_, problem, bound) => {
  expect(boundOf({ ...problem, dimension: 2 })).toBeCloseTo(bound, 9);
  expect(boundOf({ ...problem, dimension: 2 })).toBeLessThanOrEqual(bound);
});
