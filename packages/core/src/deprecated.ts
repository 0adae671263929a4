// Helpers that earlier releases exported. They go on working, but are not meant for new programs.
export {
  /** @deprecated Use `GoalName`. */ type Aim,
  /** @deprecated Use `goalOf`. */ aimOf,
  /** @deprecated `solve` makes this check. */ checkBedStrategy,
  /** @deprecated `readSolution` makes this check. */ checkPlaced,
  /** @deprecated Use `expandSpheres` or `radiusOf`. */ sphereOf,
  /** @deprecated Use the type `Structure`. */ structureNames,
  /** @deprecated */ suggest,
  /** @deprecated Read the solution's `format`. */ usesGoals,
} from "./internal.js";
