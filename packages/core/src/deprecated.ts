// Helpers that earlier releases exported. They go on working, but are not meant for new programs.
export {
  /** @deprecated */ type Aim,
  /** @deprecated */ aimOf,
  /** @deprecated */ checkBedStrategy,
  /** @deprecated */ checkPlaced,
  /** @deprecated */ sphereOf,
  /** @deprecated */ structureNames,
  /** @deprecated */ suggest,
  /** @deprecated */ usesGoals,
} from "./internal.js";
