export { expandDistributions } from "./distribution/expand.js";
export type { Format } from "./formats/format.js";
export { dataFormats } from "./formats/index.js";
export { parseContainer } from "./parse-container.js";
export type { ReadOptions, SolutionOptions } from "./read/options.js";
export type { FramedArrangement } from "./read/placed.js";
export { readAnyProblem, readProblem } from "./read/read-problem.js";
export { readSolution } from "./read/read-solution.js";
export type { WrittenArrangement } from "./solution.js";
