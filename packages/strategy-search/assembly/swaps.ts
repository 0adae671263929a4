// Swap Monte Carlo: with the centres held still, two spheres of similar radius trade slots by the Metropolis rule.
import { degree, listVersion, reachesChanged } from "./energy";
import { pairCount, pairs, slotAt, squaredDistance } from "./pairs";
import { Plane, predictPhi } from "./planes";
import { randomBits } from "./random";
import {
  addWork,
  allocate,
  count,
  lidReach,
  pairReach,
  position,
  sizeOffset,
  slotOf,
  sphereOf,
  wallReach,
} from "./state";
import { nearPlanes, nearPlanesEnd } from "./walls";

/** Spheres are numbered in order of radius. By sphere: the first and the count of those that it may trade with. */
export let partners: usize = 0;
/** Slot i has the links from `linkStart[i]` up to `linkStart[i + 1]`: a distance, and where the other's reach lies. */
let linkStart: usize = 0;
let links: usize = 0;
const linkBytes: usize = 8;
/** The two links of each pair, then the link of each plane. */
let linkOf: usize = 0;
let linkedVersion = -1;
/** The reach of a wall. */
let zero: usize = 0;
/** Quantiles of the exponential distribution, which spare a logarithm for each trial. */
let thresholds: usize = 0;
const quantiles = 1024;

export function allocateSwaps(mostPairs: i32, mostPlanes: i32): void {
  partners = allocate(count * 8);
  linkStart = allocate(count * 4 + 4);
  links = allocate((2 * mostPairs + mostPlanes) * linkBytes);
  linkOf = allocate((2 * mostPairs + mostPlanes) * 4);
  zero = allocate(8);
  thresholds = allocate(quantiles * 8);
  for (let k = 0; k < quantiles; k++) store<f64>(thresholds + k * 8, -Math.log((k + 0.5) / quantiles));
}

function addLink(index: usize, slot: usize, otherReach: usize): void {
  const link = load<u32>(linkStart + slot * 4) - linkBytes;
  store<u32>(linkStart + slot * 4, link);
  store<u32>(link, otherReach, 4);
  store<u32>(linkOf + index * 4, link);
}

function buildLinks(): void {
  let end = links;
  for (let slot = 0; slot < count; slot++) {
    end += load<i32>(degree + slot * 4) * linkBytes;
    store<u32>(linkStart + slot * 4, end);
  }
  store<u32>(linkStart + count * 4, end);
  let index: usize = 0;
  for (const ends = (pairCount as usize) * 2; index < ends; index++) {
    addLink(index, slotAt(load<u32>(pairs + index * 4)), pairReach + slotAt(load<u32>(pairs + (index ^ 1) * 4)) * 8);
  }
  for (let near = nearPlanes; near < nearPlanesEnd; near += 4) addLink(index++, load<Plane>(near).slot, zero);
  linkedVersion = listVersion;
}

function measureLinks(): void {
  const x = position;
  let link = linkOf;
  for (let at: usize = 0, end = (pairCount as usize) * 8; at < end; at += 8, link += 8) {
    const distance = sqrt(squaredDistance(at) as f32);
    store<f32>(load<u32>(link), distance);
    store<f32>(load<u32>(link, 4), distance);
  }
  for (let near = nearPlanes; near < nearPlanesEnd; near += 4, link += 4) {
    const phi = predictPhi(load<u32>(near), load<f64>(x + sizeOffset));
    store<f32>(load<u32>(link), (phi + load<f64>(pairReach + load<Plane>(near).slot * 8)) as f32);
  }
}

/** The change in Σ overlap² if the reach in this slot went from one value to another. */
function resizeCost(slot: usize, from: f64, to: f64): f64 {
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

function exchange<T>(array: usize, a: usize, b: usize): void {
  const kept = load<T>(array + a * sizeof<T>());
  store<T>(array + a * sizeof<T>(), load<T>(array + b * sizeof<T>()));
  store<T>(array + b * sizeof<T>(), kept);
}

export function swapSlots(a: usize, b: usize): void {
  exchange<u32>(slotOf, load<u32>(sphereOf + a * 4), load<u32>(sphereOf + b * 4));
  exchange<u32>(sphereOf, a, b);
  exchange<f64>(pairReach, a, b);
  exchange<f64>(wallReach, a, b);
  exchange<f64>(lidReach, a, b);
  reachesChanged(false);
}

/** Tries so many swaps, and returns how many were made. The energy must have been evaluated near this position. */
export function trySwaps(trials: i32, temperature: f64): i32 {
  if (linkedVersion !== listVersion) buildLinks();
  measureLinks();
  const reach = pairReach;
  let made = 0;
  for (let trial = 0; trial < trials; trial++) {
    const bits = randomBits();
    const sphere = (((bits >> 38) * (count as u64)) >> 26) as usize;
    const choices = load<u32>(partners + sphere * 8, 4) as u64;
    if (choices === 0) continue;
    const other = load<u32>(partners + sphere * 8) + (((((bits >> 16) & 0x3fffff) * choices) >> 22) as u32);
    const a = load<u32>(slotOf + sphere * 4) as usize;
    const b = load<u32>(slotOf + other * 4) as usize;
    const reachA = load<f64>(reach + a * 8);
    const reachB = load<f64>(reach + b * 8);
    let cost = resizeCost(a, reachA, reachB);
    // The two may be neighbours, so the second sees the first at its new size.
    store<f64>(reach + a * 8, reachB);
    cost += resizeCost(b, reachB, reachA);
    store<f64>(reach + a * 8, reachA);
    if (cost > 2 * temperature * load<f64>(thresholds + (((bits >> 6) as usize) & (quantiles - 1)) * 8)) continue;
    swapSlots(a, b);
    made++;
  }
  addWork(pairCount + trials * (6 + (2.0 * pairCount) / count));
  return made;
}
