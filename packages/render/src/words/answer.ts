import {
  type AnyArrangement,
  binCount,
  isPinned,
  placedRows,
  radiusOf,
  type SolutionRecord,
  tallyRows,
} from "@phipack/core";
import { aimOf } from "@phipack/core/internal";
import { formatCount, formatNumber, plural } from "./numbers.js";

type Result = AnyArrangement & SolutionRecord;

const nounOf = ({ problem }: AnyArrangement): string => (problem.dimension === 2 ? "circle" : "sphere");

/** So many spheres of one size and label. */
export interface Lot {
  readonly count: number;
  readonly radius: number;
  readonly label: string | undefined;
}

/** The spheres that were on offer and are not placed, from the largest to the smallest. */
export function leftOverLots(solution: AnyArrangement): Lot[] {
  const lots = new Map<string, Lot>();
  for (const [at, { leftOver }] of tallyRows(solution).entries()) {
    if (leftOver === 0) continue;
    const [radius, label] = [radiusOf(solution.problem.spheres[at]), solution.problem.spheres[at].label];
    const key = `${radius} ${label ?? ""}`;
    lots.set(key, { count: leftOver + (lots.get(key)?.count ?? 0), radius, label });
  }
  return [...lots.values()].sort((a, b) => b.radius - a.radius);
}

/** Such as "37 circles placed, 13 left over" or "75 spheres in 5 containers, plus 2 pinned". */
export function describeCount(solution: AnyArrangement, leftOver: readonly Lot[]): string {
  const { problem, spheres } = solution;
  const { dimension } = problem;
  const noun = nounOf(solution);
  const pinned = placedRows(solution).filter((row) => isPinned(problem, row)).length;
  const placed = spheres.length - pinned;
  const left = leftOver.reduce((sum, { count }) => sum + count, 0);
  const aim = aimOf(problem);
  const parts = [plural(placed, noun)];
  if (aim === "value") parts[0] += " placed";
  if (aim === "bins") parts[0] += ` in ${plural(binCount(solution), "container")}`;
  if (dimension > 3) parts[0] += `${aim === "bins" ? " of" : " in"} ${dimension} dimensions`;
  if (left > 0) parts.push(`${formatCount(left)} left over`);
  if (pinned > 0) parts.push(`plus ${formatCount(pinned)} pinned`);
  return parts.join(", ");
}

/** How much of the containers is used, and how far the answer may be from the best. */
export function describeMerit({ problem, density, value, upperBound, bins, leastBins }: Result): string[] {
  const aim = aimOf(problem);
  const facts: string[] = [];
  if (typeof density === "number") {
    const share = `${formatNumber(100 * density, 3)}%`;
    facts.push(aim === "value" || aim === "bins" ? `${share} used` : `density ${share}`);
  }
  if (typeof value === "number" && typeof upperBound === "number") {
    if (problem.spheres.some((row) => row.value !== undefined)) {
      facts.push(`value ${formatNumber(value)}${value < upperBound ? ` of at most ${formatNumber(upperBound)}` : ""}`);
    }
    if (value >= upperBound) facts.push("proved best");
  }
  if (typeof bins === "number" && typeof leastBins === "number") {
    facts.push(bins > leastBins ? `at least ${plural(leastBins, "container")} needed` : "proved best");
  }
  return facts;
}

/** How many spheres each copy of the container holds besides the pinned ones. Empty unless the goal has bins. */
export function describeBins(solution: AnyArrangement, pinned: readonly boolean[]): string[] {
  if (aimOf(solution.problem) !== "bins") return [];
  const counts = new Array<number>(binCount(solution)).fill(0);
  for (const [at, { bin = 0 }] of solution.spheres.entries()) if (!pinned[at]) counts[bin]++;
  return counts.map((count) => plural(count, nounOf(solution)));
}
