export type { Arrangement, PlacedSphere, Plugin, Problem, Solution } from "@phipack/core";
export { InputError, isInputError } from "@phipack/core";
export type { Verdict } from "@phipack/geometry";
export { NoPackingError, type ProgressEvent, version } from "@phipack/solver";
export { builtins } from "./builtins.js";
export { type PaperExample, paperExamples } from "./paper-examples.js";
export { type SolveOptions, solve } from "./solve.js";
export { type VerifyOptions, verify } from "./verify.js";
