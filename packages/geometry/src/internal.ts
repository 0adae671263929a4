// What phipack's packages share among themselves. It may change in any release.

export { sphereValue } from "@phipack/core/internal";
export { layOutRings, showPoint } from "./boundary/checks/rings.js";
export { closeSurface } from "./boundary/checks/surface.js";
export { boundaryLimits } from "./boundary/limits.js";
export * from "./bounds/index.js";
export { layCodeLattice } from "./construct/code-lattice.js";
export { Probe } from "./construct/probe.js";
export { addAtRandom } from "./construct/random-addition.js";
export { certifyPacking, fromPacking, scaleInto } from "./instance/certify.js";
export { tooWide } from "./instance/channels.js";
export { createInstanceForSubsets } from "./instance/instance.js";
export { addPlayUnderLid, extentOf, marginFor, withoutMargins } from "./instance/margins.js";
export { freeRange } from "./instance/range.js";
export { gather, subset } from "./instance/subset.js";
export { activeSet, type Constraint } from "./phi/active-set.js";
export { type Box, shareInside } from "./report/measures/region.js";
export { createDensity } from "./shape/density.js";
export { containerOutline } from "./shape/outline.js";
export { roundContainer } from "./shape/round.js";
export { samplePoints } from "./shape/sampler.js";
export { crossingImages } from "./space/crossing.js";
export { periodsOf, wrapCenters } from "./space/periods.js";
export { FloatFacet } from "./verify/boundary/float-facet.js";
export { checkDistances } from "./verify/distances.js";
export { createLimitCheck, fillDoubt } from "./verify/load.js";
export { verificationOf } from "./verify/verify.js";
export { wallGaps } from "./walls/batch.js";
