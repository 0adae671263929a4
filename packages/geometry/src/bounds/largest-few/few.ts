import { type AnyProblem, radiusOf } from "@phipack/core";
import { countListed, sphereOf } from "@phipack/core/internal";
import { leastDistance, leastPairGap, type Spaced } from "../items.js";
import { mayHold, widestHole } from "../rings.js";

/** No proof that takes in more spheres would end in time. */
const mostSpheres = 12;

/** The largest spheres of a problem, largest first. What is proved of them holds for all. */
export interface Few {
  readonly problem: AnyProblem;
  readonly spheres: readonly Spaced[];
  /** At `i·count + j`: no more than the distance that the two centres must keep. */
  readonly apart: Float64Array;
  /** Whether a sphere is like the one before it, so that the two may trade places. */
  isTwin(sphere: number): boolean;
}

/** Pins are left out, and so are spheres that could lie in a ring. */
export function largestFew(problem: AnyProblem): Few {
  const [pairGap, hole] = [leastPairGap(problem), widestHole(problem)];
  const spheres = [...problem.spheres.entries()]
    .filter(([, row]) => !row.center && row.count !== 0 && !mayHold(hole, radiusOf(row), pairGap))
    .sort(([, a], [, b]) => radiusOf(b) - radiusOf(a))
    .slice(0, mostSpheres)
    .flatMap(([at, row]) => {
      const count = Math.min(mostSpheres, countListed({ ...problem, spheres: [row] }));
      return new Array<Spaced>(count).fill(sphereOf(problem, at));
    })
    .slice(0, mostSpheres);
  return {
    problem,
    spheres,
    apart: Float64Array.from(spheres.flatMap((a) => spheres.map((b) => leastDistance(a, b, pairGap).low))),
    isTwin: (i) =>
      spheres[i].radius === spheres[i - 1]?.radius && spheres[i].wallClearance === spheres[i - 1].wallClearance,
  };
}
