import { expect, test } from "vitest";
import { Clock } from "../src/clock.js";
import { meltProtocol } from "../src/measures/protocol.js";
import { SoftSystem } from "../src/soft/system.js";
import { protocols } from "../src/tuning.js";
import { instanceOf } from "./helpers.js";

test.each([
  ["two gauges of wire", { 1: 60, 2: 20 }, true],
  ["the same, in other units", { 1e-3: 60, 2e-3: 20 }, true],
  ["three gauges", { 1: 30, 1.6: 20, 2.5: 10 }, true],
  ["two close radii", { 1: 40, 1.05: 40 }, false],
  ["equal spheres", { 1: 80 }, false],
  ["equal spheres and three specks", { 1: 80, 0.5: 3 }, false],
  ["a few spheres", { 1: 10, 2: 5 }, false],
  ["too many to hop", { 1: 400, 2: 100 }, false],
])("only a coarse mixture is sorted by hops: %s", (_, counts, isCoarse) => {
  const spheres = Object.entries(counts).map(([radius, count]) => ({ radius: Number(radius), count }));
  const { soft, scales } = new SoftSystem(
    instanceOf({ dimension: 2, container: { type: "ball" }, spheres }),
    new Clock(),
  );
  expect(meltProtocol(soft, scales.length).annealShare === protocols.coarse.annealShare).toBe(isCoarse);
});
