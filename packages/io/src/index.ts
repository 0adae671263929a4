export { expandDistributions } from "./distribution/expand.js";
export type { Format } from "./formats/format.js";
export { dataFormats } from "./formats/index.js";
export { parseContainer } from "./parse-container.js";
export type { ReadOptions } from "./problem/options.js";
export { readAnyProblem, readProblem } from "./problem/read.js";
export { readSolution } from "./read-solution.js";
export type { WrittenArrangement } from "./solution.js";
