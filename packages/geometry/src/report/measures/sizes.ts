import { radiusOf, type SphereRow } from "@phipack/core";
import type { Bed } from "../bed.js";

/** The diameters that 10%, 50% and 90% of the spheres' volume pass, as on a sieve curve. */
export interface Grading {
  readonly d10: number;
  readonly d50: number;
  readonly d90: number;
}

export interface SizeComparison {
  readonly reached: Grading;
  /** With the widest difference between the two sieve curves, as a share of the volume. Absent if a count is "any". */
  readonly asked?: Grading & { readonly difference: number };
}

/** Radii in ascending order, and the share of the volume up to and including each. */
interface Curve {
  readonly radii: Float64Array;
  readonly passing: Float64Array;
}

/** Returns a function that gives the curve of these rows, from how many spheres each has. */
function curvesOf(
  rows: readonly SphereRow[],
  dimension: number,
): (countOf: (row: number) => number) => Curve | undefined {
  const given = new Float64Array(rows.length).map((_, row) => radiusOf(rows[row]));
  const order = new Int32Array(rows.length).map((_, row) => row).sort((a, b) => given[a] - given[b]);
  const radii = given.map((_, at) => given[order[at]]);
  return (countOf) => {
    let total = 0;
    const passing = radii.map((radius, at) => {
      let volume = rows[order[at]].center ? 0 : countOf(order[at]);
      for (let k = 0; k < dimension; k++) volume *= radius / radii[radii.length - 1];
      total += volume;
      return total;
    });
    return total > 0 ? { radii, passing: passing.map((volume) => volume / total) } : undefined;
  };
}

function gradingOf({ radii, passing }: Curve): Grading {
  const [d10, d50, d90] = [0.1, 0.5, 0.9].map((share) => 2 * radii[passing.findIndex((passed) => passed >= share)]);
  return { d10, d50, d90 };
}

function widestDifference(a: Curve, b: Curve): number {
  let widest = 0;
  for (let i = 0, j = 0; i < a.radii.length && j < b.radii.length; ) {
    const radius = Math.min(a.radii[i], b.radii[j]);
    while (i < a.radii.length && a.radii[i] === radius) i++;
    while (j < b.radii.length && b.radii[j] === radius) j++;
    widest = Math.max(widest, Math.abs((i > 0 ? a.passing[i - 1] : 0) - (j > 0 ? b.passing[j - 1] : 0)));
  }
  return widest;
}

/** The sizes of the spheres placed, against those of some rows. */
export function compareSizes(bed: Bed, asked: readonly SphereRow[]): SizeComparison | undefined {
  const own = bed.arrangement.problem.spheres;
  const counts = new Int32Array(own.length);
  for (const row of bed.rows) counts[row]++;
  const curve = curvesOf(own, bed.dimension);
  const placed = curve((row) => counts[row]);
  if (!placed) return undefined;
  const reached = gradingOf(placed);
  if (asked.some(({ count }) => count === "any")) return { reached };
  const wanted = (asked === own ? curve : curvesOf(asked, bed.dimension))((row) => Number(asked[row].count ?? 1));
  return wanted
    ? { reached, asked: { ...gradingOf(wanted), difference: widestDifference(placed, wanted) } }
    : { reached };
}
