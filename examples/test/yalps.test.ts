import { lpConformance } from "@phipack/testkit";
import { solve } from "phipack";
import { expect, test } from "vitest";
import yalps from "../src/yalps.js";

test.each(lpConformance(yalps))("yalps $name", ({ run }) => run());

const discs = (count: number) => ({ dimension: 2, container: { type: "ball" }, spheres: [{ radius: 1, count }] });
const options = { strategy: "fdm", lp: "yalps", starts: 3, seed: 1 };

test("the feasible directions method runs on it in worker threads", async () => {
  const plugins = [new URL("../dist/yalps.js", import.meta.url).href];
  const solution = await solve(discs(4), { ...options, plugins, workers: 2 });
  expect(solution.lp).toBe("yalps");
  expect(solution.size).toBeCloseTo(1 + Math.SQRT2, 6);
});

test("a large problem is turned away", async () => {
  await expect(solve(discs(60), { ...options, plugins: [yalps] })).rejects.toThrow(/choose highs/);
});
