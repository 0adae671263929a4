import { allocateDynamics } from "./dynamics";
import { allocateEnergy } from "./energy";
import { allocateMinimizer } from "./lbfgs";
import { allocatePairs } from "./pairs";
import { allocateState } from "./state";
import { allocateStress } from "./stress";
import { allocateSwaps } from "./swaps";
import { allocateWalls } from "./walls";

export { advance, thermalize } from "./dynamics";
export { degree, energy, holdSize, reachesChanged, setAccuracy, setPressure, squaredOverlap } from "./energy";
export { beginDescent, descend, settled } from "./lbfgs";
export { deepestPair, pairCount, pairExtra, pairs } from "./pairs";
export { batchCenters, batchGradient, batchPhi, batchReach, batchSizeGradient } from "./planes";
export { seedRandom } from "./random";
export { addWork, gradient, lidReach, pairReach, position, slotOf, sphereOf, wallReach, work } from "./state";
export { measureStress, stress } from "./stress";
export { partners, swapSlots } from "./swaps";
export { deepestWall, wallKinds } from "./walls";

/** Allocates everything. Memory does not grow after this, so the host's views of it stay valid. */
export function initialize(
  count: i32,
  dimension: i32,
  walls: i32,
  mostPairs: i32,
  hostFindsPairs: bool,
  longestMove: f64,
): void {
  allocateState(count, dimension);
  allocateEnergy();
  allocateMinimizer(longestMove);
  allocateDynamics();
  allocatePairs(mostPairs, hostFindsPairs);
  allocateWalls(walls);
  allocateStress();
  allocateSwaps(mostPairs, walls * count);
}
