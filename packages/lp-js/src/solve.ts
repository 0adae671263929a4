import { createRandom, type LinearProgram, type LpResult } from "@phipack/core";
import { dot } from "@phipack/core/internal";
import { provesOptimal } from "./proof.js";
import { type Library, runSimplex } from "./simplex.js";
import { type StandardForm, toStandardForm } from "./standard-form.js";

/** The tableau is dense, so time grows with about the cube of the size. */
const mostVariables = 101;
const mostRows = 1000;
/** Perturbation and reward, tried in turn until an answer is proved. The first serves nine times in ten. */
const attempts = [
  [1e-7, 100],
  [4e-9, 1e3],
  [1e-5, 1e4],
  [1e-3, 100],
  [1e-9, 10],
  [1e-6, 1e6],
];
/** A violation or a gain below this is not taken as proof of infeasibility or of a ray. */
const clearly = 1e-6;

/** Maximises −t where every row is loosened by t. The optimum is 0 exactly when the rows can be met. */
function violationForm({ costs, rows }: StandardForm): StandardForm {
  return {
    costs: [...costs.map(() => 0), -1],
    rows: rows.map((row) => ({ ...row, columns: [...row.columns, costs.length], values: [...row.values, -1] })),
  };
}

/** Maximises the gain along a ray of length at most 1. It is positive exactly when a feasible program is unbounded. */
function rayForm({ costs, rows }: StandardForm): StandardForm {
  const length = { columns: [...costs.keys()], values: costs.map(() => 1), limit: 1 };
  return { costs, rows: [...rows.map((row) => ({ ...row, limit: 0 })), length] };
}

/** Every status but a failure rests on a proved optimum, of the program itself or of one of the two above. */
export function solveProgram(library: Library, program: LinearProgram, seconds: number = Infinity): LpResult {
  const [variables, rows] = [program.objective.length, program.rowLower.length];
  if (variables > mostVariables || rows > mostRows) {
    const excess = rows > mostRows ? `${mostRows} rows, not ${rows}` : `${mostVariables} variables, not ${variables}`;
    return { status: "too-large", message: `The js LP backend takes at most ${excess}; choose highs instead.` };
  }
  const deadline = seconds < Infinity ? performance.now() + 1000 * seconds : Infinity;
  const random = createRandom(1);
  const optimize = (form: StandardForm, tries: readonly number[][] = attempts): Float64Array | undefined => {
    for (const [perturbation, reward] of tries) {
      const claim = runSimplex(library, form, { random, perturbation, reward, deadline });
      if (claim && provesOptimal(form, claim)) return claim.primal;
    }
    return undefined;
  };

  const form = toStandardForm(program);
  // An infeasible program would fail every attempt, so that is ruled out after the first.
  const first = optimize(form, attempts.slice(0, 1));
  const violation = first ? 0 : optimize(violationForm(form))?.at(-1);
  if (violation !== undefined && violation > clearly) return { status: "infeasible" };
  const optimum = first ?? optimize(form, attempts.slice(1));
  if (optimum) {
    const x = form.recover(optimum);
    return { status: "optimal", objective: dot(program.objective, x), x };
  }
  const ray = violation === 0 ? optimize(rayForm(form)) : undefined;
  if (ray && dot(form.costs, ray) > clearly) return { status: "unbounded" };
  if (performance.now() > deadline) return { status: "time-limit", message: "The js LP backend ran out of time." };
  return {
    status: "numerical-failure",
    message: "The js LP backend could not prove its answer; choose highs instead.",
  };
}
