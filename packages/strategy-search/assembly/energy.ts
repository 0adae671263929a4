import { listPairs, measurePairs, pairCount, pairEnergy, pairs, slotAt } from "./pairs";
import { Plane, wallSpeed } from "./planes";
import { squaredGap, sumLanes } from "./simd";
import {
  addWork,
  allocate,
  count,
  dimension,
  gradient,
  mobility,
  pairReach,
  position,
  rowBytes,
  sizeOffset,
  vectorBytes,
} from "./state";
import { listWalls, nearPlanes, nearPlanesEnd, resetWalls, wallEnergy } from "./walls";

let pressure: f64 = 0;
/** The energy counts size from here, so that a tiny overlap is not lost beside pressure × size. */
let baseSize: f64 = 0;
/** Added to the distance that every pair must keep. */
let inflation: f64 = 0;
let wallTolerance: f64 = 0;
let isSizeHeld = false;
/** Pairs and walls are listed up to this gap, and listed again once a sphere has moved or grown by `leeway`. */
let skin: f64 = 1;
let leeway: f64 = 0.5;

let anchor: usize = 0;
let anchorReach: usize = 0;
/** By slot: how many spheres and walls it is listed with. */
export let degree: usize = 0;
let listsValid = false;
let planesValid = false;
let reachesValid = false;
export let listVersion: i32 = 0;
/** Σ overlap² at the last evaluation. */
export let squaredOverlap: f64 = 0;

export function allocateEnergy(): void {
  anchor = allocate(vectorBytes);
  anchorReach = allocate(count * 8);
  degree = allocate(count * 4);
}

export function setPressure(value: f64, size: f64): void {
  pressure = value;
  baseSize = size;
}

/** Takes the size out of the variables, or puts it back. */
export function holdSize(held: bool): void {
  isSizeHeld = held;
  listsValid = false;
}

export function setAccuracy(newSkin: f64, newLeeway: f64, newWallTolerance: f64, newInflation: f64): void {
  skin = newSkin;
  leeway = newLeeway;
  wallTolerance = newWallTolerance;
  inflation = newInflation;
  listsValid = planesValid = false;
}

/** To be called when spheres have changed slots. */
export function reachesChanged(relist: bool): void {
  reachesValid = false;
  if (relist) listsValid = false;
}

function raiseDegree(slot: usize): void {
  store<i32>(degree + slot * 4, load<i32>(degree + slot * 4) + 1);
}

/** Makes a variable heavier when it has many more contacts than most, so that all vibrate at about the same rate. */
function weigh(): void {
  memory.fill(degree, 0, count * 4);
  for (let at = pairs, end = pairs + pairCount * 8; at < end; at += 4) raiseDegree(slotAt(load<u32>(at)));
  let sizeMass: f64 = 1;
  for (let near = nearPlanes; near < nearPlanesEnd; near += 4) {
    const plane = load<Plane>(near);
    raiseDegree(plane.slot);
    sizeMass += 0.4 * plane.sizeGradient * plane.sizeGradient;
  }
  const usual = max(4.0 * dimension, (3.0 * pairCount) / count);
  for (let slot = 0; slot < count; slot++) {
    const value = usual / max(usual, load<i32>(degree + slot * 4) as f64);
    for (let k = 0; k < dimension; k++) store<f64>(mobility + slot * rowBytes() + k * 8, value);
  }
  store<f64>(mobility + sizeOffset, isSizeHeld ? 0 : 1 / sizeMass);
}

function hasOutgrownLists(): bool {
  const x = position;
  const from = anchor;
  if (abs(load<f64>(x + sizeOffset) - load<f64>(from + sizeOffset)) * wallSpeed > leeway) return true;
  for (let at: usize = 0, row: usize = 0, end = (count as usize) * 8; at < end; at += 8, row += rowBytes()) {
    const allowed = leeway + load<f64>(anchorReach + at) - load<f64>(pairReach + at);
    if (sumLanes(squaredGap(x + row, from + row)) > allowed * abs(allowed)) return true;
  }
  return false;
}

function updateLists(): void {
  if (!listsValid || hasOutgrownLists()) {
    listPairs(skin + inflation);
    if (!planesValid) resetWalls(wallTolerance);
    listWalls(skin, wallTolerance);
    weigh();
    memory.copy(anchor, position, vectorBytes);
    memory.copy(anchorReach, pairReach, count * 8);
    listsValid = planesValid = true;
    reachesValid = false;
    listVersion++;
    addWork(2.0 * pairCount + 8.0 * count);
  }
  if (!reachesValid) measurePairs(inflation);
  reachesValid = true;
}

/** Returns ½ Σ overlap² + pressure × size at `position`, and writes its gradient. */
export function energy(): f64 {
  updateLists();
  memory.fill(gradient, 0, vectorBytes);
  store<f64>(gradient + sizeOffset, pressure);
  squaredOverlap = pairEnergy() + wallEnergy(wallTolerance);
  if (isSizeHeld) store<f64>(gradient + sizeOffset, 0);
  addWork((pairCount + (nearPlanesEnd - nearPlanes) / 2.0) * (0.5 + 0.2 * dimension) + 2 * count + 30);
  return squaredOverlap / 2 + pressure * (load<f64>(position + sizeOffset) - baseSize);
}
