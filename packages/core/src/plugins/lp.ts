/** Maximise `objective·x` within the bounds on x and on the rows of a sparse matrix. A missing bound is ±Infinity. */
export interface LinearProgram {
  readonly objective: Float64Array;
  readonly columnLower: Float64Array;
  readonly columnUpper: Float64Array;
  readonly rowLower: Float64Array;
  readonly rowUpper: Float64Array;
  /** Row i has the entries from `rowStart[i]` up to `rowStart[i + 1]` of `columns` and `values`. */
  readonly rowStart: Int32Array;
  readonly columns: Int32Array;
  readonly values: Float64Array;
  /** A number for each row that stays the same from one solve to the next, so that a backend can reuse its basis. */
  readonly rowKeys?: Float64Array;
}

export type LpResult =
  | {
      readonly status: "optimal";
      readonly objective: number;
      readonly x: Float64Array;
      /** For each row, how fast the objective grows with its bounds. Without them, the dual program is solved too. */
      readonly duals?: Float64Array;
    }
  | { readonly status: "infeasible" | "unbounded" }
  | { readonly status: "numerical-failure" | "too-large" | "time-limit"; readonly message: string };

/** Solves a series of related programs. */
export interface LpSolver {
  solve(program: LinearProgram, options?: { readonly seconds?: number }): LpResult;
  /**
   * Seeks a good x in whole numbers, which need not be the best. It stops after so many `seconds`, or so many `nodes` of
   * its search, and returns nothing if it has found none. With no `seconds`, it must give the same x on every run.
   */
  solveWhole?(
    program: LinearProgram,
    options: { readonly seconds?: number; readonly nodes: number },
  ): Float64Array | undefined;
  dispose(): void;
}

export interface LpBackend {
  readonly kind: "lp";
  readonly name: string;
  readonly summary: string;
  /** A solver with no memory of earlier ones. The caller disposes of it. */
  open(): Promise<LpSolver>;
}
