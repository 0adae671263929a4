export type { FdmOptions, Iteration } from "./descend.js";
export { createFdm, fdm } from "./fdm.js";
