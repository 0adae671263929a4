import { expect, test } from "vitest";
import { BoxTree } from "../../src/verify/box-tree.js";
import { distance, near, range, seeded } from "../naive.js";

function cloud(periods) {
  const { between, point } = seeded(periods.length);
  const centers = range(90).map(() => point(periods.length, 0, 10));
  const radii = range(90).map(() => 2 * between(0, 1) ** 4);
  const balls = {
    centers: Float64Array.from(centers.flat()),
    radii: Float64Array.from(radii),
    periods: Float64Array.from(periods),
  };
  const pairs = range(90).flatMap((i) =>
    range(90)
      .slice(i + 1)
      .map((j) => [i, j, distance(centers[i], centers[j], periods) - radii[i] - radii[j]]),
  );
  return { balls, pairs };
}

function visited(tree, window, other) {
  const found = [];
  tree.forNearPairs(
    () => window,
    (...pair) => found.push(pair),
    other,
  );
  return found.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
}

test.each([[[0, 0]], [[10, 10]], [[0, 10, 0]]])(
  "the near pairs are those of a double loop, with periods %j",
  (periods) => {
    const { balls, pairs } = cloud(periods);
    const expected = pairs.filter(([, , gap]) => gap <= 0.5);
    expect(expected.length).toBeGreaterThan(20);
    expect(visited(new BoxTree(balls, range(90)), 0.5)).toEqual(expected.map((pair) => near(pair)));

    const [even, odd] = [0, 1].map(
      (rest) =>
        new BoxTree(
          balls,
          range(90).filter((i) => i % 2 === rest),
        ),
    );
    expect(visited(even, 0.5, odd)).toEqual(expected.filter(([i, j]) => (i + j) % 2).map((pair) => near(pair)));
    expect(visited(even, 0.5, new BoxTree(balls, []))).toEqual([]);
  },
);

test("a window that shrinks finds the least gap in few visits", () => {
  const { balls, pairs } = cloud([0, 0]);
  const gaps = [Infinity];
  new BoxTree(balls, range(90)).forNearPairs(
    () => gaps.at(-1),
    (_i, _j, gap) => gaps.push(gap),
  );
  expect(gaps.at(-1)).toBeCloseTo(Math.min(...pairs.map(([, , gap]) => gap)), 12);
  expect(gaps.length).toBeLessThan(30);
});

test("balls that share a centre, or crowd towards a point, are all paired", () => {
  for (const x of [() => 1, (i) => 2 ** -i]) {
    const centers = Float64Array.from(range(40).flatMap((i) => [x(i), 0]));
    const balls = { centers, radii: new Float64Array(40).fill(1), periods: new Float64Array(2) };
    expect(visited(new BoxTree(balls, range(40)), 0)).toHaveLength((40 * 39) / 2);
  }
});
