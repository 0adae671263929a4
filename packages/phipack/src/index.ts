export type {
  AnyProblem,
  AnySolution,
  Arrangement,
  GoalProblem,
  GoalSolution,
  Order,
  OrderAnswer,
  OrderSolution,
  PlacedSphere,
  Plan,
  Plugin,
  Problem,
  RangedProblem,
  Solution,
  StockRow,
} from "@phipack/core";
export { InputError, isInputError, tallyRows } from "@phipack/core";
export { type ContainerDefinition, defineContainer, type Verdict } from "@phipack/geometry";
export type { Report } from "@phipack/geometry/report";
export {
  type KnownValue,
  type OrderOptions,
  type ReadOptions,
  readAnyProblem,
  readKnownValues,
  readOrder,
  readProblem,
  readSolution,
  readSolutions,
  readStock,
} from "@phipack/io";
export { NoPackingError, type ProgressEvent, type SweepEvent, type SweepSolution, version } from "@phipack/solver";
export { builtins } from "./builtins.js";
export type { PluginOptions } from "./container-of.js";
export { type ExportOptions, exportSolution, listLayouts } from "./export-solution.js";
export { type PaperExample, paperExamples } from "./paper-examples.js";
export { type SolveOptions, solve } from "./solve.js";
export { type SweepOptions, sweep } from "./sweep.js";
export { exportSweep, type SweepRow, type SweepTableOptions, sweepExtensions, tabulateSweep } from "./sweep-table.js";
export { analyze, checkFigures, measureBed, type VerifyOptions, verify } from "./verify.js";
