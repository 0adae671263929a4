export type { Check } from "./check.js";
export * from "./lp/index.js";
