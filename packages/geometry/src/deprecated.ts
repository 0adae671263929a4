// Helpers that earlier releases exported. They go on working, but are not meant for new programs.
export {
  /** @deprecated Use `findContacts` in `/report`, or `NeighborSearch`. */ activeSet,
  /** @deprecated */ boundaryLimits,
  /** @deprecated Use `Contact` in `/report`. */ type Constraint,
  /** @deprecated The `mesh` container makes this check. */ closeSurface,
  /** @deprecated */ containerOutline,
  /** @deprecated */ crossingImages,
  /** @deprecated Use `certify`. */ fromPacking,
  /** @deprecated The `outline` container makes this check. */ layOutRings,
  /** @deprecated Use `periodsAt` on an instance's `cell`. */ periodsOf,
  /** @deprecated */ sphereValue,
  /** @deprecated `createInstance` makes this check. */ tooWide,
  /** @deprecated */ wrapCenters,
} from "./internal.js";
