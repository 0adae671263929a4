// The container is ordinary TypeScript, so the kernel keeps a tangent plane for each sphere and wall, and asks again
// only for those spheres that have moved far enough for the plane to be wrong by a tolerance. With 0 it is exact.
import { evaluateWall } from "../base/host";
import { squaredGap, sumLanes } from "../base/simd";
import { addWork, allocate, count, dimension, position, rowBytes, sizeOffset } from "../base/state";

/** One sphere and one wall. The wall's normal follows it in memory, and then the centre at which that was taken. */
export class Plane {
  distance: f64 = 0;
  size: f64 = 0;
  sizeGradient: f64 = 0;
  /** The square of the trust radius: the move up to which the plane is used. */
  trust: f64 = 0;
  slot: usize = 0;
  /** Where the sphere's reach towards this wall lies. */
  reach: usize = 0;
}
export const normalOffset: usize = 48;

export let batchCenters: usize = 0;
export let batchReach: usize = 0;
export let batchPhi: usize = 0;
export let batchGradient: usize = 0;
export let batchSizeGradient: usize = 0;
/** The plane of each entry in the batch. */
let batchPlanes: usize = 0;
let entries: usize = 0;
/** The greatest rate at which a wall has been seen to move with the size. */
export let wallSpeed: f64 = 0;

export function planeBytes(): usize {
  return normalOffset + 2 * rowBytes();
}

export function allocateBatch(): void {
  batchCenters = allocate(count * dimension * 8);
  batchGradient = allocate(count * dimension * 8);
  batchReach = allocate(count * 8);
  batchPhi = allocate(count * 8);
  batchSizeGradient = allocate(count * 8);
  batchPlanes = allocate(count * 4);
}

function squaredMove(at: usize, size: f64): f64 {
  const plane = changetype<Plane>(at);
  const growth = (size - plane.size) * wallSpeed;
  return sumLanes(squaredGap(position + plane.slot * rowBytes(), at + normalOffset + rowBytes())) + growth * growth;
}

/** How much further along the plane's normal a centre is than the one at which the plane was taken. */
export function advanceOn(at: usize, center: usize): f64 {
  let sum = f64x2.splat(0);
  for (let k: usize = 0; k < rowBytes(); k += 16) {
    const move = f64x2.sub(v128.load(center + k), v128.load(at + normalOffset + rowBytes() + k));
    sum = f64x2.add(sum, f64x2.mul(move, v128.load(at + normalOffset + k)));
  }
  return sumLanes(sum);
}

/** The gap between the sphere and the plane. */
export function predictPhi(at: usize, size: f64): f64 {
  const plane = changetype<Plane>(at);
  const advance = advanceOn(at, position + plane.slot * rowBytes());
  return plane.distance - load<f64>(plane.reach) + advance + plane.sizeGradient * (size - plane.size);
}

export function enqueue(at: usize): void {
  store<u32>(batchPlanes + entries++ * 4, at);
}

/** Enqueues a plane that is no longer trusted, unless its sphere must still be more than `margin` from the wall. */
export function enqueueIfStale(at: usize, size: f64, margin: f64): void {
  const plane = changetype<Plane>(at);
  const moved = squaredMove(at, size);
  const room = plane.distance - load<f64>(plane.reach) - margin;
  store<u32>(batchPlanes + entries * 4, at);
  entries += ((moved >= plane.trust) as usize) & ((room * abs(room) <= 2 * moved) as usize);
}

function fillBatch(): void {
  for (let entry: usize = 0; entry < entries; entry++) {
    const plane = changetype<Plane>(load<u32>(batchPlanes + entry * 4) as usize);
    const from = position + plane.slot * rowBytes();
    const to = batchCenters + entry * (dimension as usize) * 8;
    // The padding that this may copy is overwritten by the next entry.
    for (let k: usize = 0; k < rowBytes(); k += 16) v128.store(to + k, v128.load(from + k));
    store<f64>(batchReach + entry * 8, load<f64>(plane.reach));
  }
}

/** Asks the container for the enqueued planes. With a tolerance, each one's error sets its trust radius. */
export function renew(wall: usize, tolerance: f64): void {
  if (entries === 0) return;
  const size = load<f64>(position + sizeOffset);
  const bytes = (dimension as usize) * 8;
  fillBatch();
  evaluateWall(wall as i32, entries as i32, size);
  for (let entry: usize = 0; entry < entries; entry++) {
    const at = load<u32>(batchPlanes + entry * 4) as usize;
    const plane = changetype<Plane>(at);
    const phi = load<f64>(batchPhi + entry * 8);
    if (tolerance > 0) {
      // The error grows as the square of the move.
      const moved = squaredMove(at, size);
      plane.trust = (tolerance * moved) / (abs(predictPhi(at, size) - phi) + 0.03 * moved + 1e-300);
    }
    const center = position + plane.slot * rowBytes();
    for (let k: usize = 0; k < bytes; k += 8)
      store<f64>(at + normalOffset + k, load<f64>(batchGradient + entry * bytes + k));
    for (let k: usize = 0; k < rowBytes(); k += 16)
      v128.store(at + normalOffset + rowBytes() + k, v128.load(center + k));
    plane.distance = phi + load<f64>(plane.reach);
    plane.sizeGradient = load<f64>(batchSizeGradient + entry * 8);
    plane.size = size;
    if (abs(plane.sizeGradient) > wallSpeed) wallSpeed = abs(plane.sizeGradient);
  }
  addWork((10.0 + 2 * dimension) * (entries as f64) + 10);
  entries = 0;
}
