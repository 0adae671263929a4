// What phipack's packages share among themselves. It may change in any release.
export { checkPlaced } from "./parse/check-placed.js";
export { checkBedStrategy, structureNames } from "./plugins/bed.js";
export { aimOf, usesGoals } from "./problem/goal.js";
export type { Aim } from "./problem/goals.js";
export { sphereOf } from "./problem/problem.js";
export { suggest } from "./suggest.js";
