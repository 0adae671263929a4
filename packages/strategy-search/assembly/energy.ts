import {
  greatestStrainRate,
  growingAxes,
  isPeriodic,
  leastCell,
  measureCell,
  measureStretch,
  stretchGradient,
  stretchRatio,
} from "./cell";
import { gravity, gravityEnergy } from "./gravity";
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
  movable,
  pairReach,
  position,
  resizeState,
  rowBytes,
  sizeOffset,
  vectorBytes,
} from "./state";
import { listWalls, nearPlanes, nearPlanesEnd, resetWalls, wallCount, wallEnergy } from "./walls";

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
/** By how much the cell was too small for the largest sphere, then. */
export let cellShortfall: f64 = 0;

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

/** Goes on with other spheres, which the host is to fill in. The last `spheres − movableSpheres` are frozen. */
export function resize(spheres: i32, movableSpheres: i32): void {
  resizeState(spheres, movableSpheres);
  listsValid = planesValid = false;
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

/** The stiffness that the size has from the pairs that stretch with the cell. */
function cellMass(): f64 {
  const share = (0.2 * growingAxes) / dimension;
  let sum: f64 = 0;
  for (let slot = 0; slot < count; slot++) {
    const strain = 2 * load<f64>(pairReach + slot * 8) * greatestStrainRate;
    sum += (0.5 + share * load<i32>(degree + slot * 4)) * strain * strain;
  }
  return sum;
}

/** Makes a variable heavier when it has many more contacts than most, so that all vibrate at about the same rate. */
function weigh(): void {
  memory.fill(degree, 0, count * 4);
  for (let at = pairs, end = pairs + pairCount * 8; at < end; at += 4) raiseDegree(slotAt(load<u32>(at)));
  let sizeMass: f64 = growingAxes > 0 ? cellMass() : 1;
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

/** `hasOutgrownLists` where the centres follow the cell. That brings a pair nearer only by its share of the strain. */
function hasOutgrownCell(): bool {
  const growth = load<f64>(position + sizeOffset) - load<f64>(anchor + sizeOffset);
  if (wallCount > 0 && abs(growth) * max(1, wallSpeed) > leeway) return true;
  const strain = max(0, -growth) * greatestStrainRate;
  const room = leeway - (strain * (skin + inflation)) / 2;
  measureStretch(load<f64>(anchor + sizeOffset));
  for (let at: usize = 0, row: usize = 0, end = (count as usize) * 8; at < end; at += 8, row += rowBytes()) {
    let sum = f64x2.splat(0);
    for (let k: usize = 0; k < rowBytes(); k += 16) {
      const followed = f64x2.mul(v128.load(anchor + row + k), v128.load(stretchRatio + k));
      const move = f64x2.sub(v128.load(position + row + k), followed);
      sum = f64x2.add(sum, f64x2.mul(move, move));
    }
    const allowed = room + load<f64>(anchorReach + at) * (1 - strain) - load<f64>(pairReach + at);
    if (sumLanes(sum) > allowed * abs(allowed)) return true;
  }
  return false;
}

function hasOutgrownLists(): bool {
  if (growingAxes > 0) return hasOutgrownCell();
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

/**
 * Returns ½ Σ overlap² + pressure × size + Σ weight × height at `position`, and writes its gradient. The derivative in
 * the size is for centres that follow a periodic cell.
 */
export function energy(): f64 {
  if (isPeriodic) measureCell();
  updateLists();
  memory.fill(gradient, 0, vectorBytes);
  store<f64>(gradient + sizeOffset, pressure);
  squaredOverlap = pairEnergy() + wallEnergy(wallTolerance);
  const potential = gravity > 0 ? gravityEnergy() : 0;
  if (movable < count) memory.fill(gradient + movable * rowBytes(), 0, (count - movable) * rowBytes());
  cellShortfall = 0;
  if (growingAxes > 0 && !isSizeHeld) {
    cellShortfall = max(0, leastCell + inflation - load<f64>(position + sizeOffset));
    squaredOverlap += cellShortfall * cellShortfall;
    store<f64>(gradient + sizeOffset, load<f64>(gradient + sizeOffset) + stretchGradient() - cellShortfall);
  }
  if (isSizeHeld) store<f64>(gradient + sizeOffset, 0);
  addWork((pairCount + (nearPlanesEnd - nearPlanes) / 2.0) * (0.5 + 0.2 * dimension) + 2 * count + 30);
  return squaredOverlap / 2 + pressure * (load<f64>(position + sizeOffset) - baseSize) + potential;
}
