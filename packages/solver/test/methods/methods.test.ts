import { countBins, resultOf } from "@phipack/core/internal";
import { createDensity } from "@phipack/geometry/internal";
import { expect, test } from "vitest";
import { isFeasible } from "../../src/adapters/solution.js";
import { packGrowing } from "../../src/construct/all-items.js";
import { chooseMethod } from "../../src/methods/index.js";
import { modelOf } from "../models.js";

// A square of side 4 holds four discs of radius 1.
const discs = (count) => [{ radius: 1, count, value: 2 }];

test.each([
  [{ goal: "fit", spheres: discs(4) }, 4, 1],
  [{ goal: "fill", spheres: discs(9) }, -8, 1],
  [{ goal: "fewest", spheres: discs(12) }, 3, 3],
])("%j is constructed, and known to be optimal", (keys, cost, bins) => {
  const model = modelOf({ size: 4, ...keys });
  const method = chooseMethod(model);
  const layouts = method.construct();
  expect(resultOf(model, layouts, method.bound)).toMatchObject({ cost, status: "optimal" });
  expect([isFeasible(model, layouts), countBins(layouts)]).toEqual([true, bins]);
  expect(createDensity(model)(layouts)).toBeCloseTo(Math.PI / 4, 12);
});

test.each([
  { goal: "fit", spheres: discs(5) },
  { goal: "fill", spheres: [{ radius: 1, count: 5, required: true }] },
])("%j is proved to have no answer", (keys) => {
  const method = chooseMethod(modelOf({ size: 4, ...keys }));
  expect([method.shortfall.isRuledOut, method.construct()]).toEqual([true, undefined]);
});

test("the fallback of a bin that is too small is an oversize result", () => {
  const model = modelOf({ size: 4, spheres: discs(5) });
  const method = chooseMethod(model);
  const [proposal] = method.layOut(packGrowing);
  expect(resultOf(model, proposal.certify(), method.bound).status).toBe("oversize");
});

test("the method goes by the model's shape, whatever the goal is called", () => {
  const model = modelOf({ goal: "fill", size: 4, spheres: discs(9) });
  const renamed = { ...model, problem: { ...model.problem, goal: "fewest" } };
  expect(chooseMethod(renamed).bound).toBe(-8);
});
