export type { Executor, StartHooks, StartJob } from "./executor.js";
export type { ProgressEvent, SolveOptions } from "./options.js";
export { runStart } from "./run-start.js";
export { NoPackingError, solve } from "./solve.js";
export { version } from "./version.js";
