import { Rational } from "@phipack/core";
import { describe, expect, test } from "vitest";
import { box, cube, mesh, outline } from "../../../containers/src/index.js";
import { distanceAlong } from "../../src/verify/cell.js";
import { withSign } from "../../src/verify/gap.js";
import { verify } from "../../src/verify/verify.js";
import { cornersOf, distance, range, seeded, signedDistance } from "../naive.js";
import { rectangle, ring, ringMesh, star, starHole, starPoints } from "../shapes.js";

/** Each row is a radius and then a centre. The first `pins` of them are pinned. */
function arrange(container, size, rows, { pins = 0, ...rest } = {}) {
  const spheres = rows.map(([radius, ...center], row) => ({ radius, center, row }));
  const listed = spheres.map(({ radius, center }, row) => (row < pins ? { radius, center } : { radius }));
  return { problem: { dimension: rows[0].length - 1, container, spheres: listed, ...rest }, size, spheres };
}

const inCube = (size, rows, rest) => arrange({ type: "cube" }, size, rows, rest);
const leastOf = (gaps) => gaps.reduce((least, one) => (one.gap < least.gap ? one : least));

test.each([
  ["between walls", [false, false], 0],
  ["in a periodic cell", [true, true], 0],
  ["with one periodic axis, and pins", [true, false], 3],
])("the worst gap is the least of all, %s", (_, periodic, pins) => {
  const { between, point } = seeded();
  const clearance = { pair: 0.1, wall: 0.2, pairs: [[7, 4, 2]] };
  const periods = periodic.map((repeats) => (repeats ? 20 : 0));
  const sorts = new Set();
  for (let trial = 0; trial < 40; trial++) {
    const rows = range(10).map(() => [between(0.1, 0.5), ...point(2, 0, 20)]);
    const gaps = rows.flatMap(([radius, ...center], j) => {
      if (j < pins) return [];
      const toWalls = center.flatMap((x, k) => (periodic[k] ? [] : [x, 20 - x]));
      const toOthers = rows.slice(0, j).map(([other, ...at], i) => {
        const gap = distance(center, at, periods) - radius - other - (i === 4 && j === 7 ? 2 : 0.1);
        return { gap, spheres: [i, j] };
      });
      return [...toOthers, ...toWalls.map((x) => ({ gap: x - radius - 0.2, spheres: [j] }))];
    });
    const { gap, spheres } = leastOf(gaps);
    const verdict = verify(inCube(20, rows, { clearance, periodic, pins }), cube);
    expect(verdict).toMatchObject({ feasible: gap >= 0, worst: { gap: expect.closeTo(gap, 12), spheres } });
    sorts.add(gap >= 0);
  }
  expect(sorts.size).toBe(2);
});

test.each([
  ["an outline", outline, { type: "outline", points: starPoints, holes: [starHole] }, star, 2],
  ["a mesh", mesh, { type: "mesh", ...ringMesh }, ring, 3],
])(
  "the worst gap in %s is the least signed distance of a sphere that is not pinned",
  (_, plugin, container, boundary, n) => {
    const { point } = seeded();
    const facets = cornersOf(boundary, n);
    const scored = range(120)
      .map(() => [...point(n - 1, -4, 4), ...point(1, -0.5, 3)])
      .map((at) => ({ at, depth: signedDistance(at, facets) }));
    const inside = scored.filter(({ depth }) => depth > 0.01 && depth < 0.15).slice(0, 4);
    for (const chosen of [inside, [...inside, ...scored.filter(({ depth }) => depth < 0).slice(0, 3)]]) {
      const rows = [[1, ...new Array(n).fill(99)], ...chosen.map(({ at }) => [0.01, ...at.map((x) => 2 * x)])];
      const { gap, spheres } = leastOf(chosen.map(({ depth }, i) => ({ gap: 2 * depth - 0.01, spheres: [i + 1] })));
      const { worst } = verify(arrange(container, 2, rows, { pins: 1, size: 2 }), plugin);
      expect(worst).toEqual({ gap: expect.closeTo(gap, 10), spheres, wall: "boundary" });
    }
  },
);

describe("numbers count as they are written", () => {
  // In doubles each of these touches is an overlap.
  test.each([
    [
      "a pair",
      cube,
      inCube(9, [
        [0.1, 0.4, 1],
        [0.2, 0.7, 1],
      ]),
      "0.69999999999999999999",
    ],
    [
      "a pair across a face",
      cube,
      inCube(
        0.9,
        [
          [0.1, 0.1, 0.4],
          [0.2, 0.7, 0.4],
        ],
        { periodic: [true, false] },
      ),
      "0.70000000000000000001",
    ],
    [
      "a wall",
      cube,
      inCube(
        0.9,
        [
          [0.1, -5, 0],
          [0.2, 0.7, 0.4],
        ],
        { pins: 1 },
      ),
      "0.70000000000000000001",
    ],
    [
      "an edge",
      outline,
      arrange(
        { type: "outline", points: rectangle(0, 0, 0.9, 9) },
        1,
        [
          [0.1, -5, 0],
          [0.2, 0.7, 4],
        ],
        { pins: 1 },
      ),
      "0.70000000000000000001",
    ],
  ])("at %s", (_, plugin, arrangement, nudged) => {
    expect(verify(arrangement, plugin)).toMatchObject({ feasible: true, worst: { gap: 0 } });
    const { feasible, worst } = verify(arrangement, plugin, new Map([["spheres.1.center.0", nudged]]));
    expect([feasible, worst.gap / 1e-20]).toEqual([false, expect.closeTo(-1, 6)]);
  });

  test("though in doubles another pair is the nearer", () => {
    const arrangement = inCube(9, [
      [0.1, 0.4, 1],
      [0.2, 0.7, 1],
      [0.1, 0.1, 5],
      [0.2, 0.4, 5],
    ]);
    const literals = new Map([["spheres.3.center.0", "0.39999999999999999999"]]);
    expect(verify(arrangement, cube, literals)).toMatchObject({ feasible: false, worst: { spheres: [2, 3] } });
  });

  test("but digits that are another number's are passed over", () => {
    expect(verify(inCube(2, [[1, 1, 1]]), cube, new Map([["size", "1.5"]])).feasible).toBe(true);
  });

  test("and a gap in floating point takes the sign that they give", () => {
    expect([withSign(-1e-17, true), withSign(Number.NaN, true), withSign(2, true), withSign(-2, false)]).toEqual([
      0, 0, 2, -2,
    ]);
    expect(withSign(1e-17, false)).toBeLessThan(0);
  });
});

test("a drawing too large for the bounds on rounding is refused", () => {
  const huge = arrange({ type: "outline", points: rectangle(0, 0, 1, 1) }, 1e80, [[1, 2, 2]]);
  expect(() => verify(huge, outline)).toThrow(expect.objectContaining({ code: "over-limit", field: "size" }));
});

test("the lid has its own clearance, and a row may have its own from the other walls", () => {
  const arrangement = arrange({ type: "box", base: [9] }, 5, [[1, 2, 3]], { clearance: { wall: 0.25, lid: 0.5 } });
  expect(verify(arrangement, box).worst).toEqual({ gap: 0.5, spheres: [0], wall: "lid" });
  arrangement.problem.spheres[0].wallClearance = 1.5;
  expect(verify(arrangement, box).worst.gap).toBe(-0.5);
});

test("without exact walls the verdict says that it rests on floating point", () => {
  const plugin = { ...cube, exactWalls: undefined };
  expect(verify(inCube(3, [[1, 1.5, 1.25]]), plugin)).toMatchObject({
    feasible: true,
    verification: "floating-point",
    worst: { gap: 0.25 },
  });
  expect(verify(inCube(3, [[1, 1.5, 2.5]]), plugin).feasible).toBe(false);
});

describe("in a periodic cell", () => {
  const periodic = [true, true];

  test("a distance goes the shorter way, from any copy", () => {
    const along = ([a, b]) => distanceAlong(Rational.of(a), Rational.of(b), Rational.of(10)).toNumber();
    expect(
      [
        [1, 4],
        [1, 9],
        [0, 5],
        [-21, 1],
        [38, 1],
      ].map(along),
    ).toEqual([3, 2, 5, 2, 3]);
  });

  test("a sphere keeps clear of its own image", () => {
    const { worst } = verify(inCube(2, [[1, 0, 0]], { periodic, clearance: { pair: 0.5 } }), cube);
    expect(worst).toEqual({ gap: -0.5, spheres: [0, 0] });
  });

  test("a centre may be at 0 but not at the period", () => {
    expect([0, 4, -1e-300].map((x) => verify(inCube(4, [[1, x, 0]], { periodic }), cube).feasible)).toEqual([
      true,
      false,
      false,
    ]);
  });
});

test("spheres in different bins never meet, but a pin is in every bin", () => {
  const { spheres, ...rest } = inCube(
    9,
    [
      [1, 2, 2],
      [1, 6, 6],
      [1, 6, 6],
    ],
    { goal: "fewest", size: 9, pins: 1 },
  );
  const withLast = (center) => ({ ...rest, spheres: spheres.with(2, { ...spheres[2], center, bin: 1 }) });
  expect(verify(withLast([6, 6]), cube).feasible).toBe(true);
  expect(verify(withLast([2, 3]), cube).worst).toEqual({ gap: -1, spheres: [0, 2] });
});

test("pins alone have no gap, though they cross each other and the walls", () => {
  const { feasible, worst } = verify(
    inCube(
      9,
      [
        [1, 0, 0],
        [1, 0, 1],
      ],
      { goal: "fill", size: 9, pins: 2 },
    ),
    cube,
  );
  expect([feasible, worst]).toEqual([true, { gap: Infinity, spheres: [] }]);
});
