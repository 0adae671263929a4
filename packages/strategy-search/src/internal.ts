// What phipack's packages share among themselves. It may change in any release.
export { type Budget, mendInPlane, searchInPlane, separateInPlane } from "./plane.js";
