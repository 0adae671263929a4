import { allocateCell } from "./cell";
import { allocateDynamics } from "./dynamics";
import { allocateEnergy } from "./energy";
import { allocateGravity } from "./gravity";
import { allocateMinimizer } from "./lbfgs";
import { allocatePairs } from "./pairs";
import { allocateState } from "./state";
import { allocateStress } from "./stress";
import { allocateSwaps } from "./swaps";
import { allocateWalls } from "./walls";
import { allocateZones } from "./zones";

export { cellFixed, cellGrowth, closeCell } from "./cell";
export { advance, thermalize } from "./dynamics";
export {
  cellShortfall,
  degree,
  energy,
  holdSize,
  reachesChanged,
  setAccuracy,
  setPressure,
  squaredOverlap,
} from "./energy";
export { setGravity, weight } from "./gravity";
export { beginDescent, descend, settled } from "./lbfgs";
export { deepestPair, pairCount, pairExtra, pairs } from "./pairs";
export { batchCenters, batchGradient, batchPhi, batchReach, batchSizeGradient } from "./planes";
export { seedRandom } from "./random";
export { addWork, gradient, lidReach, pairReach, position, slotOf, sphereOf, wallReach, work } from "./state";
export { measureStress, stress } from "./stress";
export { partners, swapSlots } from "./swaps";
export { deepestWall, wallKinds } from "./walls";
export { runZone, turnstile, zoneCount } from "./zones";

/** Allocates everything. Memory does not grow after this, so the host's views of it stay valid. */
export function initialize(
  count: i32,
  dimension: i32,
  walls: i32,
  mostPairs: i32,
  hasExtras: bool,
  isPeriodic: bool,
  longestMove: f64,
  zones: i32,
): void {
  allocateState(count, dimension);
  allocateZones(zones);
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
