import { allocateDomains } from "./base/domains";
import { allocateState } from "./base/state";
import { allocateEnergy } from "./energy/energy";
import { allocateGravity } from "./energy/gravity";
import { allocatePairs } from "./energy/pairs";
import { allocateStress } from "./energy/stress";
import { allocateWalls } from "./energy/walls";
import { allocateDynamics } from "./motion/dynamics";
import { allocateMinimizer } from "./motion/lbfgs";
import { allocateSwaps } from "./motion/swaps";
import { allocateCell } from "./neighbors/cell";

export { domainCount, runDomain, taskQueue } from "./base/domains";
export { seedRandom } from "./base/random";
export { addWork, gradient, lidReach, pairReach, position, slotOf, sphereOf, wallReach, work } from "./base/state";
export {
  cellShortfall,
  degree,
  energy,
  holdSize,
  reachesChanged,
  setAccuracy,
  setPressure,
  squaredOverlap,
} from "./energy/energy";
export { setGravity, weight } from "./energy/gravity";
export { deepestPair, pairExtra, pairs } from "./energy/pairs";
export { batchCenters, batchGradient, batchPhi, batchReach, batchSizeGradient } from "./energy/planes";
export { measureStress, stress } from "./energy/stress";
export { deepestWall, wallFlags } from "./energy/walls";
export { advance, thermalize } from "./motion/dynamics";
export { beginDescent, converged, descend } from "./motion/lbfgs";
export { partners, swapSlots } from "./motion/swaps";
export { cellFixed, cellGrowth, closeCell } from "./neighbors/cell";

/** Allocates everything. Memory does not grow after this, so the host's views of it stay valid. */
export function initialize(
  count: i32,
  dimension: i32,
  walls: i32,
  ownReaches: i32,
  mostPairs: i32,
  hasExtras: bool,
  isPeriodic: bool,
  longestMove: f64,
  domains: i32,
): void {
  allocateState(count, dimension, ownReaches);
  allocateDomains(domains);
  allocateCell(isPeriodic);
  allocateGravity();
  allocateEnergy();
  allocateMinimizer(longestMove);
  allocateDynamics();
  allocatePairs(mostPairs, walls * count, hasExtras);
  allocateWalls(walls);
  allocateStress();
  allocateSwaps(mostPairs, walls * count);
}
