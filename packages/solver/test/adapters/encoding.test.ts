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
  [{ goal: "fill", size: 10 }, [layoutOf(10, [2, 5, 5])], packingOf(-6, 2, 0, 5, 5)],
  [{ goal: "fill", size: 10 }, [layoutOf(10)], packingOf(-1)],
  [
    { goal: "fewest", size: 10 },
    [layoutOf(10, [0, 1, 1], [0, 3, 1]), layoutOf(10, [2, 5, 5])],
    packingOf(2, 0, 0, 1, 1, 0, 0, 3, 1, 2, 1, 5, 5),
  ],
])("under %j, a result travels as the packing that executors know", (keys, layouts, packing) => {
  const model = modelOf({ ...keys, spheres });
  const { encode, decode } = createEncoding(model, -100);
  const result = resultOf(model, layouts, -100);
  expect(encode(result)).toEqual(packing);
  expect(decode(packing)).toEqual(result);
});

test("each copy of a layout is a bin of its own", () => {
  const model = modelOf({ goal: "fewest", size: 10, spheres });
  const result = resultOf(model, [{ ...layoutOf(10, [0, 1, 1]), copies: 2 }], 1);
  expect(createEncoding(model, 1).encode(result)).toEqual(packingOf(2, 0, 0, 1, 1, 0, 1, 1, 1));
});

test.each([
  ["too few centres", "smallest", packingOf(10, 1, 1)],
  ["a centre that is no number", "smallest", packingOf(10, 1, 1, 3, 1, 5, Number.NaN)],
  ["no size", "smallest", packingOf(Number.NaN, 1, 1, 3, 1, 5, 5)],
  ["an unknown item type", "fill", packingOf(-6, 3, 0, 5, 5)],
  ["a second bin where there is one", "fill", packingOf(-7, 0, 0, 5, 5, 0, 1, 5, 5)],
  ["another cost than its own", "fill", packingOf(-60, 2, 0, 5, 5)],
  ["half an item", "fewest", packingOf(1, 0, 0, 5, 5, 0, 0, 1)],
  ["a bin far past its items", "fewest", packingOf(1e9 + 1, 0, 1e9, 5, 5)],
  ["half a bin", "fewest", packingOf(1, 0, 0, 5, 5, 0, 0.5, 1, 1)],
])("a packing with %s is malformed", (_, goal, packing) => {
  expect(createEncoding(modelOf({ goal, size: 10, spheres }), 0).decode(packing)).toBeUndefined();
});
