import type { AnyProblem, AnySolution, ContainerPlugin, GoalSolution } from "@phipack/core";
import type { Aim } from "@phipack/core/internal";
import { aimOf } from "@phipack/core/internal";
import { plural, rounded } from "./text.js";

/** Any solution, with the figures that only some goals have. */
type Figures = Omit<GoalSolution, "format" | "problem" | "spheres"> & Pick<AnySolution, "problem" | "spheres">;

/** How one kind of answer is put into words. */
export interface Wording {
  /** The answer in a few words, for the live line. */
  brief(solution: Figures, container: ContainerPlugin): string;
  /** The summary's rows on the answer and its bound. */
  rows(solution: Figures): string[][];
  /** Why the run stopped, if the answer met its bound. */
  readonly optimal: string;
  /** Positive if the answer misses the target, and then whether the bound puts the target out of reach. */
  shortOf?(solution: Figures, target: number): { readonly by: number; readonly proof: string | false };
}

/** The spheres' share of the room, as it is put for a particle bed or else for material. */
function used({ density, problem }: Figures): string[] {
  const { periodic, structure }: AnyProblem = problem;
  if (periodic || structure) return ["density", `${rounded(density, 4)}, porosity ${rounded(1 - density, 4)}`];
  return ["material used", `${rounded(100 * density, 4)}%`];
}

const proved = (isMet: boolean): string => (isMet ? ", proved best" : "");

const wordings: Record<Aim, Wording> = {
  size: {
    brief: ({ size }, { sizeName }) => `${sizeName} ${rounded(size, 9)}`,
    rows: ({ density, lowerBound }) => [
      ["density", rounded(density, 4)],
      ["lower bound", String(lowerBound)],
    ],
    optimal: "proved best: the size met the lower bound, so it is optimal",
    shortOf: ({ size, lowerBound = 0 }, target) => ({
      by: size - target,
      proof: target < lowerBound && "below the lower bound",
    }),
  },
  layout: {
    brief: () => "all fit",
    rows: (solution) => [used(solution)],
    optimal: "every sphere fits",
  },
  value: {
    brief: ({ spheres, value = 0 }) => `${spheres.length} placed, value ${rounded(value, 7)}`,
    rows(solution) {
      const { value = 0, upperBound = 0, problem } = solution;
      // With one row, the bound is best said as a count.
      const each = problem.spheres.length === 1 && value / solution.spheres.length;
      const asCount = each ? ` (${plural(Math.round(upperBound / each), "sphere")})` : "";
      return [
        used(solution),
        ["value", rounded(value, 10) + proved(value >= upperBound)],
        ["upper bound", rounded(upperBound, 10) + asCount],
      ];
    },
    optimal: "the value met the upper bound",
    shortOf: ({ value = 0, upperBound = 0 }, target) => ({
      by: target - value,
      proof: target > upperBound && "above the upper bound",
    }),
  },
  bins: {
    brief: ({ bins = 1 }) => plural(bins, "container"),
    rows: (solution) => [
      ["containers", solution.bins + proved(solution.bins === solution.leastBins)],
      ["lower bound", plural(solution.leastBins ?? 1, "container")],
      used(solution),
    ],
    optimal: "the number of containers met the lower bound",
    shortOf: ({ bins = 1, leastBins = 1 }, target) => ({
      by: bins - target,
      proof: target < leastBins && "below the lower bound",
    }),
  },
};

export function wordingOf({ problem }: AnySolution): Wording {
  return wordings[aimOf(problem)];
}
