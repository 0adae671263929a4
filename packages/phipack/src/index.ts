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
  type OrderOptions,
  type ReadOptions,
  readAnyProblem,
  readOrder,
  readProblem,
  readSolution,
  readStock,
} from "@phipack/io";
export { NoPackingError, type ProgressEvent, version } from "@phipack/solver";
export { builtins } from "./builtins.js";
export type { PluginOptions } from "./container-of.js";
export { type ExportOptions, exportSolution, listLayouts } from "./export-solution.js";
export { type PaperExample, paperExamples } from "./paper-examples.js";
export { type SolveOptions, solve } from "./solve.js";
export { analyze, checkFigures, measureBed, type VerifyOptions, verify } from "./verify.js";
