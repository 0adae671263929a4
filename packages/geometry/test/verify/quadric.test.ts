import { Rational } from "@phipack/core";
import { describe, expect, test } from "vitest";
import { clearlyContains, containsBall, nearGap } from "../../src/verify/quadric.js";
import { range, seeded } from "../naive.js";

const exact = (numbers) => numbers.map((x) => Rational.of(x));
const wallOf = (constant, linear, square) => ({
  constant: Rational.of(constant),
  linear: exact(linear),
  square: square && exact(square),
});

describe.each([
  ["a plane", wallOf(1, [3, 4]), [1, 1.5], 2],
  ["a circle", wallOf(0.09, [0, 0], [1, 1]), [0.12, 0.16], 0.1],
  ["a circle, all round", wallOf(9, [0, 0], [1, 1]), [0, 0], 3],
  ["the outside of a circle", wallOf(-4, [0, 0], [-1, -1]), [3, 4], 3],
  ["an ellipse, on two sides", wallOf(36, [0, 0], [4, 9]), [0, 0], 2],
  ["a paraboloid, at its bottom", wallOf(0, [0, 0, 4], [1, 1, 0]), [0, 0, 1.5], 1.5],
  ["a paraboloid, on a ring", wallOf(0, [0, 0, 4], [1, 1, 0]), [0, 0, 10], 6],
  // The normal at (3, 1.125) is (−0.6, 0.8), and the multiplier, 10/3, is no decimal.
  ["a parabola, on its side", wallOf(0, [0, 8], [1, 0]), [2.1, 2.325], 1.5],
])("a ball that touches %s", (_, wall, center, radius) => {
  const grown = (by) => Rational.of(radius).plus(Rational.of(by));

  test("is inside, and is not once it grows by 1e-40", () => {
    expect([-1e-40, 0, 1e-40].map((by) => containsBall(wall, exact(center), grown(by)))).toEqual([true, true, false]);
  });

  test("is left to exact arithmetic, unlike one of half its radius", () => {
    expect([0.5, 1 - 1e-12, 1].map((share) => clearlyContains(wall)(center, share * radius))).toEqual([
      true,
      false,
      false,
    ]);
  });

  test("has the gap by which it shrinks", () => {
    for (const by of [-1e-13, 1e-13]) expect(nearGap(wall, exact(center), grown(by)) / -by).toBeCloseTo(1, 3);
  });
});

test("a disc is inside a conic when all of its rim is", () => {
  const { between, point } = seeded();
  const verdicts = [];
  for (let trial = 0; trial < 150; trial++) {
    const [constant, linear, center, radius] = [between(0, 4), point(2, -1, 1), point(2, -1, 1), between(0.1, 2)];
    // With one square that is positive, the least of f over the disc is on its rim.
    const square = [between(0.1, 1), between(-1, 1)];
    const f = (at) => at.reduce((sum, x, k) => sum + linear[k] * x - square[k] * x * x, constant);
    const least = Math.min(
      ...range(360).map((k) =>
        f([Math.cos, Math.sin].map((turn, at) => center[at] + radius * turn((k * Math.PI) / 180))),
      ),
    );
    if (Math.abs(least) < 0.01) continue;
    const wall = wallOf(constant, linear, square);
    expect(containsBall(wall, exact(center), Rational.of(radius))).toBe(least > 0);
    if (least < 0) expect(clearlyContains(wall)(center, radius)).toBe(false);
    verdicts.push(least > 0);
  }
  for (const verdict of [true, false]) expect(verdicts.filter((one) => one === verdict).length).toBeGreaterThan(40);
});
