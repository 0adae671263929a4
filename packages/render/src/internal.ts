// What phipack's packages share among themselves. It may change in any release.
export { create } from "./viewer/dom.js";
