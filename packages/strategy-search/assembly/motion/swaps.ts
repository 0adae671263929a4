// Swap Monte Carlo: with the centres held still, two spheres of similar radius trade slots by the Metropolis rule. Both
// are of one domain, so that trials stay in the cache.

import { domainCount, domainSlots, rowsEnd, sumOver } from "../base/domains";
import { randomBits } from "../base/random";
import { addWork, allocate, count, pairReach, reachLists, slotOf, sphereOf, wallReach } from "../base/state";
import { listVersion, reachesChanged } from "../energy/energy";
import { pairCount, slotAt } from "../energy/pairs";
import { allocateLinks, buildLinks, measureLinks, resizeCost } from "./links";

/** Spheres are numbered in order of radius. By sphere: the first and the count of those that it may trade with. */
export let partners: usize = 0;
/** The members of each domain in order of radius. By member: its slot, and its partners among the members. */
let memberSlot: usize = 0;
let memberPartners: usize = 0;
/** By domain: where its next member goes. */
let memberEnds: usize = 0;
let linkedVersion = -1;
/** Quantiles of the exponential distribution, which spare a logarithm for each trial. */
let thresholds: usize = 0;
const quantiles = 1024;

export function allocateSwaps(mostPairs: i32, mostPlanes: i32): void {
  allocateLinks(mostPairs, mostPlanes);
  partners = allocate(count * 8);
  memberSlot = domainCount > 1 ? allocate(count * 4) : slotOf;
  memberPartners = domainCount > 1 ? allocate(count * 8) : partners;
  memberEnds = allocate(domainCount * 4);
  thresholds = allocate(quantiles * 8);
  for (let k = 0; k < quantiles; k++) store<f64>(thresholds + k * 8, -Math.log((k + 0.5) / quantiles));
}

function sphereAt(member: u32): u32 {
  return load<u32>(sphereOf + load<u32>(memberSlot + member * 4) * 4);
}

/** Narrows each member's partners to those of its domain. */
function matchMembers(from: u32, to: u32): f64 {
  for (let member = from, first = from, end = from; member < to; member++) {
    const least = load<u32>(memberPartners + member * 8);
    const choices = load<u32>(memberPartners + member * 8, 4);
    if (choices === 0) continue;
    while (first < to && sphereAt(first) < least) first++;
    while (end > from && sphereAt(end - 1) >= least + choices) end--;
    while (end < to && sphereAt(end) < least + choices) end++;
    store<u32>(memberPartners + member * 8, first);
    store<u32>(memberPartners + member * 8, end - first, 4);
  }
  return 0;
}

function listMembers(): void {
  for (let domain = 0; domain < domainCount; domain++) store<i32>(memberEnds + domain * 4, domain * domainSlots);
  for (let sphere = 0; sphere < count; sphere++) {
    const slot = load<i32>(slotOf + sphere * 4);
    const end = memberEnds + (slot / domainSlots) * 4;
    const member = load<i32>(end);
    store<i32>(end, member + 1);
    store<i32>(memberSlot + member * 4, slot);
    store<u64>(memberPartners + member * 8, load<u64>(partners + sphere * 8));
  }
  sumOver((from, to) => matchMembers(slotAt(from) as u32, slotAt(rowsEnd(to)) as u32));
}

function exchange<T>(array: usize, a: usize, b: usize): void {
  const kept = load<T>(array + a * sizeof<T>());
  store<T>(array + a * sizeof<T>(), load<T>(array + b * sizeof<T>()));
  store<T>(array + b * sizeof<T>(), kept);
}

/** Leaves `slotOf` as it is: that is in order of radius, so threads that wrote to it would share cache lines. */
function swapContents(a: usize, b: usize): void {
  exchange<u32>(sphereOf, a, b);
  exchange<f64>(pairReach, a, b);
  for (let list: usize = 0; list < reachLists; list++) exchange<f64>(wallReach + list * count * 8, a, b);
}

/** The caller must then call `reachesChanged`. */
export function swapSlots(a: usize, b: usize): void {
  exchange<u32>(slotOf, load<u32>(sphereOf + a * 4), load<u32>(sphereOf + b * 4));
  swapContents(a, b);
}

/** Makes those of so many trials that fall to these members, and returns how many swaps were accepted. */
function tryMembers(first: usize, end: usize, temperature: f64, allTrials: usize): f64 {
  const reach = pairReach;
  const members = (end - first) as u64;
  let made = 0;
  for (let left = ((allTrials as u64) * members) / (count as u64); left > 0; left--) {
    const bits = randomBits();
    const member = first + ((((bits >> 38) * members) >> 26) as usize);
    const choices = load<u32>(memberPartners + member * 8, 4) as u64;
    if (choices === 0) continue;
    const other = load<u32>(memberPartners + member * 8) + (((((bits >> 16) & 0x3fffff) * choices) >> 22) as u32);
    const a = load<u32>(memberSlot + member * 4) as usize;
    const b = load<u32>(memberSlot + other * 4) as usize;
    const reachA = load<f64>(reach + a * 8);
    const reachB = load<f64>(reach + b * 8);
    let cost = resizeCost(a, reachA, reachB);
    // The two may be neighbours, so the second sees the first at its new size.
    store<f64>(reach + a * 8, reachB);
    cost += resizeCost(b, reachB, reachA);
    store<f64>(reach + a * 8, reachA);
    if (cost > 2 * temperature * load<f64>(thresholds + (((bits >> 6) as usize) & (quantiles - 1)) * 8)) continue;
    swapContents(a, b);
    exchange<u32>(memberSlot, member, other);
    made++;
  }
  return made;
}

/** Tries so many swaps, and returns how many were made. The energy must have been evaluated near this position. */
export function trySwaps(trials: i32, temperature: f64): i32 {
  if (linkedVersion !== listVersion) {
    buildLinks();
    if (domainCount > 1) listMembers();
    linkedVersion = listVersion;
  }
  measureLinks();
  const made = sumOver(
    (from, to, heat, all) => tryMembers(slotAt(from), slotAt(rowsEnd(to)), heat, all),
    temperature,
    trials,
  );
  if (made > 0) reachesChanged(false);
  if (domainCount > 1)
    for (let slot = 0; slot < count; slot++) store<i32>(slotOf + load<u32>(sphereOf + slot * 4) * 4, slot);
  addWork(pairCount + trials * (6 + (2.0 * pairCount) / count));
  return made as i32;
}
