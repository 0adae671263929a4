export { type AnalyzeOptions, analyze, type Report } from "./analyze.js";
export { type Contact, findContacts } from "./contacts/list.js";
export { findSupport, type Support } from "./contacts/support.js";
export { type BedOptions, type BedReport, measureBed } from "./measure-bed.js";
export { densityProfile } from "./measures/density.js";
export { pairCorrelation } from "./measures/pair-correlation.js";
export type { Grading } from "./measures/sizes.js";
