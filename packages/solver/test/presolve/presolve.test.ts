import { expect, test } from "vitest";
import { noteMisfits, refuseMisfits } from "../../src/presolve/misfits.js";
import { certifyLayouts, mergeTypes, postsolve } from "../../src/presolve/postsolve.js";
import { presolve } from "../../src/presolve/presolve.js";
import { layoutOf, modelOf } from "../models.js";

const fill = (...spheres) => presolve(modelOf({ goal: "fill", size: 10, spheres }));

test("item types merge only if they can stand in for each other, and come largest first", () => {
  const { itemTypes } = fill(
    { radius: 1, count: 2, label: "a" },
    { diameter: 2, count: 3, required: true },
    { radius: 1, value: 7 },
    { radius: 1, wallClearance: 0.5 },
    { radius: 1, run: 0 },
    { radius: 2, count: "any" },
    { radius: 1, center: [5, 5] },
    { radius: 1, count: 0 },
  );
  expect(itemTypes.map(({ rows, least, most }) => [rows, least, most])).toEqual([
    [[5], 0, Infinity],
    [[3], 0, 1],
    [[0, 1], 3, 5],
    [[2], 0, 1],
    [[4], 0, 1],
  ]);
});

test("a row that the walls or an obstacle leave no room for is set aside, and refused if it is required", () => {
  const presolved = fill({ radius: 6 }, { radius: 3 }, { radius: 1 }, { radius: 2, center: [5, 5] });
  expect([presolved.misfits, presolved.instance.count]).toEqual([[0, 1], 1]);
  expect(noteMisfits(presolved).map(({ code, field }) => [code, field])).toEqual([
    ["no-room", "spheres[0]"],
    ["no-room", "spheres[1]"],
  ]);
  refuseMisfits(presolved);
  const required = fill({ radius: 1 }, { radius: 6, required: true });
  expect(() => refuseMisfits(required)).toThrow(expect.objectContaining({ code: "no-room", field: "spheres[1]" }));
});

test("postsolve serves required rows first and unlimited ones last, and can be undone", () => {
  const presolved = fill({ radius: 1, count: "any" }, { radius: 1 }, { radius: 1, required: true });
  const merged = layoutOf(10, [0, 1, 1], [0, 3, 1]);
  const own = postsolve(presolved, [merged]);
  expect(own).toEqual([layoutOf(10, [1, 3, 1], [2, 1, 1])]);
  expect(mergeTypes(presolved, own)).toEqual([layoutOf(10, [0, 3, 1], [0, 1, 1])]);
});

test("only feasible layouts are certified", () => {
  const presolved = fill({ radius: 1, count: 2 });
  const isCertified = (x) => certifyLayouts(presolved, [layoutOf(10, [0, 1, 1], [0, x, 1])]) !== undefined;
  expect([3, 2.999999999, 9.1, Number.NaN, 1e200].map(isCertified)).toEqual([true, false, false, false, false]);
});
