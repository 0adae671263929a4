export { type LpConformanceOptions, lpConformance } from "./conformance.js";
