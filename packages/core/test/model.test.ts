import { expect, test } from "vitest";
import { toArrangement, toLayouts, toResult } from "../src/adapters/arrangement.js";
import { createModel } from "../src/adapters/create-model.js";
import { listItems, resultOf } from "../src/model/layouts.js";
import { objectives } from "../src/objectives/index.js";

const container = { name: "cube", sizeName: "side" };
const spheres = [
  { radius: 1, count: 2, value: 0.7, label: "a", required: true },
  { radius: 3, center: [0, 0], value: 10 },
  { diameter: 4, value: 0.7, wallClearance: 0.5 },
];
const modelOf = (keys) => createModel({ dimension: 2, container: { type: "cube" }, spheres, ...keys }, container);
const place = (...bins) => [2, 0, 0].map((itemType, i) => ({ itemType, bin: bins[i] ?? 0, center: [i, -0] }));

test.each([
  [{}, undefined, 1, [2, 0, 1]],
  [{ size: 9 }, 9, 1, [2, 0, 1]],
  [{ size: 9, goal: "fill" }, 9, 1, [2, 0, 0]],
  [{ size: 9, goal: "fewest" }, 9, Infinity, [2, 0, 1]],
])("the model of %j", (keys, size, supply, least) => {
  const model = modelOf({ ...keys, clearance: { wall: 0.1 } });
  expect(model.binTypes).toMatchObject([{ size, supply, obstacles: [{ itemType: 1, center: [0, 0] }] }]);
  expect(model.itemTypes.map((type) => type.least)).toEqual(least);
  expect(model.itemTypes[2]).toMatchObject({ radius: 2, wallClearance: 0.5, most: 1 });
  expect([model.itemTypes[0].wallClearance, ...listItems(model)]).toEqual([0.1, 0, 0, 2]);
});

test.each([
  ["smallest", [], 9, 9, "optimal", { lowerBound: 9 }],
  ["smallest", [], 8.9, 9, "open", { lowerBound: 8.9 }],
  ["fit", [], 5, 9, "optimal", { lowerBound: 5 }],
  ["fill", [], -13, -12.1, "open", { value: 12.1, upperBound: 13 }],
  ["fill", [], -12.1000000000001, -12.1, "open", { value: 12.1, upperBound: 12.1000000000001 }],
  ["fill", [], -12.1, -12.1, "optimal", { value: 12.1, upperBound: 12.1 }],
  // A bound that the layouts beat is dropped.
  ["fill", [], -12, -12.1, "open", { value: 12.1 }],
  ["smallest", [], 9.1, 9, "open", { lowerBound: 0 }],
  ["fewest", [1, 0, 1], 3, 2, "open", { bins: 2, leastBins: 1 }],
  ["fewest", [1, 0, 1], 1, 2, "open", { bins: 2, leastBins: 1 }],
  ["fewest", [1, 0, 1], 2, 2, "optimal", { bins: 2, leastBins: 2 }],
])("under %s a result is written to a solution, and read back", (goal, bins, bound, cost, status, record) => {
  const model = modelOf({ goal, size: goal === "smallest" ? undefined : 9 });
  const result = resultOf(model, toLayouts(model, place(...bins), 9), bound);
  expect([result.cost, result.status, objectives[goal].record(result)]).toEqual([cost, status, record]);
  const arrangement = toArrangement(model, result.layouts);
  expect(arrangement.spheres.map(({ row, center }) => [row, ...center])).toEqual([
    [0, 1, 0],
    [0, 2, 0],
    [1, 0, 0],
    [2, 0, 0],
  ]);
  const read = toResult(model, { ...arrangement, ...record });
  expect([read.cost, read.status, toArrangement(model, read.layouts)]).toEqual([cost, status, arrangement]);
});

test("a solution that states no bound is not called optimal", () => {
  for (const goal of ["smallest", "fill", "fewest"]) {
    const model = modelOf({ goal, size: 9 });
    expect(toResult(model, toArrangement(model, toLayouts(model, place(), 9))).status).toBe("open");
  }
});

test("layouts that need a larger bin are oversize, and are written as an answer for a free size", () => {
  const model = modelOf({ goal: "fit", size: 9 });
  const layouts = toLayouts(model, place(), 9.5);
  expect(resultOf(model, layouts, 0).status).toBe("oversize");
  const { problem, size } = toArrangement(model, layouts);
  expect([problem.goal, problem.size, size]).toEqual(["smallest", undefined, 9.5]);
});
