export { readInput } from "./read.js";
export { checkWritable, writeAtomically } from "./write.js";
