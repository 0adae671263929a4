// Every claim that is not about one packing is made here: bounds, and that a sphere cannot fit.
export { type Bin, type MergedType, measureBin, mostInBin } from "./bin.js";
export { isOverfull, leastBins, type Shortage } from "./bins.js";
export { checkVolume } from "./check-volume.js";
export { leastPairGap } from "./items.js";
export { type Bound, boundOnCost, boundOnScale, boundOnSize, boundOnValue } from "./model-bound.js";
export { isTooSmall, lacksRoomForFew, SizeProver } from "./too-small.js";
export { type Knapsack, type KnapsackEntry, mostValue, offerAll } from "./value.js";
