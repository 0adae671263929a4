// The inner loops of tangent placement: see src/construct/tangent. They are WebAssembly because a first packing is wanted
// before an engine has compiled JavaScript of this kind, which runs ten times slower until then.
import { allocatePass } from "./pass";
import { allocatePlaced, centers } from "./placed";
import { allocateSpots } from "./spots";
import { allocateSupply, lidReach, pairReach, wallReach } from "./supply";
import { allocateWalls } from "./walls";

export { enclose } from "./enclose";
export { advanceChain, beginChain, isChainSound } from "./front-chain";
export { advance, beginPass, isFree, leaveOut, putAt, top, work } from "./pass";
export { listCenters } from "./placed";
export { radiusAt, sortSupply, sphereAt, totalBulk } from "./supply";
export { rankInward, rankOutward } from "./survey";
export { describeWall } from "./walls";

export function initialize(count: i32, dimension: i32, walls: i32, tolerance: f64): void {
  allocateSupply(count, dimension, tolerance);
  allocatePlaced();
  allocateSpots();
  allocateWalls(walls);
  allocatePass();
}

/** The address of the pair reaches, the wall reaches or the lid reaches. Memory grows, so a view of it does not last. */
export function reachesAt(list: i32): usize {
  return changetype<usize>(list === 0 ? pairReach : list === 1 ? wallReach : lidReach);
}

export function centersAt(): usize {
  return changetype<usize>(centers);
}
