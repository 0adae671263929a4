export type { Check } from "./check.js";
export { type ContainerConformanceOptions, containerConformance } from "./container/index.js";
export * from "./lp/index.js";
