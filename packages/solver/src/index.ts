export { type Preview, previewProblem } from "./adapters/preview.js";
export type { PlainProblem, ProgressEvent, SolveOptions, StatedProblem } from "./options.js";
export type { Executor, StartHooks, StartJob } from "./run/executor.js";
export { NoPackingError } from "./run/no-packing.js";
export { runStart } from "./run/restart.js";
export { solve } from "./solve.js";
export type { SweepSolution } from "./sweep/standing.js";
export { type SweepEvent, type SweepOptions, sweep } from "./sweep/sweep.js";
export { version } from "./version.js";
