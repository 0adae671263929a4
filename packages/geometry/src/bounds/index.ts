export { lowerBound } from "./size.js";
