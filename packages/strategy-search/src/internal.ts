// What phipack's packages share among themselves. It may change in any release.
export { type Budget, mendInPlane, searchInPlane } from "./plane.js";
