// Spheres whose radii are all multiplied by one factor, as an ordinary problem.
import { placedRows } from "../problem/placed.js";
import { type AnyProblem, type Order, radiusOf, type SphereRow } from "../problem/problem.js";
import type { Plan } from "../problem/solution.js";
import { objectiveOf } from "./goal.js";

/** A written radius may differ from the product of its row's and the scale by this share. */
export const scaleDoubt = 1e-14;

/** A pin keeps its radius. Fifteen digits drop the rounding error of the product, so that 3 × 0.1 is 0.3. */
export function scaledRadius(row: SphereRow, scale: number): number {
  return row.center ? radiusOf(row) : Number((radiusOf(row) * scale).toPrecision(15));
}

function withRadii<Given extends Order>(problem: Given, radiusFor: (row: SphereRow, at: number) => number): Given {
  const spheres = problem.spheres.map((row, at) =>
    row.center ? row : { ...row, diameter: undefined, radius: radiusFor(row, at) },
  );
  return { ...problem, goal: "fit", spheres };
}

/** The problem of fitting the spheres at this scale. */
export function withScale(problem: AnyProblem, scale: number): AnyProblem {
  return withRadii(problem, (row) => scaledRadius(row, scale));
}

/** A plan of scaled spheres, with the problem of fitting them as they are placed. Any other plan stays as it is. */
export function asPlaced<Placed extends Plan>(plan: Placed): Placed {
  const { problem, spheres, scale = 1 } = plan;
  if (!objectiveOf(problem).scalesItems) return plan;
  const placed = new Map(placedRows(plan).map((row, i) => [row, spheres[i].radius]));
  return { ...plan, problem: withRadii(problem, (row, at) => placed.get(at) ?? scaledRadius(row, scale)) };
}
