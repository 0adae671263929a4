import { describe, expect, test } from "vitest";
import { PinTree } from "../../src/pins/pin-tree.js";
import { withPins } from "../../src/pins/pin-walls.js";
import { pinExtent, splitPins } from "../../src/pins/split.js";
import { distance, expectDerivatives, leastPhi, range, readWall, seeded } from "../naive.js";

test("pins are taken out of the numbering, and keep the widest clearance that a free sphere asks of them", () => {
  const spheres = [
    { radius: 1, center: [0, -9] },
    { radius: 2, count: 2 },
    { diameter: 6, center: [5, 5] },
  ];
  const split = splitPins({
    spheres,
    clearance: {
      pair: 0.5,
      pairs: [
        [1, 2, 7],
        [3, 1, 2],
        [0, 3, 99],
      ],
    },
  });
  expect(split.spheres.map(({ radius }) => radius)).toEqual([2, 2]);
  expect(split.pairs).toEqual([[0, 1, 7]]);
  expect(split.pins).toEqual([
    { center: [0, -9], reach: 1.5 },
    { center: [5, 5], reach: 5, leeway: expect.any(Function) },
  ]);
  expect([0, 1].map(split.pins[1].leeway)).toEqual([0, 1.5]);
  expect(pinExtent(split.pins)).toBe(9);
});

test.each([[[0, 0]], [[10, 10]], [[10, 0, 10]]])("the tree finds the nearest surface, with periods %j", (periods) => {
  const { between, point } = seeded();
  const n = periods.length;
  const balls = range(60).map(() => [...point(n, 0, 10), between(0, 1) ** 4 * 3]);
  const tree = new PinTree(balls);
  for (let trial = 0; trial < 40; trial++) {
    const from = point(n, 0, 10);
    const gaps = balls.map((ball) => distance(from, ball.slice(0, n), periods) - ball[n]);
    expect(tree.nearest(Float64Array.from(from), Float64Array.from(periods))).toBe(
      balls[gaps.indexOf(Math.min(...gaps))],
    );
    expect(tree.distance).toBeCloseTo(Math.min(...gaps), 12);
  }
});

describe("the walls of pins", () => {
  const square = { dimension: 2, walls: [], bounds: () => ({ low: [0, 0], high: [4, 4] }) };
  const setting = { unit: 2, sizeUnit: 2, radii: Float64Array.of(1), lowerBound: 4 };
  const problem = { dimension: 2, size: 8, clearance: { lid: 0.5 } };
  const wallsOf = (pins, cell) => withPins(square, problem, pins, { ...setting, cell }).walls;

  test.each([
    ["in open space", square, undefined, [], 1],
    ["in a cell that grows", square, { fixed: [4, 0], growth: [0, 1] }, [4, 5], 1],
    ["in a drawing, with which they scale", { ...square, boundary: {} }, undefined, [], 5 / 4],
  ])("give the gap to the nearest, and its derivatives, %s", (_, shape, cell, periods, stretch) => {
    const { between, point } = seeded();
    const pins = range(12).map(() => ({ center: point(2, 0, 8), reach: between(0.2, 2) }));
    const { walls } = withPins(shape, problem, pins, { ...setting, cell });
    const scale = stretch / setting.unit;
    for (let trial = 0; trial < 15; trial++) {
      const from = point(2, -3, 7);
      const gaps = pins.map(
        ({ center, reach }) =>
          distance(
            from,
            center.map((x) => x * scale),
            periods,
            2,
          ) -
          reach * scale,
      );
      // A sphere of radius 1 reaches 1.25 towards the lid, but pins ask for no such clearance.
      expect(leastPhi(walls, from, { size: 5, reach: 1.25 })).toBeCloseTo(Math.min(...gaps) - 1, 12);
      for (const wall of walls) expectDerivatives(wall, from, 5);
    }
  });

  test.each([
    [
      "two pins",
      [
        [0, 0],
        [6, 0],
      ],
      undefined,
    ],
    ["a pin and its image", [[0, 0]], { fixed: [3, 0], growth: [0, 0] }],
  ])("push from both sides on a sphere between %s", (_, centers, cell) => {
    const walls = wallsOf(
      centers.map((center) => ({ center, reach: 1 })),
      cell,
    );
    const touched = walls.map((wall) => readWall(wall, [1.5, 0], { reach: 1.25 })).filter(({ phi }) => phi === 0);
    expect(touched.map(({ gradient }) => gradient[0]).sort()).toEqual([-1, 1]);
  });

  test("give a unit gradient at a pin's centre", () => {
    expect(readWall(wallsOf([{ center: [2, 2], reach: 1 }])[0], [1, 1]).gradient).toEqual([0, 1]);
  });

  test("keep random points out", () => {
    const { sample } = withPins(square, problem, [{ center: [4, 4], reach: 3 }], setting);
    const [{ random }, out] = [seeded(), new Float64Array(2)];
    const distances = range(300).map(() => {
      sample(4, random, out);
      return distance(out, [2, 2]);
    });
    expect(Math.min(...distances)).toBeGreaterThanOrEqual(1.5);
    expect(Math.min(...distances)).toBeLessThan(1.55);
  });
});
