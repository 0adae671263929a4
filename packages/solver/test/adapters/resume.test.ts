import { expect, test } from "vitest";
import { toResumedLayouts } from "../../src/adapters/resume.js";
import { layoutOf, modelOf } from "../models.js";

const rows = [{ radius: 1, count: 2 }, { radius: 2 }];
const saved = {
  problem: { spheres: rows },
  size: 8,
  spheres: [
    { radius: 1, center: [1, 1], row: 0, bin: 0 },
    { radius: 1, center: [3, 1], row: 0, bin: 4 },
    { radius: 2, center: [5, 5], row: 1, bin: 0 },
  ],
};
const resume = (keys) => toResumedLayouts(modelOf({ spheres: rows, ...keys }), saved);

test("bins are numbered afresh, left out or joined, as the supply and the objective allow", () => {
  const first = layoutOf(9, [0, 1, 1], [1, 5, 5]);
  expect(resume({ goal: "fewest", size: 9 })).toEqual([first, layoutOf(9, [0, 3, 1])]);
  expect(resume({ goal: "fill", size: 9 })).toEqual([first]);
  expect(resume({ goal: "fit", size: 9 })).toEqual([layoutOf(9, [0, 1, 1], [0, 3, 1], [1, 5, 5])]);
});

test("a layout keeps a larger size only where the bin may grow", () => {
  const sizes = ["smallest", "fit", "fill", "fewest"].map((goal) => resume({ goal, size: 7 })[0].size);
  expect(sizes).toEqual([8, 8, 7, 7]);
});

test("centres follow a drawn container to its new size", () => {
  const points = [
    [0, 0],
    [1, 0],
    [0, 1],
  ];
  const [{ centers }] = resume({ goal: "fill", size: 16, container: { type: "outline", points } });
  expect([...centers]).toEqual([2, 2, 10, 10]);
});

test("a sphere whose row has changed is matched by its radius", () => {
  const [{ itemTypes, centers }] = resume({ spheres: [{ radius: 2 }, { radius: 1 }, { radius: 1 }] });
  expect([...itemTypes, ...centers]).toEqual([0, 1, 2, 5, 5, 1, 1, 3, 1]);
});

test.each([[[{ radius: 1, count: 2 }]], [[...rows, { radius: 3 }]]])("other spheres are refused: %j", (spheres) => {
  expect(() => resume({ spheres })).toThrow(expect.objectContaining({ code: "mismatch", field: "resume" }));
});
