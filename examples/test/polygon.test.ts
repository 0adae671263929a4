import { fileURLToPath } from "node:url";
import { containerConformance } from "@phipack/testkit";
import { solve, verify } from "phipack";
import { describe, expect, test } from "vitest";
import plugins from "../src/polygon.js";

const [polygon, prism] = plugins;
const module = fileURLToPath(new URL("../dist/polygon.js", import.meta.url));

describe.each([3, 4, 7])("with %i sides", (sides) => {
  for (const [plugin, dimension] of [[polygon, 2] as const, [prism, 3] as const]) {
    for (const { name, run } of containerConformance(plugin, { dimension, parameters: { sides } })) {
      test(`the ${plugin.name} ${name}`, run);
    }
  }
});

test.each(["search", "fdm"])("%s packs three discs into a triangle on worker threads", async (strategy) => {
  const problem = { dimension: 2, container: { type: "polygon", sides: 3 }, spheres: [{ radius: 1, count: 3 }] };
  const solution = await solve(problem, {
    plugins: [module],
    strategy,
    workers: 2,
    starts: 4,
    seed: 1,
    target: 1.577351,
  });
  expect(solution.size).toBeCloseTo(1 + 1 / Math.sqrt(3), 5);
  expect(solution.verification).toBe("floating-point");
  expect(verify(solution, { plugins })).toMatchObject({ feasible: true, verification: "floating-point" });
  expect(verify({ ...solution, size: solution.size - 1e-5 }, { plugins }).feasible).toBe(false);
});

test("a plugin given as an object takes spheres that fill the prism, and refuses wider ones", async () => {
  const pack = (radius: number) =>
    solve(
      { dimension: 3, container: { type: "prism", apothem: 1 }, spheres: [{ radius, count: 3 }] },
      { plugins, starts: 1, seed: 1 },
    );
  expect((await pack(1)).size).toBeCloseTo(6, 9);
  await expect(pack(1.1)).rejects.toThrow(/Sphere 0 can never fit/);
});
