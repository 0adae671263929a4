import { describe, expect, test } from "vitest";
import { ball, box, cone, cube, cylinder } from "../../../containers/src/index.js";
import { cellFor, ownImageCheck, refuseBadCell } from "../../src/space/cell.js";
import { crossingImages } from "../../src/space/crossing.js";
import { openAxes } from "../../src/space/open-axes.js";
import { forEachImage, nearestOffset, periodsAt, wrapCenters } from "../../src/space/periods.js";
import { intoCell } from "../../src/space/scale-back.js";
import { distance, dot, imagesOf, near, seeded } from "../naive.js";

const periods = Float64Array.of(2, 0, 3);
const sorted = (points) => points.map((point) => point.map((x) => x.toFixed(9)).join()).sort();

test("a period has a fixed part and one that grows", () => {
  expect(periodsAt({ fixed: [2, 0, 1], growth: [0, 0, 0.5] }, 4)).toEqual(periods);
  expect(periodsAt(undefined, 4)).toBeUndefined();
});

test("a wrapped centre is at least 0 and less than the period, even from just below 0", () => {
  const centers = Float64Array.of(-0.5, -9, 7, 2, 9, -1e-20);
  wrapCenters(centers, periods);
  expect([...centers]).toEqual([1.5, -9, 1, 0, 9, 0]);
});

test("the nearest offset is the shortest to any image", () => {
  const { point } = seeded();
  for (let trial = 0; trial < 50; trial++) {
    const [a, b, offset] = [point(3, -4, 4), point(3, -4, 4), new Float64Array(3)];
    const squared = nearestOffset(Float64Array.of(...b, ...a), 1, 0, periods, offset);
    expect([Math.sqrt(squared), dot(offset, offset), offset[1]]).toEqual(
      near([distance(a, b, periods, 4), squared, a[1] - b[1]]),
    );
  }
});

test("every image within a distance is visited once, and the offset is put back", () => {
  const { between } = seeded();
  for (let trial = 0; trial < 50; trial++) {
    const [nearest, within] = [[between(-1, 1), between(-1, 1), between(-1.5, 1.5)], between(0, 6)];
    const [offset, visited] = [Float64Array.from(nearest), []];
    forEachImage(offset, periods, within, (squared) => visited.push([...offset, squared]));
    const images = imagesOf(nearest, periods, 4).map((image) => [...image, dot(image, image)]);
    expect(sorted(visited)).toEqual(sorted(images.filter((image) => image[3] <= within ** 2)));
    expect([...offset]).toEqual(nearest);
  }
});

test("the images that cross into the cell are those within a radius of its box", () => {
  const { between } = seeded();
  const counts = new Set();
  for (let trial = 0; trial < 100; trial++) {
    const [center, radius] = [[between(0, 2), between(-5, 5), between(0, 3)], between(0, 1)];
    const outside = (image) => Math.hypot(...[0, 2].map((k) => Math.max(0, -image[k], image[k] - periods[k])));
    const expected = imagesOf(center, periods).filter((image) => outside(image) > 0 && outside(image) < radius);
    expect(sorted(crossingImages(center, radius, periods))).toEqual(sorted(expected));
    counts.add(expected.length);
  }
  expect([...counts].sort()).toEqual([0, 1, 2, 3]);
});

test("centres are stretched with a cell that grows, unless there are pins", () => {
  const [instance, packing] = [
    { cell: { fixed: [2, 0], growth: [0, 1] } },
    { centers: Float64Array.of(3, -1), size: 4 },
  ];
  expect([...intoCell({ spheres: [{}] }, instance, packing, 8)]).toEqual([1, 6]);
  expect([...intoCell({ spheres: [{ center: [0, 0] }] }, instance, packing, 8)]).toEqual([1, 3]);
  expect([...packing.centers]).toEqual([3, -1]);
});

const open = (plugin, parameters, periodic) =>
  openAxes(plugin.create(parameters, periodic.length), { container: { type: plugin.name }, periodic });

describe("a periodic axis", () => {
  test("loses its two walls, and has the length that was between them", () => {
    const { container, lengths } = open(box, { base: [3, 5] }, [false, true, true]);
    expect(lengths).toEqual({ fixed: [0, 5, 0], growth: [0, 0, 1] });
    expect(container.walls).toHaveLength(2);
    expect(container.volume(2)).toBe(30);
    expect(open(cylinder, { radius: 2, innerRadius: 0 }, [false, false, true]).container.walls).toHaveLength(1);
  });

  test.each([
    [ball, {}, [true, false]],
    [cylinder, { radius: 2, innerRadius: 0 }, [true, false, false]],
    [cone, { slope: 1, baseRadius: 1 }, [false, false, true]],
  ])("is refused where a wall varies along it (%#)", (plugin, parameters, periodic) => {
    expect(() => open(plugin, parameters, periodic)).toThrow(/cannot be periodic/);
  });

  test("lets two spheres be half the cell's diagonal apart", () => {
    expect(open(cube, {}, [true, true, true]).container.leastSizeForPair({}, {}, 3)).toBeCloseTo(6 / Math.sqrt(3), 12);
    expect(open(box, { base: [6] }, [true, true]).container.leastSizeForPair({}, {}, 5)).toBeCloseTo(8, 12);
  });
});

const strip = (spheres, pair = 0) => ({
  dimension: 2,
  container: { type: "box", base: [0.3] },
  periodic: [true, false],
  clearance: { pair },
  spheres,
});

test("a cell is at least as long as its widest sphere with its clearance, and as its pins need", () => {
  const lengths = { fixed: [0, 1], growth: [0, 2] };
  const rows = [{ radius: 3 }, { radius: 50, count: 0 }];
  expect(cellFor(strip(rows, 4), lengths, 2).leastSize).toBe(2);
  expect(cellFor(strip([{ radius: 1, center: [0, 18] }]), lengths, 2).leastSize).toBeGreaterThan(4);
});

test("a sphere may touch its own image, in decimals, but not cross it", () => {
  const meets = ownImageCheck(
    strip([{ diameter: 0.1 }, { radius: 0.05 }, { diameter: 0.10000000000000002 }], 0.2),
    box,
  );
  expect([0, 1, 2].map((row) => meets(row) !== undefined)).toEqual([false, false, true]);
});

test("a pin must lie in the cell, which is open at its far end", () => {
  const pinAt = (x) => () => refuseBadCell(strip([{ radius: 0.1, center: [x, -4] }]), box);
  expect(pinAt(0)).not.toThrow();
  for (const x of [-0.01, 0.3]) expect(pinAt(x)).toThrow(expect.objectContaining({ field: "spheres[0].center[0]" }));
});
