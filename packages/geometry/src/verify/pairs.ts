import { Rational } from "@phipack/core";
import { sortIntoBins } from "./bins.js";
import { type Balls, BoxTree, floatGap } from "./box-tree.js";
import { distanceAlong, type ExactSpace } from "./cell.js";
import { type Gap, withSign } from "./gap.js";
import type { Written } from "./written.js";

const zero = new Rational(0n);

function exactGap(written: Written, { periods }: ExactSpace, i: number, j: number, clearance: Rational): number {
  const apart = written.radius(i).plus(written.radius(j)).plus(clearance);
  const squared = periods.reduce<Rational>((sum, period, k) => {
    if (written.agreeAlong(i, j, k)) return sum;
    return sum.plus(distanceAlong(written.center(i)[k], written.center(j)[k], period).squared());
  }, zero);
  const excess = squared.minus(apart.squared());
  return withSign(excess.toNumber() / (Math.sqrt(squared.toNumber()) + apart.toNumber()), excess.sign() >= 0);
}

/** The spheres grown by half the pair clearance, each at its image in the cell. */
function floatBalls({ spheres, centers }: Written, space: ExactSpace, pair: number): Balls {
  const periods = Float64Array.from(space.periods, (period) => period?.toNumber() ?? 0);
  const radii = new Float64Array(spheres.length).map((_, i) => spheres[i].radius + pair / 2);
  const inCell = (x: number, at: number): number => {
    const period = periods[at % periods.length];
    return period === 0 || (x >= 0 && x < period) ? x : ((x % period) + period) % period;
  };
  return { centers: periods.some(Boolean) ? centers.map(inCell) : centers, radii, periods };
}

/**
 * The pair with the least gap, if that is below `ceiling`. A pinned sphere is in every bin, and may cross another that
 * is pinned. Floating point decides a pair only when its gap is several times the worst rounding error; the others are
 * decided in rationals.
 */
export function worstPair(written: Written, space: ExactSpace, ceiling: number): Gap | undefined {
  const { arrangement, centers } = written;
  const { pair = 0, pairs = [] } = arrangement.problem.clearance ?? {};
  const balls = floatBalls(written, space, pair);
  const count = balls.radii.length;
  const largest = (values: Float64Array): number => values.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
  const extent = Math.max(largest(centers), largest(balls.periods)) + largest(balls.radii);
  const rounding = 3e-15 * arrangement.problem.dimension * extent;
  const { pins, bins } = sortIntoBins(arrangement, (i) => written.spheres[i].group);
  if (bins.length === 0) return undefined;
  const pinTree = new BoxTree(balls, pins);
  const pinned = new Set(pins);

  let worst: { i: number; j: number; clearance: Rational } | undefined;
  let least = ceiling;
  const consider = (i: number, j: number, float: number, clearance: Rational): void => {
    const gap = Math.abs(float) > rounding ? float : exactGap(written, space, i, j, clearance);
    if (gap > least || (gap === least && (!worst || i > worst.i || (i === worst.i && j > worst.j)))) return;
    least = gap;
    worst = { i, j, clearance };
  };
  const listed = new Set<number>();
  for (const [entry, [a, b, gap]] of pairs.entries()) {
    const [i, j] = [Math.min(a, b), Math.max(a, b)];
    // A sphere that is missing is a fault of its own.
    if (j >= count || (pinned.has(i) && pinned.has(j))) continue;
    listed.add(i * count + j);
    consider(i, j, floatGap(balls, i, balls, j) + pair - gap, written.pairClearance(entry));
  }
  const common = written.clearance("pair");
  // Once an overlap is far beyond rounding, pairs that only tie with it are skipped: there could be count² of them.
  const window = (): number => (least < -1e6 * rounding ? least - rounding : least + rounding);
  const visit = (i: number, j: number, float: number): void => {
    if (listed.size === 0 || !listed.has(i * count + j)) consider(i, j, float, common);
  };
  for (const members of bins) {
    const tree = new BoxTree(balls, members);
    tree.forNearPairs(window, visit);
    tree.forNearPairs(window, visit, pinTree);
  }
  if (!worst) return undefined;
  const { i, j, clearance } = worst;
  return { gap: Math.abs(least) < 1e6 * rounding ? exactGap(written, space, i, j, clearance) : least, spheres: [i, j] };
}
