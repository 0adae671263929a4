import type { Arrangement, Rational } from "@phipack/core";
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

/**
 * The pair with the least gap, if that is below `ceiling`. Floating point decides a pair only when its gap is many
 * times the worst rounding error; the others are decided in rationals.
 */
export function worstPair(
  arrangement: Arrangement,
  written: Written,
  centers: Float64Array,
  ceiling: number,
): Gap | undefined {
  const { pair = 0, pairs = [] } = arrangement.problem.clearance ?? {};
  const radii = Float64Array.from(written.spheres, (sphere) => sphere.radius + pair / 2);
  const largest = (values: Float64Array): number => values.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
  const rounding = 2e-15 * arrangement.problem.dimension * (largest(centers) + largest(radii));
  const tree = new BoxTree(centers, radii);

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
    special.add(i * radii.length + j);
    consider(i, j, tree.gap(i, j) + pair - gap, () => written.pairClearance(entry));
  }
  const common = written.clearance("pair");
  // Once there is a plain overlap, ties with it are not worth a visit: there could be count² of them.
  const window = (): number => (least < -1e6 * rounding ? least - rounding : least + rounding);
  tree.forNearPairs(window, (i, j, rough) => {
    if (!special.has(i * radii.length + j)) consider(i, j, rough, () => common);
  });
  return worst;
}
