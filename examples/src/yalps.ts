// An LP backend on YALPS, a dense simplex solver in plain JavaScript:
//
//   phipack solve problem.json --strategy fdm --plugin examples/dist/yalps.js --lp yalps
import type { LinearProgram, LpBackend, LpResult } from "@phipack/core";
import { type Constraint, solve } from "yalps";

const mostVariables = 100;

/**
 * YALPS keeps every variable non-negative, so x_j becomes up_j − down_j, and its bounds become one more row. Where it
 * cycles on a degenerate program, it tries again with each row loosened by a tiny amount of its own.
 */
function solveProgram(program: LinearProgram, loosening: number = 0): LpResult {
  const { objective, columnLower, columnUpper, rowLower, rowUpper, rowStart, columns, values } = program;
  if (objective.length > mostVariables) {
    const message = `The yalps LP backend takes at most ${mostVariables} variables; choose highs instead.`;
    return { status: "too-large", message };
  }
  const constraints = new Map<string, Constraint>();
  const entries = Array.from(objective, (cost, j) => {
    constraints.set(`bound ${j}`, { min: columnLower[j], max: columnUpper[j] });
    return new Map([
      ["objective", cost],
      [`bound ${j}`, 1],
    ]);
  });
  for (const [i, min] of rowLower.entries()) {
    const slack = loosening * (1 + Math.sqrt(i / rowLower.length));
    constraints.set(`row ${i}`, { min: min - slack, max: rowUpper[i] + slack });
    for (let at = rowStart[i]; at < rowStart[i + 1]; at++) entries[columns[at]].set(`row ${i}`, values[at]);
  }
  const variables = entries.flatMap((column, j) =>
    [1, -1].map((sign) => [{ j, sign }, [...column].map(([row, value]) => [row, sign * value] as const)] as const),
  );

  const model = { direction: "maximize", objective: "objective", constraints, variables } as const;
  const { status, result, variables: found } = solve(model, { precision: 1e-10 });
  if (status === "cycled" && loosening === 0) return solveProgram(program, 1e-8);
  if (status === "infeasible" || status === "unbounded") return { status };
  if (status !== "optimal") return { status: "numerical-failure", message: `YALPS ${status}; choose highs instead.` };
  const x = new Float64Array(objective.length);
  for (const [{ j, sign }, value] of found) x[j] += sign * value;
  return { status, objective: result, x };
}

const yalps: LpBackend = {
  kind: "lp",
  name: "yalps",
  summary: "YALPS, a dense simplex solver for small problems",
  open: async () => ({ solve: (program) => solveProgram(program), dispose: () => {} }),
};

export default yalps;
