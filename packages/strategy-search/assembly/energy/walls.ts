import { allocate, count, gradient, position, rowBytes, sizeOffset, wallReach } from "../base/state";
import {
  advanceOn,
  allocateBatch,
  enqueue,
  enqueueIfStale,
  normalOffset,
  Plane,
  planeBytes,
  predictPhi,
  renew,
} from "./planes";

/** Two integers by wall: whether it is flat, and which list of reaches is its own. */
export let wallFlags: usize = 0;
/** The addresses of the planes that are near enough to matter, wall by wall. */
export let nearPlanes: usize = 0;
export let nearPlanesEnd: usize = 0;
export let deepestWall: f64 = 0;
let planes: usize = 0;
let wallEnds: usize = 0;
let bytesPerWall: usize = 0;
export let wallCount: usize = 0;

export function allocateWalls(walls: i32): void {
  wallCount = walls;
  wallFlags = allocate(walls * 8);
  wallEnds = allocate(walls * 4);
  nearPlanes = allocate(walls * count * 4);
  bytesPerWall = (count + 1) * planeBytes();
  planes = allocate(wallCount * bytesPerWall);
  allocateBatch();
}

function isFlat(wall: usize): bool {
  return load<bool>(wallFlags + 8 * wall);
}

function planesOf(wall: usize): usize {
  return planes + wall * bytesPerWall;
}

function reachesOf(wall: usize): usize {
  return wallReach + (load<u32>(wallFlags + 8 * wall, 4) as usize) * count * 8;
}

/** Takes every plane afresh. One serves for a flat wall. */
export function resetWalls(tolerance: f64): void {
  for (let wall: usize = 0; wall < wallCount; wall++) {
    for (let slot = 0, end = isFlat(wall) ? 1 : count, at = planesOf(wall); slot < end; slot++, at += planeBytes()) {
      const plane = changetype<Plane>(at);
      plane.slot = slot;
      plane.reach = reachesOf(wall) + slot * 8;
      plane.trust = 4 * tolerance;
      enqueue(at);
    }
    renew(wall, 0);
  }
}

/** Gives each sphere near a flat wall a copy of its plane, taken at that sphere's centre. Returns the list's new end. */
function listFlat(wall: usize, margin: f64, top: usize): usize {
  const size = load<f64>(position + sizeOffset);
  const first = planesOf(wall);
  const whole = changetype<Plane>(first);
  const reaches = reachesOf(wall);
  const base = whole.distance + whole.sizeGradient * (size - whole.size);
  for (let slot = 0, center = position, at = first; slot < count; slot++, center += rowBytes()) {
    const distance = base + advanceOn(first, center);
    if (!(distance - load<f64>(reaches + slot * 8) < margin)) continue;
    at += planeBytes();
    const plane = changetype<Plane>(at);
    plane.distance = distance;
    plane.size = size;
    plane.sizeGradient = whole.sizeGradient;
    plane.slot = slot;
    plane.reach = reaches + slot * 8;
    for (let k: usize = 0; k < rowBytes(); k += 16) {
      v128.store(at + normalOffset + k, v128.load(first + normalOffset + k));
      v128.store(at + normalOffset + rowBytes() + k, v128.load(center + k));
    }
    store<u32>(top, at);
    top += 4;
  }
  return top;
}

function listCurved(wall: usize, margin: f64, tolerance: f64, top: usize): usize {
  const size = load<f64>(position + sizeOffset);
  const from = planesOf(wall);
  const to = from + count * planeBytes();
  for (let at = from; at < to; at += planeBytes()) enqueueIfStale(at, size, margin);
  renew(wall, tolerance);
  for (let at = from; at < to; at += planeBytes()) {
    store<u32>(top, at);
    top += ((predictPhi(at, size) < margin) as usize) << 2;
  }
  return top;
}

export function listWalls(margin: f64, tolerance: f64): void {
  let top = nearPlanes;
  for (let wall: usize = 0; wall < wallCount; wall++) {
    top = isFlat(wall) ? listFlat(wall, margin, top) : listCurved(wall, margin, tolerance, top);
    store<u32>(wallEnds + wall * 4, top);
  }
  nearPlanesEnd = top;
}

/** Adds the gradient of ½ Σ depth² over the spheres that cross a wall, and returns Σ depth². */
export function wallEnergy(tolerance: f64): f64 {
  const size = load<f64>(position + sizeOffset);
  for (let wall: usize = 0, from = nearPlanes; wall < wallCount; wall++) {
    const to = load<u32>(wallEnds + wall * 4) as usize;
    if (!isFlat(wall)) {
      for (let near = from; near < to; near += 4) enqueueIfStale(load<u32>(near), size, 0);
      renew(wall, tolerance);
    }
    from = to;
  }
  const zero = f64x2.splat(0);
  let deepest = zero;
  let sum: f64 = 0;
  let sizeForce: f64 = 0;
  for (let near = nearPlanes, end = nearPlanesEnd; near < end; near += 4) {
    const at = load<u32>(near) as usize;
    const plane = changetype<Plane>(at);
    const depths = f64x2.pmax(f64x2.splat(-predictPhi(at, size)), zero);
    const depth = f64x2.extract_lane(depths, 0);
    const g = gradient + plane.slot * rowBytes();
    for (let k: usize = 0; k < rowBytes(); k += 16) {
      v128.store(g + k, f64x2.sub(v128.load(g + k), f64x2.mul(depths, v128.load(at + normalOffset + k))));
    }
    deepest = f64x2.pmax(deepest, depths);
    sum += depth * depth;
    sizeForce += depth * plane.sizeGradient;
  }
  store<f64>(gradient + sizeOffset, load<f64>(gradient + sizeOffset) - sizeForce);
  deepestWall = f64x2.extract_lane(deepest, 0);
  return sum;
}
