import { js } from "@phipack/lp-js";
import { expect, test } from "vitest";
import { problemOf, runStart } from "./run.js";

const cube = { type: "cube" };
const periodic = (n: number) => ({ periodic: new Array(n).fill(true) });

test.each([
  ["one sphere against its own images", problemOf(3, cube, [1.5], periodic(3)), 3],
  ["a small sphere in the hole between those", problemOf(2, cube, [1, 0.3], periodic(2)), 2],
  ["two discs, which touch four times", problemOf(2, cube, [1, 1], periodic(2)), 2 * Math.SQRT2],
  ["a body-centred cell", problemOf(3, cube, [1, 1], periodic(3)), 4 / Math.sqrt(3)],
  [
    "a column in a tube",
    problemOf(3, { type: "cylinder", radius: 1 }, [1, 1, 1], { periodic: [false, false, true] }),
    6,
  ],
  [
    "a strip one disc wide",
    problemOf(2, { type: "box", base: [2] }, [1, 1], { periodic: [true, false] }),
    2 + Math.sqrt(3),
  ],
  [
    "a disc between the images of a pin",
    { ...problemOf(2, cube, [], periodic(2)), spheres: [{ radius: 1 }, { radius: 1, center: [0.5, 0] }] },
    2 * Math.SQRT2,
  ],
])("reaches the optimum for %s", async (_, problem, optimum) => {
  expect((await runStart(problem)).size).toBeCloseTo(optimum, 4);
});

test("keeps every iterate feasible in a periodic cube, with either backend, and resumes", async () => {
  const radii = Array.from({ length: 9 }, (_, i) => 0.6 + 0.1 * i);
  const problem = problemOf(3, cube, radii, { ...periodic(3), clearance: { pair: 0.1, pairs: [[0, 8, 0.7]] } });
  const { result, iterates, verified } = await runStart(problem);
  expect(iterates.every(verified)).toBe(true);
  expect(result.size).toBeLessThan(4.9);
  const squeezed = { ...result, size: 0.99 * result.size };
  expect((await runStart(problem, { initial: squeezed, backend: js })).size).toBeLessThan(result.size * 1.01);
});
