export { type AnalyzeOptions, analyze, type Report } from "./analyze.js";
export { type Contact, findContacts } from "./contacts/list.js";
export { type BedOptions, type BedReport, measureBed } from "./measure-bed.js";
export { type DensityProfile, densityProfile } from "./measures/density.js";
export { type PairCorrelation, pairCorrelation } from "./measures/pair-correlation.js";
export type { Grading, SizeComparison } from "./measures/sizes.js";
