import { domainAt, domainCount, rowsEnd, sumOver } from "../base/domains";
import { squaredGap, sumLanes } from "../base/simd";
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
} from "../base/state";
import {
  greatestStrainRate,
  growingAxes,
  isPeriodic,
  leastCell,
  measureCell,
  measureStretch,
  stretchGradient,
  stretchRatio,
} from "../neighbors/cell";
import { innerStart } from "../neighbors/near-pairs";
import { gravity, gravityEnergy } from "./gravity";
import { listPairs, measurePairs, pairCount, pairEnergy, pairs, slotAt } from "./pairs";
import { Plane, wallSpeed } from "./planes";
import { listWalls, nearPlanes, nearPlanesEnd, resetWalls, wallCount, wallEnergy } from "./walls";

let pressure: f64 = 0;
/** The energy counts the size from this one, so that a tiny overlap is not lost beside pressure × size. */
let baseSize: f64 = 0;
/** Added to the distance that every pair must keep. */
let inflation: f64 = 0;
let wallTolerance: f64 = 0;
let isSizeHeld = false;
/** Verlet lists: pairs and walls are listed up to this gap, and again once a sphere has moved or grown by `leeway`. */
let skin: f64 = 1;
let leeway: f64 = 0.5;

/** The centres and reaches when the lists were made. */
let listedPosition: usize = 0;
let listedReach: usize = 0;
/** By slot: how many spheres and walls it is listed with. */
export let degree: usize = 0;
let listsValid = false;
let planesValid = false;
let reachesValid = false;
export let listVersion: i32 = 0;
/** Σ overlap² at the last evaluation. */
export let squaredOverlap: f64 = 0;
/** By how much the periodic cell was too small for the largest sphere, at the last evaluation. */
export let cellShortfall: f64 = 0;

export function allocateEnergy(): void {
  listedPosition = allocate(vectorBytes);
  listedReach = allocate(count * 8);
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

/** A cell that is too small resists as if every sphere met its own images. One contact could not bear the pressure. */
function cellStiffness(): f64 {
  return (count as f64) * growingAxes;
}

/** The stiffness that the size has from the pairs that stretch with the cell, and from a sphere's own image. */
function cellMass(): f64 {
  const share = (0.2 * growingAxes) / dimension;
  const isShort = load<f64>(position + sizeOffset) < leastCell + inflation + 2 * leeway;
  let sum = isShort ? 0.4 * cellStiffness() : 0;
  for (let slot = 0; slot < count; slot++) {
    const strain = 2 * load<f64>(pairReach + slot * 8) * greatestStrainRate;
    sum += (0.5 + share * load<i32>(degree + slot * 4)) * strain * strain;
  }
  return sum;
}

function countPairs(from: usize, to: usize): void {
  for (let at = pairs + from, end = pairs + to; at < end; at += 4) raiseDegree(slotAt(load<u32>(at)));
}

function countInDomain(from: usize, to: usize): f64 {
  memory.fill(degree + slotAt(from) * 4, 0, slotAt(rowsEnd(to) - from) * 4);
  countPairs(innerStart(domainAt(from)), innerStart(domainAt(from) + 1));
  return 0;
}

function weighRows(from: usize, to: usize, usual: f64): f64 {
  for (let row = from, end = rowsEnd(to); row < end; row += rowBytes()) {
    const value = usual / max(usual, load<i32>(degree + slotAt(row) * 4) as f64);
    for (let k = 0; k < dimension; k++) store<f64>(mobility + row + k * 8, value);
  }
  return 0;
}

/** Makes a variable heavier when it has many more contacts than most, so that all vibrate at about the same rate. */
function weigh(): void {
  sumOver((from, to) => countInDomain(from, to));
  countPairs(innerStart(domainCount), pairCount * 8);
  let sizeMass: f64 = growingAxes > 0 ? cellMass() : 1;
  for (let near = nearPlanes; near < nearPlanesEnd; near += 4) {
    const plane = load<Plane>(near);
    raiseDegree(plane.slot);
    sizeMass += 0.4 * plane.sizeGradient * plane.sizeGradient;
  }
  sumOver((from, to, usual) => weighRows(from, to, usual), max(4.0 * dimension, (3.0 * pairCount) / count));
  store<f64>(mobility + sizeOffset, isSizeHeld ? 0 : 1 / sizeMass);
}

/** Whether a sphere of these rows has moved or grown by more than `room`. */
function hasStrayed(from: usize, to: usize, room: f64): bool {
  const x = position;
  const before = listedPosition;
  for (let row = from, at = slotAt(from) * 8, end = rowsEnd(to); row < end; at += 8, row += rowBytes()) {
    const allowed = room + load<f64>(listedReach + at) - load<f64>(pairReach + at);
    if (sumLanes(squaredGap(x + row, before + row)) > allowed * abs(allowed)) return true;
  }
  return false;
}

/** The same where the centres follow the cell, which has shrunk by this strain. */
function hasStrayedInCell(from: usize, to: usize, room: f64, strain: f64): bool {
  for (let row = from, at = slotAt(from) * 8, end = rowsEnd(to); row < end; at += 8, row += rowBytes()) {
    let sum = f64x2.splat(0);
    for (let k: usize = 0; k < rowBytes(); k += 16) {
      const followed = f64x2.mul(v128.load(listedPosition + row + k), v128.load(stretchRatio + k));
      const move = f64x2.sub(v128.load(position + row + k), followed);
      sum = f64x2.add(sum, f64x2.mul(move, move));
    }
    const allowed = room + load<f64>(listedReach + at) * (1 - strain) - load<f64>(pairReach + at);
    if (sumLanes(sum) > allowed * abs(allowed)) return true;
  }
  return false;
}

/** By what share the cell has shrunk since the lists were made, along the axis that has most. */
function cellStrain(): f64 {
  let least: f64 = 1;
  for (let k = 0; k < dimension; k++) least = min(least, load<f64>(stretchRatio + k * 8));
  return 1 - least;
}

function hasOutgrownLists(): bool {
  const growth = abs(load<f64>(position + sizeOffset) - load<f64>(listedPosition + sizeOffset));
  if (growth * wallSpeed > leeway) return true;
  if (growingAxes === 0) return sumOver((from, to, room) => hasStrayed(from, to, room) as f64, leeway) > 0;
  // Following the cell brings a pair nearer only by its share of the strain, but may carry a sphere far towards a pin.
  if (wallCount > 0 && growth > leeway) return true;
  measureStretch(load<f64>(listedPosition + sizeOffset));
  const left = leeway - (cellStrain() * (skin + inflation)) / 2;
  return sumOver((from, to, room) => hasStrayedInCell(from, to, room, cellStrain()) as f64, left) > 0;
}

function keepListedState(from: usize, to: usize): f64 {
  memory.copy(listedPosition + from, position + from, to - from);
  memory.copy(listedReach + slotAt(from) * 8, pairReach + slotAt(from) * 8, slotAt(rowsEnd(to) - from) * 8);
  return 0;
}

function updateLists(): void {
  if (!listsValid || hasOutgrownLists()) {
    listPairs(skin + inflation);
    if (!planesValid) resetWalls(wallTolerance);
    listWalls(skin, wallTolerance);
    weigh();
    sumOver((from, to) => keepListedState(from, to));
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
  squaredOverlap = pairEnergy();
  store<f64>(gradient + sizeOffset, load<f64>(gradient + sizeOffset) + pressure);
  squaredOverlap += wallEnergy(wallTolerance);
  const potential = gravity > 0 ? gravityEnergy() : 0;
  cellShortfall = 0;
  if (growingAxes > 0 && !isSizeHeld) {
    cellShortfall = max(0, leastCell + inflation - load<f64>(position + sizeOffset));
    const resistance = cellStiffness() * cellShortfall;
    squaredOverlap += resistance * cellShortfall;
    store<f64>(gradient + sizeOffset, load<f64>(gradient + sizeOffset) + stretchGradient() - resistance);
  }
  if (isSizeHeld) store<f64>(gradient + sizeOffset, 0);
  addWork((pairCount + (nearPlanesEnd - nearPlanes) / 2.0) * (0.5 + 0.2 * dimension) + 2 * count + 30);
  return squaredOverlap / 2 + pressure * (load<f64>(position + sizeOffset) - baseSize) + potential;
}
