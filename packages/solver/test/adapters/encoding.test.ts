import { resultOf } from "@phipack/core/internal";
import { expect, test } from "vitest";
import { createEncoding } from "../../src/adapters/encoding.js";
import { layoutOf, modelOf } from "../models.js";

const spheres = [
  { radius: 1, count: 2, value: 3 },
  { radius: 0.5, center: [9, 9], value: 1 },
  { radius: 2, value: 5 },
];
const all = layoutOf(10, [0, 1, 1], [0, 3, 1], [2, 5, 5]);
const packingOf = (size, ...numbers) => ({ size, centers: Float64Array.from(numbers) });

test.each([
  [{ goal: "smallest" }, [all], packingOf(10, 1, 1, 3, 1, 5, 5)],
  [{ goal: "fit", size: 10 }, [all], packingOf(10, 1, 1, 3, 1, 5, 5)],
  [{ goal: "fill", size: 10 }, [layoutOf(10, [2, 5, 5])], packingOf(-6, 0, 1, 1, 2, 5, 5)],
  [{ goal: "fill", size: 10 }, [layoutOf(10)], packingOf(-1, 0, 1, 0)],
  [
    { goal: "fewest", size: 10 },
    [layoutOf(10, [0, 1, 1], [0, 3, 1]), layoutOf(10, [2, 5, 5])],
    packingOf(2, 0, 1, 2, 0, 0, 1, 1, 3, 1, 0, 1, 1, 2, 5, 5),
  ],
])("under %j, a result travels as a packing", (keys, layouts, packing) => {
  const model = modelOf({ ...keys, spheres });
  const { encode, decode } = createEncoding(model, -100);
  const result = resultOf(model, layouts, -100);
  expect(encode(result)).toEqual(packing);
  expect(decode(packing)).toEqual(result);
});

test("a layout travels once, with its number of copies", () => {
  const model = modelOf({ goal: "fewest", size: 10, spheres });
  const result = resultOf(model, [{ ...layoutOf(10, [0, 1, 1]), copies: 2 }], 1);
  expect(createEncoding(model, 1).encode(result)).toEqual(packingOf(2, 0, 2, 1, 0, 1, 1));
});

test.each([
  ["too few centres", "smallest", packingOf(10, 1, 1)],
  ["a centre that is no number", "smallest", packingOf(10, 1, 1, 3, 1, 5, Number.NaN)],
  ["no size", "smallest", packingOf(Number.NaN, 1, 1, 3, 1, 5, 5)],
  ["an unknown item type", "fill", packingOf(-6, 0, 1, 1, 3, 5, 5)],
  ["an unknown bin type", "fewest", packingOf(1, 1, 1, 1, 0, 5, 5)],
  ["a second bin where there is one", "fill", packingOf(-7, 0, 2, 1, 0, 5, 5)],
  ["another cost than its own", "fill", packingOf(-60, 0, 1, 1, 2, 5, 5)],
  ["half an item", "fewest", packingOf(1, 0, 1, 1, 0, 5)],
  ["more copies than a solution can hold", "fewest", packingOf(1e9, 0, 1e9, 1, 0, 5, 5)],
  ["half a copy", "fewest", packingOf(1.5, 0, 1.5, 1, 0, 5, 5)],
  ["no bin", "fewest", packingOf(0)],
])("a packing with %s is malformed", (_, goal, packing) => {
  expect(createEncoding(modelOf({ goal, size: 10, spheres }), 0).decode(packing)).toBeUndefined();
});
