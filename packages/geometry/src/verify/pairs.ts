import { type AnyArrangement, isPinned, type Rational } from "@phipack/core";
import { BoxTree } from "./box-tree.js";
import { type Gap, withSign } from "./gap.js";
import type { Written } from "./written.js";

function exactGap(written: Written, i: number, j: number, clearance: Rational): number {
  const apart = written.radius(i).plus(written.radius(j)).plus(clearance);
  const other = written.center(j);
  const squared = written
    .center(i)
    .map((x, k) => x.minus(other[k]).squared())
    .reduce((sum, term) => sum.plus(term));
  const excess = squared.minus(apart.squared());
  return withSign(excess.toNumber() / (Math.sqrt(squared.toNumber()) + apart.toNumber()), excess.sign() >= 0);
}

/** The pinned spheres, and the others by bin. */
function sortIntoBins({ problem, spheres }: AnyArrangement, written: Written): { pins: number[]; bins: number[][] } {
  const pins: number[] = [];
  const bins = new Map<number, number[]>();
  for (const [i, { bin = 0 }] of spheres.entries()) {
    if (isPinned(problem, written.spheres[i].group)) pins.push(i);
    else if (!bins.get(bin)?.push(i)) bins.set(bin, [i]);
  }
  return { pins, bins: [...bins.values()] };
}

/**
 * The pair with the least gap, if that is below `ceiling`. A pinned sphere is in every bin, and may cross another that
 * is pinned. Floating point decides a pair only when its gap is many times the worst rounding error; the others are
 * decided in rationals.
 */
export function worstPair(
  arrangement: AnyArrangement,
  written: Written,
  centers: Float64Array,
  ceiling: number,
): Gap | undefined {
  const { pair = 0, pairs = [] } = arrangement.problem.clearance ?? {};
  const radii = Float64Array.from(written.spheres, (sphere) => sphere.radius + pair / 2);
  const largest = (values: Float64Array): number => values.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
  const rounding = 2e-15 * arrangement.problem.dimension * (largest(centers) + largest(radii));
  const { pins, bins } = sortIntoBins(arrangement, written);
  if (bins.length === 0) return undefined;
  const pinTree = new BoxTree(centers, radii, pins);
  const pinned = new Set(pins);

  let worst: Gap | undefined;
  let least = ceiling;
  const consider = (i: number, j: number, rough: number, clearance: () => Rational): void => {
    const gap = Math.abs(rough) > 4 * rounding ? rough : exactGap(written, i, j, clearance());
    if (gap >= least) return;
    least = gap;
    worst = { gap, spheres: [i, j] };
  };
  const special = new Set<number>();
  for (const [entry, [a, b, gap]] of pairs.entries()) {
    const [i, j] = [Math.min(a, b), Math.max(a, b)];
    // A sphere that is missing is a fault of its own.
    if (j >= radii.length || (pinned.has(i) && pinned.has(j))) continue;
    special.add(i * radii.length + j);
    consider(i, j, pinTree.gap(i, j) + pair - gap, () => written.pairClearance(entry));
  }
  const common = written.clearance("pair");
  // Once there is a plain overlap, ties with it are not worth a visit: there could be count² of them.
  const window = (): number => (least < -1e6 * rounding ? least - rounding : least + rounding);
  const visit = (i: number, j: number, rough: number): void => {
    if (!special.has(i * radii.length + j)) consider(i, j, rough, () => common);
  };
  for (const members of bins) {
    new BoxTree(centers, radii, members).forNearPairs(window, visit);
    pinTree.forNearPairs(window, visit, members);
  }
  return worst;
}
