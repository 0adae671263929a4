import { createRandom } from "@phipack/core";
import { measureBed } from "@phipack/geometry/report";
import { describe, expect, test } from "vitest";
import { bondOrder } from "../src/beds/bond-order.js";
import { NearestStep } from "../src/beds/rolling/nearest-step.js";
import { instanceOf, mixed, pack, pluginOf, shapes } from "./helpers.js";

const equal = (count) => [{ radius: 1, count }];
const cell = (dimension, spheres, more = {}) => ({
  dimension,
  container: { type: "cube" },
  periodic: new Array(dimension).fill(true),
  spheres,
  ...more,
});
const sideFor = (volume, density) => Number(Math.cbrt((4 * Math.PI * volume) / 3 / density).toFixed(6));
const fitted = (problem, size) => pack({ ...problem, goal: "fit", size }, { goal: size });
const measure = (found) => measureBed(found, pluginOf(found.problem));
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

describe("in a periodic cell", () => {
  test.each([
    [1, 2],
    [2, 4 / Math.sqrt(3)],
    [4, 2 * Math.SQRT2],
    [32, 4 * Math.SQRT2],
    [108, 6 * Math.SQRT2],
    [256, 8 * Math.SQRT2],
  ])("%i equal spheres make their crystal", (count, side) => {
    expect(pack(cell(3, equal(count)), { goal: side * (1 + 1e-9) }).size).toBeCloseTo(side, 8);
  });

  test("rows close on themselves along a periodic axis, and span the walls along another", () => {
    const problem = {
      dimension: 2,
      container: { type: "box", base: [12] },
      periodic: [true, false],
      spheres: equal(30),
    };
    const height = 2 + 4 * Math.sqrt(3);
    expect(pack(problem, { goal: height * (1 + 1e-9) }).size).toBeLessThan(height * (1 + 1e-9));
  });

  test("an odd number of rows fits a given square exactly, with one seam", () => {
    expect(fitted(cell(2, equal(110)), 20).size).toBe(20);
  });

  test("a giant sets the size by its own image", () => {
    expect(pack(cell(3, [{ radius: 6 }, ...mixed(20)]), { goal: 12 + 1e-8 }).size).toBeCloseTo(12, 8);
  });
});

describe("a random bed", () => {
  test("of a few equal spheres jams, and is not the crystal that would be denser", () => {
    const { porosity, bondOrder } = measure(pack(cell(3, equal(32), { structure: "random" })));
    expect(1 - porosity).toBeGreaterThan(0.62);
    expect(bondOrder.value).toBeLessThan(0.25);
  });

  test("of many equal spheres is about as dense as such beds are, with no order", () => {
    const { porosity, bondOrder, meanContacts } = measure(pack(cell(3, equal(1000), { structure: "random" })));
    expect(meanContacts).toBeGreaterThan(5.5);
    expect(1 - porosity).toBeGreaterThan(0.635);
    expect(bondOrder.value).toBeLessThan(0.06);
  });

  test("of a mixture anneals to a density that pushing apart cannot reach", () => {
    const spheres = mixed(600);
    const size = sideFor(600 * mean(spheres.map(({ radius }) => radius ** 3)), 0.675);
    expect(fitted(cell(3, spheres, { structure: "random" }), size).size).toBe(size);
  });

  test.each([
    [{ type: "cylinder", radius: 12 }, 60],
    [{ type: "box", base: [20, 20] }, 60],
  ])("with room to spare is neither heaped nor sorted in a $type", (container, size) => {
    const { spheres } = fitted({ dimension: 3, container, structure: "random", spheres: mixed(2000) }, size);
    for (const third of [0, 1, 2]) {
      const within = spheres.filter(({ center }) => Math.floor((3 * center[2]) / size) === third);
      expect(Math.abs(within.length / 2000 - 1 / 3)).toBeLessThan(0.04);
      expect(Math.abs(mean(within.map(({ radius }) => radius)) - 1)).toBeLessThan(0.04);
    }
  });

  test("the search's own measure of order knows a crystal", () => {
    const problem = cell(3, equal(108));
    const { packing } = pack(problem, { goal: 8.4853 });
    expect(bondOrder(instanceOf(problem), packing, createRandom(1))).toBeCloseTo(0.5745, 1);
  });
});

describe("a settled bed", () => {
  const expectAtRest = (found) => expect(measure(found).unsupported).toEqual([]);

  describe.each([2, 3, 4])("in %i dimensions", (dimension) => {
    test.each(shapes(dimension))("is at rest in a $type with room to spare", (container) => {
      const problem = { dimension, container, structure: "settled", clearance: { pair: 0.05, wall: 0.1 } };
      const found = fitted({ ...problem, spheres: mixed(40) }, 30);
      expect(found.size).toBe(30);
      expectAtRest(found);
    });
  });

  test.each([{ type: "cylinder", radius: 5 }, { type: "ball" }])("is at rest in the smallest $type", (container) => {
    const found = pack({ dimension: 3, container, structure: "settled", goal: "smallest", spheres: mixed(120) });
    expect(1 - measure(found).porosity).toBeGreaterThan(0.55);
    expectAtRest(found);
  });

  test("lies low, on pins and across periodic sides", () => {
    const spheres = [{ radius: 3, center: [0.5, 4, 5] }, ...mixed(300)];
    const problem = {
      dimension: 3,
      container: { type: "box", base: [14, 14] },
      periodic: [true, true, false],
      spheres,
    };
    const found = fitted({ ...problem, structure: "settled" }, 80);
    expectAtRest(found);
    expect(Math.max(...found.spheres.map(({ center }) => center[2]))).toBeLessThan(17);
  });

  test("fills both pockets of an outline", () => {
    const points = [0, 0, 12, 0, 15, 14, 18, 0, 30, 3, 30, 40, 0, 40].flatMap((x, at, all) =>
      at % 2 ? [] : [[x, all[at + 1]]],
    );
    const found = fitted(
      { dimension: 2, container: { type: "outline", points }, structure: "settled", spheres: mixed(70) },
      1,
    );
    expectAtRest(found);
    expect(found.spheres.filter(({ center }) => center[0] < 15).length).toBeGreaterThan(20);
  });

  test("a lone sphere drops to the apex of a cone", () => {
    const problem = { dimension: 3, container: { type: "cone", slope: 0.75 }, structure: "settled", spheres: equal(1) };
    const [x, y, z] = fitted(problem, 20).spheres[0].center;
    expect(Math.hypot(x, y, z - 5 / 3)).toBeLessThan(1e-7);
  });
});

test("the step nearest to a fall ends in the corner of two planes, and there is none between crossed ones", () => {
  const planes = new NearestStep(2);
  const add = (gap, ...normal) => planes.normals.set(normal, planes.add(gap));
  add(0.06, 0.6, 0.8);
  add(0.1, -0.6, 0.8);
  expect(planes.fall(1, 0, 0, 1e-15)).toBeCloseTo(Math.hypot(1 / 30, 0.1), 12);
  add(-0.2, 0, -1);
  expect(planes.fall(1, 0, 0, 1e-15)).toBeNaN();
});
