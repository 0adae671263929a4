import { expect, test } from "vitest";
import { ball, box, cube } from "../../../containers/src/index.js";
import { certify, certifyPacking, scaleInto, toPacking } from "../../src/instance/certify.js";
import { createInstance } from "../../src/instance/instance.js";
import { addPlayUnderLid, withoutMargins } from "../../src/instance/margins.js";
import { gather, subset } from "../../src/instance/subset.js";

function setUp(container, spheres, keys = {}) {
  const problem = { dimension: 2, container, spheres, ...keys };
  const plugin = { ball, box, cube }[container.type];
  return { problem, plugin, instance: createInstance(problem, plugin) };
}
const near = (...values) => values.map((value) => expect.closeTo(value, 14));
const strip = (width) => ({ type: "box", base: [width] });

test.each([1e-9, 1, 1e9])("at scale %d, an instance has mean radius 1 and its clearances in its reaches", (scale) => {
  const spheres = [{ radius: scale }, { radius: 3 * scale, wallClearance: 2 * scale }];
  const clearance = { pair: 0.4 * scale, wall: 0.2 * scale, lid: scale, pairs: [[1, 0, 0]] };
  const { instance } = setUp(strip(20 * scale), spheres, { clearance });
  const { radii, pairReach, wallReach, lidReach, pairExtra } = withoutMargins(instance);
  expect([...radii, ...pairReach, ...wallReach, ...lidReach]).toEqual(near(0.5, 1.5, 0.6, 1.6, 0.6, 2.5, 1, 2));
  expect([...pairExtra]).toEqual([[1, ...near(-0.2)]]);
  const inTolerances = (name, bare) => (instance[name][0] - bare[0]) / instance.tolerance;
  expect([inTolerances("pairReach", pairReach), inTolerances("wallReach", wallReach)].map(Math.round)).toEqual([1, 2]);
});

test("a sphere that fits a channel exactly has its coordinate fixed, and play in place of a margin", () => {
  const { instance } = setUp(strip(3), [{ radius: 1.5 }, { radius: 0.5 }]);
  expect([...instance.pinned]).toEqual([1.5, Number.NaN, Number.NaN, Number.NaN]);
  expect([instance.wallReach[0] < 1.5, instance.wallReach[1] > 0.5]).toEqual([true, true]);
  expect([...withoutMargins(instance).pairReach]).toEqual(near(1.5, 0.5));
  expect(() => setUp(strip(3), [{ radius: 1.5000001 }])).toThrow(expect.objectContaining({ code: "no-room" }));
});

test("a sphere as tall as its container gets play under the lid, which is then taken away", () => {
  const { instance } = setUp(strip(9), [{ radius: 1.5 }, { radius: 0.5 }], { size: 3 });
  expect(addPlayUnderLid(instance, 3.001)).toBeUndefined();
  const play = addPlayUnderLid(instance, 3);
  expect(play.instance.wallReach[0] + play.instance.lidReach[0]).toBeLessThan(3);
  const { centers, tight } = play.remove({ kinds: Int32Array.of(1, 0), centers: Float64Array.of(1, 2, 5, 1.4) });
  expect([tight, ...centers]).toEqual([true, ...near(1, 2, 5, 1.5)]);
});

test.each([
  ["volume", { type: "cube" }, [{ radius: 1, count: 100 }], Math.sqrt(100 * Math.PI)],
  ["the largest sphere", { type: "ball" }, [{ radius: 5, wallClearance: 1 }], 6],
  ["the two largest", { type: "ball" }, [{ radius: 0.1 }, { radius: 2 }, { radius: 3 }], 5],
])("the lower bound from %s is just below its closed form", (_, container, spheres, size) => {
  const { lowerBound, sizeUnit } = setUp(container, spheres).instance;
  expect(lowerBound * sizeUnit).toBeLessThanOrEqual(size);
  expect(lowerBound * sizeUnit).toBeCloseTo(size, 9);
});

test("a subset repeats spheres with their margins, and has a bound of its own", () => {
  const { instance } = setUp(strip(3), [{ radius: 1.5 }, { radius: 0.5 }]);
  const small = subset(instance, new Int32Array(30).fill(1));
  expect(small).toMatchObject({ count: 30, unit: 1, tolerance: instance.tolerance, pinned: undefined });
  expect(new Set(small.pairReach)).toEqual(new Set([instance.pairReach[1]]));
  expect(small.lowerBound).toBeCloseTo((30 * Math.PI) / 4 / 3, 9);
  expect([...subset(instance, [1, 0]).pinned]).toEqual([Number.NaN, Number.NaN, 1.5, Number.NaN]);
  expect([...gather(Float64Array.of(1, 2, 3, 4), 2, [1, 1, 0])]).toEqual([3, 4, 3, 4, 1, 2]);
});

test("certify scales back, prefers short decimals, and refuses an overlap", () => {
  const { problem, plugin, instance } = setUp(strip(1), [
    { radius: 0.1, center: [0.9, 0.1] },
    { radius: 0.3, count: 2 },
  ]);
  const stack = (gap) => ({ centers: Float64Array.of(1, 1 + 1e-12, 1, 3 + gap), size: 4 + 1e-11 });
  const arrangement = certify(problem, plugin, instance, stack(2e-12));
  expect([arrangement.size, ...arrangement.spheres.flatMap(({ center }) => center)]).toEqual([
    1.2, 0.9, 0.1, 0.3, 0.3, 0.3, 0.9,
  ]);
  const verified = certifyPacking(problem, plugin, instance, stack(2e-12));
  expect(toPacking(instance, arrangement)).toEqual(scaleInto(instance, verified));
  for (const gap of [-0.1, Number.NaN]) expect(certify(problem, plugin, instance, stack(gap))).toBeUndefined();
  expect(certify(problem, plugin, instance, { centers: Float64Array.of(1, 1), size: 4 })).toBeUndefined();
});
