// Helpers that earlier releases exported. They go on working, but are not meant for new programs.
export {
  /** @deprecated */ activeSet,
  /** @deprecated */ boundaryLimits,
  /** @deprecated */ type Constraint,
  /** @deprecated */ closeSurface,
  /** @deprecated */ containerOutline,
  /** @deprecated */ crossingImages,
  /** @deprecated */ fromPacking,
  /** @deprecated */ layOutRings,
  /** @deprecated */ periodsOf,
  /** @deprecated */ sphereValue,
  /** @deprecated */ tooWide,
  /** @deprecated */ wrapCenters,
} from "./internal.js";
