import { type ContainerPlugin, createRandom } from "@phipack/core";
import { describe, expect, test } from "vitest";
import { ball, box, cone, cube, cylinder, outline, paraboloid } from "../../../containers/src/index.js";
import { toBed } from "../../src/report/bed.js";
import { analyze, densityProfile, findContacts, measureBed, pairCorrelation } from "../../src/report/index.js";
import { bondOrder } from "../../src/report/measures/bond-order.js";
import { porosity } from "../../src/report/measures/density.js";
import { evenPoints, shareInside } from "../../src/report/measures/region.js";
import { compareSizes } from "../../src/report/measures/sizes.js";
import { dot, mean, minus, range, seeded } from "../naive.js";

/** Each row is a radius and then a centre. */
function arrange({ name }: ContainerPlugin, parameters: object, size: number, rows: number[][], rest = {}) {
  const spheres = rows.map(([radius, ...center], row) => ({ radius, center, row }));
  const problem = { dimension: rows[0].length - 1, container: { type: name, ...parameters } };
  return { problem: { ...problem, spheres: spheres.map(({ radius }) => ({ radius })), ...rest }, size, spheres };
}

const periodic = (n: number) => ({ periodic: new Array(n).fill(true) });

/** Unit spheres that touch, at those points of a cubic grid that are kept, `points` to a side. */
function crystal(points: number, step: number, keeps: (...at: number[]) => boolean) {
  const grid = Array.from({ length: points ** 3 }, (_, i) =>
    [i, i / points, i / points ** 2].map((x) => Math.floor(x) % points),
  );
  const rows = grid.filter((at) => keeps(...at)).map((at) => [1, ...at.map((x) => x * step)]);
  return arrange(cube, {}, points * step, rows, periodic(3));
}

const faceCentred = (points: number) => crystal(points, Math.SQRT2, (x, y, z) => (x + y + z) % 2 === 0);

/** Points with no regard to each other, which is all that g(r) and the profile look at. */
function gas(plugin: ContainerPlugin, size: number, count: number, draw: (next: () => number) => number[], rest = {}) {
  const random = createRandom(1);
  return arrange(
    plugin,
    {},
    size,
    Array.from({ length: count }, () => [1, ...draw(() => random.next())]),
    rest,
  );
}

describe("a periodic crystal", () => {
  // The values of Q6 follow from the addition theorem: its square is the mean of P₆ over pairs of bonds.
  test.each([
    ["face-centred, of 4", faceCentred(2), 12, Math.sqrt(169 / 512), Math.PI / Math.sqrt(18)],
    ["face-centred, of 108", faceCentred(6), 12, Math.sqrt(169 / 512), Math.PI / Math.sqrt(18)],
    ["simple, of 1", crystal(1, 2, () => true), 6, Math.sqrt(1 / 8), Math.PI / 6],
    ["simple, of 8", crystal(2, 2, () => true), 6, Math.sqrt(1 / 8), Math.PI / 6],
  ])("%s spheres", (_, packing, contacts, order, density) => {
    const report = measureBed(packing, cube);
    expect(report).toMatchObject({
      meanContacts: contacts,
      wallContacts: 0,
      localMinimum: true,
      unsupported: undefined,
    });
    expect(report.bondOrder?.value).toBeCloseTo(order, 12);
    expect(report.porosity).toBeCloseTo(1 - density, 12);
  });

  test("can shrink once it has room", () => {
    expect(analyze({ ...faceCentred(4), size: 4.01 * Math.SQRT2 }, cube).localMinimum).toBe(false);
  });

  test("has ψ6 of 1 if hexagonal, and of 0 if square", () => {
    const hexagonal = arrange(
      box,
      { base: [2] },
      Math.sqrt(12),
      [
        [1, 0, 0],
        [1, 1, Math.sqrt(3)],
      ],
      periodic(2),
    );
    expect(measureBed(hexagonal, box).bondOrder).toEqual({ value: expect.closeTo(1, 12), pairs: 6 });
    expect(measureBed(arrange(cube, {}, 2, [[1, 0, 0]], periodic(2)), cube).bondOrder?.value).toBeCloseTo(0, 12);
  });

  test("has twelve neighbours under the first peak of g(r)", () => {
    const { r, g } = pairCorrelation(faceCentred(4), cube);
    const peak = g.findIndex(Boolean);
    expect(r[peak]).toBeCloseTo(2, 12);
    expect((g[peak] * 4 * Math.PI * 4 * (r[1] - r[0])) / Math.sqrt(32)).toBeCloseTo(12, 1);
  });
});

test("a contact across a face says which image it is with", () => {
  const packing = arrange(
    cube,
    {},
    9,
    [
      [1, 0.5, 4],
      [1, 7.5, 4],
      [1, 2.5, 4],
    ],
    periodic(2),
  );
  expect(findContacts(packing, cube)).toEqual([{ spheres: [0, 1], shift: [-9, 0] }, { spheres: [0, 2] }]);
});

describe("held up", () => {
  const unsupported = (plugin: ContainerPlugin, parameters: object, rows: number[][], rest = {}) =>
    measureBed(arrange(plugin, parameters, 20, rows, rest), plugin).unsupported;

  test("is a sphere on the floor, in a groove, or between a sphere and a wall", () => {
    const rows = [
      [1, 2.2, 1],
      [1, 4.6, 1],
      [1, 3.4, 2.6],
      [1, 1, 2.6],
    ];
    expect(unsupported(box, { base: [9] }, rows)).toEqual([]);
  });

  test("is not one that floats, would roll off, or is only squeezed from the sides", () => {
    expect(
      unsupported(box, { base: [9] }, [
        [1, 3, 1],
        [1, 4.2, 2.6],
        [1, 7, 9],
      ]),
    ).toEqual([1, 2]);
    expect(unsupported(cylinder, { radius: 1 }, [[1, 0, 0, 5]])).toEqual([0]);
  });

  test("is one that rests on a ring of a bowl or a cone, but not one on its side", () => {
    expect(unsupported(paraboloid, { p: 2 }, [[6, 0, 0, 10]])).toEqual([]);
    expect(unsupported(cone, { slope: 0.75 }, [[3, 0, 0, 5]])).toEqual([]);
    expect(unsupported(cone, { slope: 0.75 }, [[3, 0.003, 0, 5.004]])).toEqual([0]);
  });

  test("is one in the notch of a drawing far from its origin, which is a local minimum when it fills a square", () => {
    const far = (...points: number[][]) => ({ points: points.map(([x, y]) => [x + 1000, y]) });
    const notch = arrange(outline, far([0, 0], [6, 8], [-6, 8]), 1, [
      [1.2, 1000, 2],
      [0.5, 1000, 6],
    ]);
    expect(measureBed(notch, outline)).toMatchObject({ wallContacts: 2, unsupported: [1] });
    const minimum = (width: number) => {
      const square = far([0, 0], [width, 0], [width, width], [0, width]);
      return measureBed(arrange(outline, square, 1, [[1, 1001, 1]], { goal: "smallest" }), outline).localMinimum;
    };
    expect([minimum(2), minimum(2.1)]).toEqual([true, false]);
  });

  test("is not one whose support is in another container", () => {
    const packing = arrange(
      box,
      { base: [9] },
      9,
      [
        [1, 3, 1],
        [1, 3, 3],
        [1, 3, 3],
      ],
      { goal: "fewest", size: 9 },
    );
    const spheres = packing.spheres.map((sphere, i) => ({ ...sphere, bin: i >> 1 }));
    expect(measureBed({ ...packing, spheres }, box)).toMatchObject({ pairContacts: 1, unsupported: [2] });
  });

  test("is one between a pin and that pin's image", () => {
    const rest = { periodic: [true, false], spheres: [{ radius: 1, center: [0, 5] }, { radius: 1 }] };
    expect(
      unsupported(
        box,
        { base: [2.4] },
        [
          [1, 0, 5],
          [1, 1.2, 6.6],
        ],
        rest,
      ),
    ).toEqual([]);
  });
});

test("g(r) of points at random is 1, in a periodic cell and between walls", () => {
  const inCell = gas(cube, 60, 3000, (next) => [60 * next(), 60 * next()], periodic(2));
  const inDisc = gas(ball, 21, 2000, (next) => {
    const [rho, angle] = [20 * Math.sqrt(next()), 2 * Math.PI * next()];
    return [rho * Math.cos(angle), rho * Math.sin(angle)];
  });
  for (const { g } of [pairCorrelation(inCell, cube), pairCorrelation(inDisc, ball)]) {
    expect(g).toHaveLength(100);
    expect(Math.max(...g.slice(30).map((one) => Math.abs(one - 1)))).toBeLessThan(0.08);
  }
});

describe("density against height", () => {
  test.each([2, 3, 4])("is 1 throughout a ball that one sphere fills, in %i dimensions", (n) => {
    const { density } = densityProfile(arrange(ball, {}, 1, [[1, ...new Array(n).fill(0)]]), ball);
    expect(Math.min(...density.slice(2, -2))).toBeGreaterThan(0.93);
  });

  test("follows a sphere through the face of a periodic tube", () => {
    const packing = arrange(cylinder, { radius: 1 }, 4, [[1, 0, 0, 0]], { periodic: [false, false, true] });
    const { height, density } = densityProfile(packing, cylinder);
    // Over a slab of 0.2, the mean of 1 − z².
    const expected = height.map((z) => Math.max(0, 1 - Math.min(z, 4 - z) ** 2 - 0.04 / 12));
    expect(density).toEqual(expected.map((share) => expect.closeTo(share, 12)));
  });

  test("gives the porosity of a bed apart from the room above it", () => {
    const rows = [1, 3, 5, 7].map((height) => [1, 1, height]);
    const { porosity, corePorosity } = measureBed(arrange(box, { base: [2] }, 16, rows), box);
    expect([porosity, corePorosity]).toEqual([
      expect.closeTo(1 - Math.PI / 8, 12),
      expect.closeTo(1 - Math.PI / 4, 12),
    ]);
  });
});

test("the sizes placed are compared with those on offer, by volume", () => {
  const spheres = [
    { radius: 1, count: 4 },
    { radius: 2, count: 3 },
  ];
  const { sizes } = measureBed(
    arrange(
      cube,
      {},
      20,
      [
        [1, 2, 2],
        [2, 9, 9],
      ],
      { goal: "fill", size: 20, spheres },
    ),
    cube,
  );
  expect(sizes).toEqual({
    reached: { d10: 2, d50: 4, d90: 4 },
    asked: { d10: 2, d50: 4, d90: 4, difference: expect.closeTo(0.05, 12) },
  });
});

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
