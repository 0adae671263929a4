export type { Executor, StartHooks, StartJob } from "./executor.js";
export { type Preview, previewProblem } from "./goals/index.js";
export { NoPackingError } from "./no-packing.js";
export type { PlainProblem, ProgressEvent, SolveOptions, StatedProblem } from "./options.js";
export { runStart } from "./run-start.js";
export { solve } from "./solve.js";
export { version } from "./version.js";
