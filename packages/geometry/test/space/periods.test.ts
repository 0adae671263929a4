import { expect, test } from "vitest";
import { crossingImages } from "../../src/space/crossing.js";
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
