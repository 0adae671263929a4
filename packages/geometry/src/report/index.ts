export { type AnalyzeOptions, analyze, type Report } from "./analyze.js";
export { type Contact, findContacts } from "./contacts.js";
