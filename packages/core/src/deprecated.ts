// Helpers that earlier releases exported. They go on working, but are not meant for new programs.
export {
  /** @deprecated Use `GoalName`. */ type Aim,
  /** @deprecated Use `goalOf`. */ aimOf,
  /** @deprecated Read the solution's `format`. */ usesGoals,
} from "./adapters/goal.js";
export {
  /** @deprecated `readSolution` makes this check. */ checkPlaced,
} from "./parse/check-placed.js";
export {
  /** @deprecated `solve` makes this check. */ checkBedStrategy,
  /** @deprecated Use the type `Structure`. */ structureNames,
} from "./plugins/bed.js";
export {
  /** @deprecated Use `expandSpheres` or `radiusOf`. */ sphereOf,
} from "./problem/problem.js";
export {
  /** @deprecated */ suggest,
} from "./suggest.js";
