import { expect, test } from "vitest";
import { ball, cube } from "../../../containers/src/index.js";
import { toBed } from "../../src/report/bed.js";
import { bondOrder } from "../../src/report/measures/bond-order.js";
import { densityProfile, porosity } from "../../src/report/measures/density.js";
import { evenPoints, shareInside } from "../../src/report/measures/region.js";
import { compareSizes } from "../../src/report/measures/sizes.js";
import { dot, mean, minus, range, seeded } from "../naive.js";

function cloud(n) {
  const { between, point } = seeded(n);
  const spheres = range(25).map(() => ({ radius: between(0.4, 1), center: point(n, 1, 7) }));
  const problem = { dimension: n, container: { type: "cube" }, spheres: spheres.map(({ radius }) => ({ radius })) };
  return { problem, size: 8, spheres };
}

// By the addition theorem, the squared order is the mean over pairs of bonds of a polynomial in their cosine.
test.each([
  [2, (cosine) => Math.cos(6 * Math.acos(Math.max(-1, Math.min(1, cosine))))],
  [3, (x) => (231 * x ** 6 - 315 * x ** 4 + 105 * x ** 2 - 5) / 16],
])("the bond order of a cloud is that of a sum over pairs of bonds, in %i dimensions", (n, polynomial) => {
  const arrangement = cloud(n);
  const bonds = arrangement.spheres.flatMap((a, i) =>
    arrangement.spheres.slice(0, i).flatMap((b) => {
      const offset = minus(a.center, b.center);
      const length = Math.hypot(...offset);
      return length <= 1.3 * (a.radius + b.radius) ? [offset.map((x) => x / length)] : [];
    }),
  );
  const value = Math.sqrt(mean(bonds.flatMap((a) => bonds.map((b) => polynomial(dot(a, b))))));
  expect(bondOrder(toBed(arrangement, cube))).toEqual({ value: expect.closeTo(value, 10), pairs: bonds.length });
});

test.each([
  [2, Math.PI],
  [3, (4 * Math.PI) / 3],
  [4, Math.PI ** 2 / 2],
])("the porosity and the mean of the density profile follow from the radii, in %i dimensions", (n, unitVolume) => {
  const arrangement = cloud(n);
  const density = arrangement.spheres.reduce((sum, { radius }) => sum + unitVolume * radius ** n, 0) / 16 ** n;
  const roomy = { ...arrangement, size: 16 };
  expect(porosity(toBed(roomy, cube))).toBeCloseTo(1 - density, 12);
  expect(mean(densityProfile(roomy, cube).density)).toBeCloseTo(density, 12);
});

test("evenly spread points measure the part of a disc that is deep enough, and within a box", () => {
  const square = { low: [-3, -3], high: [3, 3] };
  const share = shareInside(ball.create({}, 2), 3, evenPoints(square, 5000), { ...square, low: [0, -3] }, 1);
  expect(share).toBeCloseTo((2 * Math.PI) / 36, 2);
});

test("a sieve curve goes by volume, leaves out pins, and is compared at every size of either curve", () => {
  const rows = [{ radius: 2 }, { radius: 1, count: 5 }, { radius: 4 }, { radius: 9, center: [0, 0] }];
  const bed = { dimension: 2, rows: [0, 1, 1, 1, 1, 1, 2, 3], arrangement: { problem: { spheres: rows } } };
  // Of an area of 25, 5 pass a diameter of 2 and 9 pass one of 4.
  expect(compareSizes(bed, [{ diameter: 3, count: 0.5 }])).toEqual({
    reached: { d10: 2, d50: 8, d90: 8 },
    asked: { d10: 3, d50: 3, d90: 3, difference: expect.closeTo(0.8, 12) },
  });
  expect(compareSizes(bed, [{ radius: 1, count: "any" }]).asked).toBeUndefined();
});
