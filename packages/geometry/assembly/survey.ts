// Finds the spots beside a sphere that has just been placed, and ranks them. A *corner* is open to the largest sphere that
// is left. A *hole* is closed by one more partner, and so has room only for a smaller one.
import { nothing } from "./lists";
import { balls } from "./placed";
import { createSpot, sleep, spotNames, spotNumbers } from "./spots";
import { count, firstWithin, isFlat, radii } from "./supply";
import {
  admits,
  meet,
  passThrough,
  roots,
  rowCount,
  rowNames,
  setRoot,
  sortOutHidden,
  touch,
  touchBoth,
  valueAt,
} from "./surroundings";

/** A hole is filled at once if it has room for this share of the largest radius that is left. Smaller ones wait. */
const windowInPlane: f64 = 0.3;
const windowInSpace: f64 = 0.65;
/** No spot is sought against a row that is hidden by this factor. In space such spots also leave wide gaps. */
const hidingInPlane: f64 = 1.7;
const hidingInSpace: f64 = 1.2;
/** A spot that fails by no more than this share is kept, as in a lattice it may fail by rounding alone. */
const lenience: f64 = 1e-9;
/** A host with more rows than this and no corner is closed in. */
const mostLoose: i32 = 6;

export const focus = new StaticArray<f64>(3);
/** The rank of a spot is its distance from the focus times `sign`. A hole has `lead` taken off. */
let sign: f64 = -1;
let lead: f64 = 0;
/** In space: for each two rows, whether the largest guest could touch both. */
let isMet = new StaticArray<bool>(0);
let host: i32 = 0;
/** The turn of the largest sphere that is left, and the inverse for it. */
let top: i32 = 0;
let inverse: f64 = 0;
let corners: i32 = 0;

/** Holes come first, and then the corners that are furthest from the focus. `span` is more than the container's width. */
export function rankInward(x: f64, y: f64, z: f64, span: f64): void {
  focus[0] = x;
  focus[1] = y;
  focus[2] = z;
  sign = -1;
  lead = span;
}

/** The spots that are nearest to the origin come first. Holes that led would grow the packing to one side. */
export function rankOutward(): void {
  rankInward(0, 0, 0, 0);
  sign = 1;
}

/** The host's rows must be in the surroundings. */
export function listSpots(givenHost: i32, givenTop: i32): void {
  host = givenHost;
  top = givenTop;
  corners = 0;
  inverse = 1 / (balls[4 * host + 3] + radii[top]);
  if (isFlat) listInPlane();
  else listInSpace();
  if (corners === 0 && rowCount <= mostLoose) listLoose();
}

function listInPlane(): void {
  const seen = sortOutHidden(hidingInPlane);
  for (let a = 0; a < seen; a++) {
    touch(0, a, inverse);
    if (meet()) addCorners(a, nothing);
    for (let b = 0; b < a; b++) {
      touchBoth(0, a, b);
      if (meet()) addHoles(a, b, nothing);
    }
  }
}

function listInSpace(): void {
  const seen = sortOutHidden(hidingInSpace);
  if (isMet.length < seen * seen) isMet = new StaticArray<bool>(2 * seen * seen);
  for (let a = 0; a < seen; a++) {
    for (let b = 0; b < a; b++) {
      touch(0, a, inverse);
      touch(1, b, inverse);
      isMet[a * seen + b] = meet();
      if (!isMet[a * seen + b]) continue;
      addCorners(a, b);
      touchBoth(0, a, b);
      for (let c = 0; c < b; c++) {
        if (!isMet[a * seen + c] || !isMet[b * seen + c]) continue;
        touchBoth(1, a, c);
        if (meet()) addHoles(a, b, c);
      }
    }
  }
}

/** A host with no corner may still have room beside it: it is one of the first spheres, or it spans a tube. */
function listLoose(): void {
  for (let a = 0; a < rowCount && !isFlat; a++) {
    touch(0, a, inverse);
    // The guest is free to roll, and is set down in two planes that no container is likely to be square to.
    passThrough(0.8, 0.36, 0.48);
    if (meet()) addCorners(a, nothing);
    passThrough(-0.36, 0.8, 0.48);
    if (meet()) addCorners(a, nothing);
  }
  setRoot(0, 0, isFlat ? 1 : 0, isFlat ? 0 : 1);
  setRoot(3, 0, -roots[1], -roots[2]);
  addCorners(nothing, nothing);
}

function addCorners(a: i32, b: i32): void {
  for (let root = 0; root < 6; root += 3) {
    if (!admits(root, inverse, lenience)) continue;
    corners++;
    addSpot(root, radii[top], 0, top, a, b, nothing);
  }
}

function addHoles(a: i32, b: i32, c: i32): void {
  for (let root = 0; root < 6; root += 3) {
    const own = valueAt(a, root);
    // Beyond the largest guest, the rows may lack some neighbours.
    if (own < inverse * (1 - lenience)) continue;
    const room = 1 / own - balls[4 * host + 3];
    if (!(room >= radii[count - 1] * (1 - lenience)) || !admits(root, own, lenience)) continue;
    addSpot(root, room, lead, firstWithin(room / (isFlat ? windowInPlane : windowInSpace), top), a, b, c);
  }
}

function nameOf(row: i32): i32 {
  return row === nothing ? nothing : rowNames[row];
}

function addSpot(root: i32, room: f64, ahead: f64, turn: i32, a: i32, b: i32, c: i32): void {
  const spot = createSpot();
  let squared: f64 = 0;
  for (let k = 0; k < 3; k++) {
    const offset = balls[4 * host + k] + (balls[4 * host + 3] + room) * roots[root + k] - focus[k];
    squared += offset * offset;
    spotNumbers[5 * spot + k] = roots[root + k];
  }
  spotNumbers[5 * spot + 3] = room;
  spotNumbers[5 * spot + 4] = sign * sqrt(squared) - ahead;
  spotNames[4 * spot] = host;
  spotNames[4 * spot + 1] = nameOf(a);
  spotNames[4 * spot + 2] = nameOf(b);
  spotNames[4 * spot + 3] = nameOf(c);
  sleep(spot, turn);
}
