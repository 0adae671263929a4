import { isInputError, pack } from "@phipack/pack";
import fc from "fast-check";
import { verify } from "phipack";
import { describe, expect, test } from "vitest";
import { distributions, draw, radiusByD3 } from "./radii.js";

const names = Object.keys(distributions);
const rectangle = { width: 800, height: 500 };
const radii = draw("lognormal", 200);
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const medianMove = (before, after) =>
  median(after.map(({ x, y, r }, i) => Math.hypot(x - before[i].x, y - before[i].y) / r));
const areaOf = (circles) => circles.reduce((sum, { r }) => sum + Math.PI * r * r, 0);

/** Packs, and checks every gap with no tolerance. */
function packChecked(items, options = {}) {
  const { padding = 0, width, height } = options;
  const packed = pack(items, { work: 0.02, ...options });
  const { circles, radius, scale } = packed;
  expect(circles.map(({ r }) => r)).toEqual(items.map((item) => (item.r ?? item) * scale));
  const faults = circles.filter(
    ({ x, y, r }, i) =>
      !(width ? Math.min(x, y, width - x, height - y) >= r : Math.hypot(x, y) + r <= radius) ||
      circles.some((other, j) => j < i && !(Math.hypot(x - other.x, y - other.y) >= r + other.r + padding)),
  );
  expect(faults).toEqual([]);
  return packed;
}

describe("in a circle", () => {
  test.each([
    [[], 0],
    [[0, 0], 0],
    [[3], 3],
    [[1, 0], 1],
    [[3, 1, 2], 5],
    [[1, 1, 1], 1 + 2 / Math.sqrt(3)],
    [Array(7).fill(1), 3],
  ])("%j need a radius of %f", (items, radius) => {
    expect(packChecked(items, { work: 0.2 })).toMatchObject({ radius: expect.closeTo(radius, 6), scale: 1 });
  });

  test("padding lies between circles, and not at the edge", () => {
    expect(packChecked([2, 1], { padding: 0.5 }).radius).toBeCloseTo(3.25, 9);
    expect(packChecked([0, 0], { padding: 1 }).radius).toBeCloseTo(0.5, 9);
  });

  test.each(names)("%s radii are packed tighter than by d3, however short the time", (name) => {
    const ratios = [20, 150, 2500].map((count) => {
      const items = draw(name, count);
      expect(pack(items, { time: 0 }).radius).toBeLessThanOrEqual(radiusByD3(items) * (1 + 1e-10));
      return pack(items).radius / radiusByD3(items);
    });
    expect(median(ratios)).toBeLessThan(0.975);
  });

  test("the exact verifier accepts the circles", () => {
    const { circles, radius } = pack(radii, { padding: 0.1 });
    const spheres = circles.map(({ x, y, r }) => ({ radius: r, center: [x, y] }));
    const rows = radii.map((r) => ({ radius: r }));
    const problem = { dimension: 2, container: { type: "ball" }, clearance: { pair: 0.1 }, spheres: rows };
    expect(verify({ problem, size: radius * (1 + 1e-15), spheres }).feasible).toBe(true);
  });
});

describe("in a rectangle", () => {
  test("one circle spans the shorter side, in the middle", () => {
    const [x, y, r] = [400, 250, 250].map((value) => expect.closeTo(value, 6));
    expect(packChecked([3], rectangle).circles).toEqual([{ x, y, r }]);
  });

  test.each([
    ["mixed", radii],
    ["equal", Array(1000).fill(1)],
  ])("%s circles fill it", (_, items) => {
    expect(areaOf(packChecked(items, { ...rectangle, work: 0.1 }).circles) / 800 / 500).toBeGreaterThan(0.86);
  });

  test("padding is in the rectangle's units, and little wider than asked", () => {
    const { circles } = packChecked([1, 1], { ...rectangle, padding: 40 });
    const [a, b] = circles;
    expect(Math.hypot(a.x - b.x, a.y - b.y) - a.r - b.r).toBeLessThan(42);
  });
});

test("any radii, padding, rectangle and earlier circles give a feasible packing", () => {
  const radius = fc.oneof(fc.constantFrom(0, 1, 2), fc.double({ min: 1e-6, max: 100, noNaN: true }));
  const coordinate = fc.integer({ min: -50, max: 50 });
  const options = fc.record(
    { padding: fc.constantFrom(0.01, 3), from: fc.array(fc.record({ x: coordinate, y: coordinate, r: radius })) },
    { requiredKeys: [] },
  );
  const frame = fc.constantFrom({}, rectangle, { width: 40, height: 900 });
  const property = fc.property(fc.array(radius, { maxLength: 40 }), options, frame, (items, some, sides) => {
    packChecked(items, { ...some, ...sides, work: 0.015 });
  });
  fc.assert(property, { seed: 28, numRuns: 150 });
});

test("objects keep their other keys, and are not changed", () => {
  const items = [Object.freeze({ r: 1, name: "a", x: 99 }), Object.freeze({ r: 2, tags: [1] })];
  const { circles } = packChecked(Object.freeze(items));
  expect(circles).toMatchObject([{ r: 1, name: "a" }, items[1]]);
  expect(Math.hypot(circles[0].x, circles[0].y)).toBeCloseTo(2, 9);
  expect(pack(Float32Array.of(1, 2)).radius).toBeCloseTo(3, 9);
});

test("fixed work gives the same circles each time, and a seed gives others", () => {
  const [first, again, other] = [0, 0, 1].map((seed) => pack(radii.slice(0, 60), { seed }));
  expect(again).toEqual(first);
  expect(other).not.toEqual(first);
});

describe("from", () => {
  test.each(names)("after one of 200 %s radii grows by a tenth, the median circle hardly moves", (name) => {
    const items = draw(name, 200);
    for (const frame of [{}, rectangle]) {
      const before = pack(items, frame).circles;
      const { circles } = packChecked(items.with(0, 1.1 * items[0]), { ...frame, from: before, work: 0.2 });
      expect(medianMove(before, circles)).toBeLessThan(0.3);
    }
  });

  test("the container gives way to a large circle that grows", () => {
    const before = pack([8, ...radii]);
    const { circles, radius } = packChecked([8.8, ...radii], { from: before.circles, work: 0.2 });
    expect(medianMove(before.circles, circles)).toBeLessThan(0.5);
    expect(radius).toBeLessThan(1.12 * before.radius);
  });

  test("circles are matched by id, though others come and go", () => {
    const items = radii.map((r, id) => ({ id, r }));
    const from = pack(items).circles;
    const { circles } = packChecked([{ id: "new", r: 1 }, ...items.slice(1).reverse()], { from, work: 0.2 });
    expect(medianMove(from.slice(1).reverse(), circles.slice(1))).toBeLessThan(1);
  });
});

test.each([
  [[1, -1], {}, "radii[1]"],
  [[1, 2, Number.NaN], {}, "radii[2]"],
  [[Infinity], {}, "radii[0]"],
  [["2"], {}, "radii[0]"],
  [[{ r: 1 }, { radius: 1 }], {}, "radii[1].r"],
  ["12", {}, "radii"],
  [[1], { padding: -1 }, "options.padding"],
  [[1], { width: 3 }, "options.height"],
  [[1], { time: 1, work: 1 }, "options.work"],
  [[1], { from: [{ x: 0, r: 1 }] }, "options.from[0].y"],
  [Array(200).fill(1), { ...rectangle, padding: 100 }, "options.padding"],
])("case %# is refused, by the name of its field", (items, options, field) => {
  expect(() => pack(items, options)).toThrow(expect.toSatisfy((error) => isInputError(error) && error.field === field));
});
