// The periodic cell. Centres are never wrapped here, and along an axis that grows with the size they stretch with it, so
// a change of size reaches every pair at once and the cell's faces are nowhere special.

import { rowsEnd, sumOver } from "../base/domains";
import { sumLanes } from "../base/simd";
import { allocate, dimension, gradient, position, rowBytes, sizeOffset } from "../base/state";

export let isPeriodic = false;
/** How many periodic axes grow with the size. */
export let growingAxes: i32 = 0;
/** Rows that the host fills in: an axis repeats every `fixed + growth × size`, or never if both are 0. */
export let cellFixed: usize = 0;
export let cellGrowth: usize = 0;
/** Below this size a sphere meets its own image. */
export let leastCell: f64 = 0;
/** Rows for the present size, 0 on an open axis: the period, its inverse, and its relative growth with the size. */
export let period: usize = 0;
export let inversePeriod: usize = 0;
export let strainRate: usize = 0;
export let greatestStrainRate: f64 = 0;
/** A row: the factor by which each axis stretches between two sizes. */
export let stretchRatio: usize = 0;

export function allocateCell(periodic: bool): void {
  isPeriodic = periodic;
  cellFixed = allocate(rowBytes());
  cellGrowth = allocate(rowBytes());
  period = allocate(rowBytes());
  inversePeriod = allocate(rowBytes());
  strainRate = allocate(rowBytes());
  stretchRatio = allocate(rowBytes());
}

/** To be called once the host has filled in the rows. */
export function closeCell(leastSize: f64): void {
  leastCell = leastSize;
  for (let k = 0; k < dimension; k++) if (load<f64>(cellGrowth + k * 8) > 0) growingAxes++;
}

function periodAt(at: usize, size: f64): f64 {
  return load<f64>(cellFixed + at) + load<f64>(cellGrowth + at) * size;
}

export function measureCell(): void {
  greatestStrainRate = 0;
  for (let at: usize = 0; at < rowBytes(); at += 8) {
    const length = periodAt(at, load<f64>(position + sizeOffset));
    const inverse = length > 0 ? 1 / length : 0;
    const rate = load<f64>(cellGrowth + at) * inverse;
    store<f64>(period + at, length);
    store<f64>(inversePeriod + at, inverse);
    store<f64>(strainRate + at, rate);
    greatestStrainRate = max(greatestStrainRate, rate);
  }
}

/** Sets `stretchRatio` for the way from this size to the present one. */
export function measureStretch(from: f64): void {
  const to = load<f64>(position + sizeOffset);
  for (let at: usize = 0; at < rowBytes(); at += 8) {
    store<f64>(stretchRatio + at, load<f64>(cellGrowth + at) > 0 ? periodAt(at, to) / periodAt(at, from) : 1);
  }
}

function stretchRows(from: usize, to: usize, vector: usize): f64 {
  for (let k: usize = 0; k < rowBytes(); k += 16) {
    const ratio = v128.load(stretchRatio + k);
    for (let at = vector + from + k, end = vector + rowsEnd(to); at < end; at += rowBytes()) {
      v128.store(at, f64x2.mul(ratio, v128.load(at)));
    }
  }
  return 0;
}

/** Stretches the centres in a vector as the cell has stretched since it had this size. */
export function followCell(vector: usize, from: f64): void {
  if (growingAxes === 0 || from === load<f64>(position + sizeOffset)) return;
  measureStretch(from);
  sumOver((first, to, _, rows) => stretchRows(first, to, rows), 0, vector);
}

function virial(from: usize, to: usize): f64 {
  let total: f64 = 0;
  for (let k: usize = 0; k < rowBytes(); k += 16) {
    let sum = f64x2.splat(0);
    for (let at = from + k, end = rowsEnd(to), x = position, g = gradient; at < end; at += rowBytes()) {
      sum = f64x2.add(sum, f64x2.mul(v128.load(x + at), v128.load(g + at)));
    }
    total += sumLanes(f64x2.mul(sum, v128.load(strainRate + k)));
  }
  return total;
}

/** The part of the energy's derivative in the size that comes from the centres' following the cell. */
export function stretchGradient(): f64 {
  return sumOver((from, to) => virial(from, to));
}
