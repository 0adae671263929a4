// The links of a slot, for swaps: its distance to each sphere and plane that it is listed with.

import { domainAt, domainCount, rowsEnd, sumOver } from "../base/domains";
import { squaredGap, sumLanes } from "../base/simd";
import { allocate, count, pairReach, position, sizeOffset } from "../base/state";
import { degree } from "../energy/energy";
import { pairCount, pairs, slotAt, spare, squaredDistance } from "../energy/pairs";
import { Plane, predictPhi } from "../energy/planes";
import { nearPlanes, nearPlanesEnd } from "../energy/walls";
import { innerStart } from "../neighbors/near-pairs";

/** Slot i has the links from `linkStart[i]` up to `linkStart[i + 1]`: a distance, and where the other's reach lies. */
let linkStart: usize = 0;
const linkBytes: usize = 8;
/** The two links of each pair, then the link of each plane. */
let linkOf: usize = 0;
/** The address of a 0, which stands for the reach of a wall. */
let zero: usize = 0;
/** By slot: the reach when the links were measured. That is what other domains see, since they swap at the same time. */
let reachBefore: usize = 0;

export function allocateLinks(mostPairs: i32, mostPlanes: i32): void {
  linkStart = allocate(count * 4 + 4);
  linkOf = spare + (2 * mostPairs + mostPlanes) * linkBytes;
  zero = allocate(8);
  reachBefore = domainCount > 1 ? allocate(count * 8) : pairReach;
}

function addLink(index: usize, slot: usize, otherReach: usize): void {
  const link = load<u32>(linkStart + slot * 4) - linkBytes;
  store<u32>(linkStart + slot * 4, link);
  store<u32>(link, otherReach, 4);
  store<u32>(linkOf + index * 4, link);
}

/** Links the pairs in these bytes of the list. */
function linkPairs(from: usize, to: usize, reaches: usize): f64 {
  for (let index = from / 4; index < to / 4; index++) {
    addLink(index, slotAt(load<u32>(pairs + index * 4)), reaches + slotAt(load<u32>(pairs + (index ^ 1) * 4)) * 8);
  }
  return 0;
}

export function buildLinks(): void {
  let end = spare;
  for (let slot = 0; slot < count; slot++) {
    end += load<i32>(degree + slot * 4) * linkBytes;
    store<u32>(linkStart + slot * 4, end);
  }
  store<u32>(linkStart + count * 4, end);
  sumOver((from) => linkPairs(innerStart(domainAt(from)), innerStart(domainAt(from) + 1), pairReach));
  linkPairs(innerStart(domainCount), pairCount * 8, reachBefore);
  let index = (pairCount as usize) * 2;
  for (let near = nearPlanes; near < nearPlanesEnd; near += 4) addLink(index++, load<Plane>(near).slot, zero);
}

function setDistance(at: usize, squared: f64): void {
  const distance = sqrt(squared as f32);
  store<f32>(load<u32>(linkOf + at), distance);
  store<f32>(load<u32>(linkOf + at, 4), distance);
}

function measureDomain(from: usize, to: usize): f64 {
  const x = position;
  for (let at = innerStart(domainAt(from)), end = innerStart(domainAt(from) + 1); at < end; at += 8) {
    setDistance(at, sumLanes(squaredGap(x + load<u32>(pairs + at), x + load<u32>(pairs + at, 4))));
  }
  memory.copy(reachBefore + slotAt(from) * 8, pairReach + slotAt(from) * 8, slotAt(rowsEnd(to) - from) * 8);
  return 0;
}

export function measureLinks(): void {
  if (domainCount > 1) sumOver((from, to) => measureDomain(from, to));
  const end = (pairCount as usize) * 8;
  for (let at = innerStart(domainCount); at < end; at += 8) setDistance(at, squaredDistance(at));
  for (let near = nearPlanes, link = linkOf + end; near < nearPlanesEnd; near += 4, link += 4) {
    const phi = predictPhi(load<u32>(near), load<f64>(position + sizeOffset));
    store<f32>(load<u32>(link), (phi + load<f64>(pairReach + load<Plane>(near).slot * 8)) as f32);
  }
}

/** The change in Σ overlap² if the reach in this slot went from one value to another. */
export function resizeCost(slot: usize, from: f64, to: f64): f64 {
  const reaches = f64x2(from, to);
  const none = f64x2.splat(0);
  let sum = none;
  for (
    let at = load<u32>(linkStart + slot * 4), end = load<u32>(linkStart + slot * 4, 4);
    at < end;
    at += linkBytes as u32
  ) {
    const room = f64x2.splat((load<f32>(at) as f64) - load<f64>(load<u32>(at, 4)));
    const overlap = f64x2.pmax(f64x2.sub(reaches, room), none);
    sum = f64x2.add(sum, f64x2.mul(overlap, overlap));
  }
  return f64x2.extract_lane(sum, 1) - f64x2.extract_lane(sum, 0);
}
