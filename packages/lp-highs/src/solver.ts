import type { LinearProgram, LpResult, LpSolver } from "@phipack/core";
import type { Highs, ModelData } from "highs";
import { carryBasis, type KeyedBasis, keyBasis } from "./basis.js";

const settings = {
  output_flag: false,
  presolve: "off",
  primal_feasibility_tolerance: 1e-9,
  dual_feasibility_tolerance: 1e-9,
  // Devex pricing. Steepest edge would first spend a linear solve on every row of a carried basis.
  simplex_dual_edge_weight_strategy: 1,
  // The rows of a direction problem are unit normals already, and rescaling them costs pivots.
  simplex_scale_strategy: 0,
};

function toModel(runtime: Highs, program: LinearProgram): ModelData {
  const { objective, columnLower, columnUpper, rowLower, rowUpper, rowStart, columns, values } = program;
  const shape = { numCols: objective.length, numRows: rowLower.length };
  return {
    ...shape,
    sense: runtime.constants.objectiveSense.maximize,
    colCost: objective,
    colLower: columnLower,
    colUpper: columnUpper,
    rowLower,
    rowUpper,
    matrix: { ...shape, format: "csr", starts: rowStart, indices: columns, values },
  };
}

const timeLimit = (seconds: number = Infinity): number => Math.min(Math.max(seconds, 0), 1e9);

/** Branch and cut, in a model of its own with HiGHS's usual settings. */
function solveWhole(
  runtime: Highs,
  program: LinearProgram,
  { seconds, nodes }: { readonly seconds?: number; readonly nodes: number },
): Float64Array | undefined {
  const model = runtime.createModel();
  try {
    model.options.set({ output_flag: false, time_limit: timeLimit(seconds), mip_max_nodes: nodes, mip_rel_gap: 1e-7 });
    const integrality = new Int32Array(program.objective.length).fill(runtime.constants.variableType.integer);
    model.passModel({ ...toModel(runtime, program), integrality });
    model.run();
    const isFound = model.info.get("primal_solution_status") === runtime.constants.solutionStatus.feasible;
    return isFound ? model.getSolution().colValue.map(Math.round) : undefined;
  } catch (error) {
    if (error instanceof runtime.errors.HighsError) return undefined;
    throw error;
  } finally {
    model.dispose();
  }
}

/** A solver that owns one HiGHS model, which lives in WebAssembly memory until `dispose`. */
export function createSolver(runtime: Highs): LpSolver {
  const codes = runtime.constants.modelStatus;
  const model = runtime.createModel();
  model.options.set(settings);
  let last: KeyedBasis | undefined;

  const run = (program: LinearProgram): LpResult => {
    model.passModel(toModel(runtime, program));
    const basis = last && carryBasis(last, program);
    if (basis) model.setBasis(basis);
    const { modelStatus } = model.run();
    if (modelStatus === codes.infeasible) return { status: "infeasible" };
    if (modelStatus === codes.unbounded) return { status: "unbounded" };
    if (modelStatus === codes.timeLimit) return { status: "time-limit", message: "HiGHS ran out of time." };
    if (modelStatus !== codes.optimal) {
      return { status: "numerical-failure", message: `HiGHS ended with model status ${modelStatus}.` };
    }
    last = program.rowKeys && keyBasis(model.getBasis(), program.rowKeys);
    const { colValue: x, rowDual: duals } = model.getSolution();
    return { status: "optimal", objective: model.getObjectiveValue(), x, duals };
  };
  const attempt = (program: LinearProgram): LpResult => {
    try {
      return run(program);
    } catch (error) {
      if (!(error instanceof runtime.errors.HighsError) || model.disposed) throw error;
      return { status: "numerical-failure", message: `HiGHS failed: ${error.message}` };
    }
  };

  return {
    solve(program, { seconds } = {}) {
      // The limit counts all runs since the clocks were zeroed. The pivot limit ends a stall without a clock.
      model.zeroAllClocks();
      model.options.set({
        time_limit: timeLimit(seconds),
        simplex_iteration_limit: 1000 + 50 * (program.objective.length + program.rowLower.length),
      });
      const result = attempt(program);
      if (result.status !== "numerical-failure" || !last) return result;
      last = undefined;
      return attempt(program);
    },
    solveWhole: (program, options) => solveWhole(runtime, program, options),
    dispose: () => model.dispose(),
  };
}
