// The relaxations for a ball. A cell bounds each centre's distance from the middle, and so the angle that each pair spans.
import { above, below, Interval } from "@phipack/core/internal";
import { type Cell, type ConflictTest, createTable, type Relaxation } from "./branch.js";
import type { Few } from "./few.js";

/** More than 2π and the rounding in a sum of a dozen angles. */
const fullTurn = 2 * Math.PI * (1 + 1e-14);
const sweeps = 40;

/** No more than sin²(θ/2), for the angle θ between points that are a and b from the middle and `apart` from each other. */
function leastHaversineAt(a: number, b: number, apart: number): number {
  const difference = above(Math.abs(a - b));
  const excess = below(below(apart - difference) * below(apart + difference));
  return apart > difference && excess > 0 ? below(excess / above(4 * a * b)) : 0;
}

/** The same for a cell. By the law of cosines, cos θ rises or is convex in each distance, so it is greatest at a corner. */
function leastHaversine(i: number, j: number, { low, high }: Cell, apart: number): number {
  return Math.min(
    leastHaversineAt(low[i], low[j], apart),
    leastHaversineAt(low[i], high[j], apart),
    leastHaversineAt(high[i], low[j], apart),
    leastHaversineAt(high[i], high[j], apart),
  );
}

/**
 * No more than that θ, or more than half a turn if there is none. The angle is halved four times, and the series for the arcsine, whose
 * terms are all positive, is cut short. No step cancels digits, so the last factor covers the rounding of them all.
 */
function leastAngle(haversine: number): number {
  if (haversine > 1) return (fullTurn / 2) * above(haversine);
  if (haversine < 1e-100) return 0;
  let s = haversine;
  for (let step = 0; step < 4; step++) s /= 2 * (1 + Math.sqrt(1 - s));
  return 32 * Math.sqrt(s) * (1 + s * (1 / 6 + s * (3 / 40 + s * (5 / 112 + (s * 35) / 1152)))) * (1 - 1e-14);
}

/** In a circle, the spheres of a ring about the middle cannot span more than a full turn between them. */
function createRingTest({ spheres: { length: count }, apart }: Few): ConflictTest {
  const update = createTable({ count, axes: 1 }, (i, j, cell) =>
    i === j ? 0 : leastAngle(leastHaversine(i, j, cell, apart[i * count + j])),
  );
  const [turned, before] = [new Float64Array(count), new Int32Array(count)];
  return (order, cell) => {
    const angles = update(order.length, cell);
    let [ring, most]: [number[] | undefined, number] = [undefined, fullTurn];
    for (let first = 0; first < order.length - 1; first++) {
      turned[first] = 0;
      for (let last = first + 1; last < order.length; last++) {
        turned[last] = -1;
        for (let at = first; at < last; at++) {
          const angle = turned[at] + angles[order[at] * count + order[last]];
          if (angle <= turned[last]) continue;
          turned[last] = angle;
          before[last] = at;
        }
        const round = turned[last] + angles[order[last] * count + order[first]];
        if (round <= most) continue;
        [ring, most] = [[order[first]], round];
        for (let at = last; at > first; at = before[at]) ring.push(order[at]);
      }
    }
    return ring;
  };
}

/**
 * In any dimension, a sum of the directions of the centres has a squared length Σ w_i·w_j·cos θ_ij that is not negative.
 * Weights w ≥ 0 that would make it so are sought by coordinate descent.
 */
function createDirectionTest({ spheres: { length: count }, apart }: Few): ConflictTest {
  const update = createTable({ count, axes: 1 }, (i, j, cell) =>
    i === j ? 1 : above(1 - 2 * Math.min(leastHaversine(i, j, cell, apart[i * count + j]), 2)),
  );
  return (order, cell) => {
    const cosines = update(order.length, cell);
    const weights = order.map(() => 1);
    for (let sweep = 0; sweep < sweeps; sweep++) {
      for (let i = 0; i < order.length; i++) {
        let pull = weights[i];
        for (let j = 0; j < order.length; j++) pull -= cosines[i * count + j] * weights[j];
        weights[i] = Math.max(pull, 0);
      }
    }
    let squared = 0;
    for (let i = 0; i < order.length; i++) {
      for (let j = 0; j < order.length; j++) {
        const term = above(above(cosines[i * count + j] * weights[i]) * weights[j]);
        squared = above(squared + term);
      }
    }
    return squared < 0 ? order.filter((sphere) => weights[sphere] > 0) : undefined;
  };
}

/** For spheres each of which may fit alone. */
export function inBall(few: Few, radius: Interval): Relaxation {
  const { spheres, problem, isTwin } = few;
  const farthest = spheres.map((own) => radius.minus(Interval.of(own.radius)).minus(Interval.of(own.wallClearance)));
  const common = {
    count: spheres.length,
    axes: 1,
    root: { low: new Float64Array(spheres.length), high: Float64Array.from(farthest, ({ high }) => Math.max(high, 0)) },
    guess: ({ high }: Cell) => high,
  };
  if (problem.dimension > 2) {
    return { ...common, places: ({ length }) => [length, length], createTest: () => createDirectionTest(few) };
  }
  return {
    ...common,
    // The order begins at the largest sphere, and twins follow each other in it. Of two mirror images, one will do.
    places(order) {
      const next = order.length;
      if (next === 2 && !(spheres.length > 3 && isTwin(3))) return [2, 2];
      return [isTwin(next) ? order.indexOf(next - 1) + 1 : 1, next];
    },
    createTest: () => createRingTest(few),
  };
}
