import { Rational } from "@phipack/core";
import { ClassGaps } from "@phipack/core/internal";
import { sortIntoBins } from "./bins.js";
import { type Balls, BoxTree, floatGap } from "./box-tree.js";
import { distanceAlong, type ExactSpace } from "./cell.js";
import { type Gap, withSign } from "./gap.js";
import type { Written } from "./written.js";

const zero = new Rational(0n);

/** Two spheres are apart, or one lies in the other's hole. Their gap is that of whichever comes nearest to the truth. */
function exactGap(written: Written, { periods }: ExactSpace, i: number, j: number, clearance: Rational): number {
  const apart = written.radius(i).plus(written.radius(j)).plus(clearance);
  const squared = periods.reduce<Rational>((sum, period, k) => {
    if (written.agreeAlong(i, j, k)) return sum;
    return sum.plus(distanceAlong(written.center(i)[k], written.center(j)[k], period).squared());
  }, zero);
  const distance = Math.sqrt(squared.toNumber());
  const inHole = (ring: number, inner: number): number => {
    const play = written.hole(ring)?.minus(written.radius(inner)).minus(clearance);
    if (!play) return -Infinity;
    if (play.sign() < 0) return withSign(play.toNumber() - distance, false);
    const spare = play.squared().minus(squared);
    return withSign(spare.toNumber() / (distance + play.toNumber()), spare.sign() >= 0);
  };
  const excess = squared.minus(apart.squared());
  const outside = withSign(excess.toNumber() / (distance + apart.toNumber()), excess.sign() >= 0);
  return outside >= 0 ? outside : Math.max(outside, inHole(i, j), inHole(j, i));
}

/** The spheres, each grown by its row's halo and at its image in the cell. */
function floatBalls({ spheres, centers }: Written, space: ExactSpace, halos: readonly number[]): Balls {
  const periods = Float64Array.from(space.periods, (period) => period?.toNumber() ?? 0);
  const radii = new Float64Array(spheres.length).map((_, i) => spheres[i].radius + halos[spheres[i].group]);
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
  const { arrangement, centers, spheres } = written;
  const { spheres: rows, clearance: stated } = arrangement.problem;
  const { pair = 0, pairs = [], classes = [] } = stated ?? {};
  const classGaps = new ClassGaps(stated);
  // No clearance but those in `pairs` is wider than two halos, so no gap is less than that between two grown balls.
  const halos = rows.map((row) => (row.class === undefined ? pair : classGaps.widest(row.class)) / 2);
  const balls = floatBalls(written, space, halos);
  const count = balls.radii.length;
  const largest = (values: Float64Array): number => values.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
  const extent = Math.max(largest(centers), largest(balls.periods)) + largest(balls.radii);
  const hasRings = rows.some(({ innerDiameter }) => innerDiameter !== undefined);
  const rounding = (hasRings ? 6e-15 : 3e-15) * arrangement.problem.dimension * extent;
  const { pins, bins } = sortIntoBins(arrangement, (i) => spheres[i].group);
  if (bins.length === 0) return undefined;
  const pinTree = new BoxTree(balls, pins);
  const pinned = new Set(pins);

  let worst: { i: number; j: number; clearance: Rational } | undefined;
  let least = ceiling;
  /** `grown` is the gap between the two balls, and `wanted` is the clearance as a double. */
  const consider = (i: number, j: number, grown: number, wanted: number, clearance: Rational): void => {
    const [first, second] = [spheres[i], spheres[j]];
    let float = grown + (halos[first.group] + halos[second.group] - wanted);
    if (float < 0) {
      // Only the larger can hold the other. Between the two ways of being clear lie its wall and the other's width.
      const [ring, inner] = first.radius > second.radius ? [first, second] : [second, first];
      const { innerDiameter } = rows[ring.group];
      const thickness = innerDiameter === undefined ? Infinity : ring.radius - innerDiameter / 2;
      float = Math.max(float, -float - thickness - 2 * (inner.radius + wanted));
    }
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
    consider(i, j, floatGap(balls, i, balls, j), gap, written.listedClearance("pairs", entry));
  }
  const common = written.clearance("pair");
  // Once an overlap is far beyond rounding, pairs that only tie with it are skipped: there could be count² of them.
  const window = (): number => (least < -1e6 * rounding ? least - rounding : least + rounding);
  const byClass = classes.map((_, entry) => written.listedClearance("classes", entry));
  const visit = (i: number, j: number, grown: number): void => {
    if (listed.size > 0 && listed.has(i * count + j)) return;
    const entry =
      classes.length > 0 ? classGaps.entryFor(rows[spheres[i].group].class, rows[spheres[j].group].class) : undefined;
    if (entry === undefined) consider(i, j, grown, pair, common);
    else consider(i, j, grown, classes[entry][2], byClass[entry]);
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
