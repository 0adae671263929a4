// Solves a planted problem, and holds what is said of it against the packing that it was made from.
import { binCount, pow } from "@phipack/core";
import { type SolveOptions, solve } from "@phipack/solver";
import {
  builtins,
  checkFigures,
  type GoalSolution,
  isInputError,
  NoPackingError,
  type PlacedSphere,
  verify,
} from "phipack";
import type { Planted } from "../problems/planted.js";

export interface Judgement {
  /** A claim that the planted packing contradicts. */
  readonly falseClaim?: string;
  /** The share by which the answer is worse than that packing, if that is a simple layout. */
  readonly behind: number;
}

/** The most that an answer may be behind. */
export const allowed = 0.01;

/** The value of some spheres. Those of a row are multiplied, and the least are added first, to keep the rounding low. */
function worthOf({ problem }: Planted, spheres: readonly PlacedSphere[]): number {
  const n = problem.dimension;
  const unitBall = (k: number): number => (k < 2 ? 1 + k : (2 * Math.PI * unitBall(k - 2)) / k);
  const totals = problem.spheres.map(({ value }, row) => {
    const own = spheres.filter((sphere) => sphere.row === row);
    return own.length && own.length * (value ?? unitBall(n) * pow(own[0].radius, n));
  });
  return totals.sort((a, b) => a - b).reduce((sum, total) => sum + total);
}

/** A run whose goal takes a target stops once it is as good as it needs to be. A `fit` that fails is as far behind as the container that it needed. */
export async function judge(known: Planted, options: Partial<SolveOptions<GoalSolution>>): Promise<Judgement> {
  const { problem, size, spheres, family } = known;
  if (!verify(known).feasible) throw new Error("The planted packing is not feasible.");
  const countOf = (all: readonly PlacedSphere[]): number =>
    all.filter(({ row = 0 }) => !problem.spheres[row].center).length;
  const [value, bins] = [worthOf(known, spheres), binCount(known)];
  // Beside a pin of a huge value, a target cannot tell one count from another.
  const mayStop = problem.spheres.length === 1 || family === "grown";
  const target = {
    smallest: size * (1 + allowed),
    fit: undefined,
    cheapest: undefined,
    largest: undefined,
    fill: mayStop ? value * (1 - 1e-12) : undefined,
    fewest: bins,
  }[problem.goal];
  const plugins = [...builtins, ...(options.plugins ?? [])];
  const claims: string[] = [];
  let behind = Infinity;
  try {
    const solution = await solve(problem, {
      ...options,
      plugins,
      target,
      onProgress(event) {
        const isClaim = event.type === "warning" && ["unproved", "bad-plugin", "no-room"].includes(event.code ?? "");
        if (isClaim) claims.push(event.message);
      },
    });
    const { lowerBound = 0, upperBound = Infinity, leastBins = 0 } = solution;
    if (lowerBound > size) claims.push(`lowerBound ${lowerBound} is above ${size}`);
    if (upperBound < value * (1 - 1e-13)) claims.push(`upperBound ${upperBound} is below ${value}`);
    if (leastBins > bins) claims.push(`leastBins ${leastBins} is above ${bins}`);
    const placed = countOf(solution.spheres) / countOf(spheres);
    const isOneRow = problem.spheres.filter(({ center }) => !center).length === 1;
    if (solution.stopReason === "optimal" && isOneRow && placed < 1) claims.push("fewer spheres are called optimal");
    if (!verify(solution).feasible) claims.push("the solution is not feasible");
    claims.push(...checkFigures(solution, { plugins }).notices.map(({ message }) => message));
    behind = Math.max(solution.size / size - 1, 1 - placed, binCount(solution) / bins - 1);
  } catch (error) {
    if (isInputError(error) || (error instanceof NoPackingError && error.isProved)) claims.push(error.message);
    else if (!(error instanceof NoPackingError)) throw error;
    else if (error.nearest) behind = error.nearest.size / size - 1;
  }
  return { falseClaim: claims[0], behind: family === "grown" ? 0 : behind };
}
