export type { Check } from "./check.js";
export { type ContainerConformanceOptions, containerConformance } from "./container/index.js";
export { type LpConformanceOptions, lpConformance } from "./lp/conformance.js";
export { type StrategyConformanceOptions, strategyConformance } from "./strategy/conformance.js";
