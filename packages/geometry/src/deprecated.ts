// Helpers that earlier releases exported. They go on working, but are not meant for new programs.

export {
  /** @deprecated */ sphereValue,
} from "@phipack/core/internal";
export {
  /** @deprecated The `outline` container makes this check. */ layOutRings,
} from "./boundary/checks/rings.js";
export {
  /** @deprecated The `mesh` container makes this check. */ closeSurface,
} from "./boundary/checks/surface.js";
export {
  /** @deprecated */ boundaryLimits,
} from "./boundary/limits.js";
export {
  /** @deprecated Use `certify`. */ fromPacking,
} from "./instance/certify.js";
export {
  /** @deprecated `createInstance` makes this check. */ tooWide,
} from "./instance/channels.js";
export {
  /** @deprecated Use `findContacts` in `/report`, or `NeighborSearch`. */ activeSet,
  /** @deprecated Use `Contact` in `/report`. */ type Constraint,
} from "./phi/active-set.js";
export {
  /** @deprecated */ containerOutline,
} from "./shape/outline.js";
export {
  /** @deprecated */ crossingImages,
} from "./space/crossing.js";
export {
  /** @deprecated Use `periodsAt` on an instance's `cell`. */ periodsOf,
  /** @deprecated */ wrapCenters,
} from "./space/periods.js";
