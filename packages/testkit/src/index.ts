export type { Check } from "./check.js";
export { type ContainerConformanceOptions, containerConformance } from "./container/index.js";
export { type LpConformanceOptions, lpConformance } from "./lp/conformance.js";
