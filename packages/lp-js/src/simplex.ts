import type { Random } from "@phipack/core";
import type solver from "javascript-lp-solver";
import type { Certificate } from "./proof.js";
import type { StandardForm } from "./standard-form.js";

export type Library = typeof solver;

/** What the library takes for zero. */
const precision = 1e-11;
/** A loosening this small passes the proof as it is. */
const negligible = 4e-9;

/** How one attempt is shaken out of degeneracy, and when it must end. */
export interface Attempt {
  readonly random: Random;
  readonly perturbation: number;
  /** What it is worth to meet the rows that u = 0 does not, relative to the largest cost. */
  readonly reward: number;
  /** A `performance.now()`, or Infinity. */
  readonly deadline: number;
}

class Halt extends Error {}

/**
 * The library's simplex method. Its answer is a claim, to be proved.
 *
 * The library goes wrong where its ratio test meets a tie. So the limits are first loosened by small random amounts,
 * which leaves no ties. The true limits are then put back, and a second run from that basis mends what this upsets.
 *
 * Its search for a first feasible point is unreliable too. So each negative limit is scaled by a variable `progress`,
 * which makes u = 0 feasible at progress 0, and a reward draws progress up to 1 (the big-M method).
 */
export function runSimplex(library: Library, form: StandardForm, attempt: Attempt): Certificate | undefined {
  const { random, perturbation, reward, deadline } = attempt;
  const model = new library.Model(precision).maximize();
  model.usePresolve = false;
  model.checkForCycles = false;
  const variables = form.costs.map((cost) => model.addVariable(cost));
  const progress = model.addVariable(reward * form.costs.reduce((most, cost) => Math.max(most, Math.abs(cost)), 1));
  model.smallerThan(1).addTerm(1, progress);
  const loosened = (limit: number): number => Math.max(limit, 0) + perturbation * (1 + random.next());
  const constraints = form.rows.map(({ columns, values, limit }) => {
    const constraint = model.smallerThan(loosened(limit));
    if (limit < 0) constraint.addTerm(-limit, progress);
    for (const [k, column] of columns.entries()) constraint.addTerm(values[k], variables[column]);
    return constraint;
  });

  // The library has no limit of its own on a linear program, so its pivots are counted from outside.
  const { tableau } = model;
  const pivot = tableau.pivot.bind(tableau);
  let pivotsLeft = 200 + 3 * (variables.length + constraints.length);
  tableau.pivot = (row, column) => {
    if (--pivotsLeft < 0 || (deadline < Infinity && performance.now() > deadline)) throw new Halt();
    pivot(row, column);
  };
  try {
    model.solve();
    if (!tableau.feasible || !tableau.bounded) return undefined;
    if (perturbation > negligible) {
      for (const [i, constraint] of constraints.entries()) constraint.setRightHandSide(Math.max(form.rows[i].limit, 0));
      tableau.simplex();
    }
  } catch (error) {
    if (error instanceof Halt) return undefined;
    throw error;
  }

  // Read from the tableau, since the library's own result is rounded and has no multipliers. Row 0 holds the reduced
  // costs, and column 0 the values of the basic variables.
  const { matrix, width, rowByVarIndex, colByVarIndex } = tableau;
  const entry = (at: number, sign: number): number => (at > 0 ? Math.max(0, sign * matrix[at]) : 0);
  return {
    primal: Float64Array.from(variables, ({ index }) => entry(rowByVarIndex[index] * width, 1)),
    dual: Float64Array.from(constraints, ({ index }) => entry(colByVarIndex[index], -1)),
  };
}
