import { solve } from "phipack";
import { expect, test } from "vitest";

test("threads that share one large packing give the centres that one thread does", { timeout: 120_000 }, async () => {
  const problem = {
    dimension: 2,
    container: { type: "cube" },
    periodic: [true, false],
    structure: "random" as const,
    density: 0.78,
    spheres: [{ radius: 1, count: 33000 }],
  };
  const centers = async (workers: number) =>
    (await solve(problem, { starts: 1, seed: 1, workers })).spheres.map(({ center }) => center).join();
  expect((await centers(2)) === (await centers(1))).toBe(true);
});
