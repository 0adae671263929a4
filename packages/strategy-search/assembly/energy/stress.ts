import { addWork, allocate, count, position, sizeOffset } from "../base/state";
import { pairApart, pairCount, pairs, slotAt, squaredDistance } from "./pairs";
import { Plane, predictPhi } from "./planes";
import { nearPlanes, nearPlanesEnd } from "./walls";

/** By slot: the sum of its overlaps, which is the derivative of the energy in its radius. */
export let stress: usize = 0;

export function allocateStress(): void {
  stress = allocate(count * 8);
}

function addStress(slot: usize, overlap: f64): void {
  if (overlap > 0) store<f64>(stress + slot * 8, load<f64>(stress + slot * 8) + overlap);
}

/** The energy must have been evaluated at this position. */
export function measureStress(): void {
  memory.fill(stress, 0, count * 8);
  for (let at: usize = 0, end = (pairCount as usize) * 8; at < end; at += 8) {
    const a = load<u32>(pairs + at) as usize;
    const b = load<u32>(pairs + at, 4) as usize;
    const overlap = load<f64>(pairApart + at) - sqrt(squaredDistance(at));
    addStress(slotAt(a), overlap);
    addStress(slotAt(b), overlap);
  }
  for (let near = nearPlanes; near < nearPlanesEnd; near += 4) {
    addStress(load<Plane>(near).slot, -predictPhi(load<u32>(near), load<f64>(position + sizeOffset)));
  }
  addWork(2.0 * pairCount + count);
}
