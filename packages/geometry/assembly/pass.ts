// One pass: the spheres go into the container, spot by spot.
import { nothing } from "./lists";
import { addPlaced, balls, clearPlaced, gather, near, nearCount, placedCount } from "./placed";
import { clearSpots, dropSpot, sleep, spotNames, spotNumbers, takeSpot, wake } from "./spots";
import { bulkOf, count, firstWithin, isFlat, nextLeft, radii, refill, remove, slack } from "./supply";
import { addSphereRow, clearRows, meetings, nearestCorner, rowCount } from "./surroundings";
import { listSpots } from "./survey";
import { addCrossedWall, addNearWalls, addWall, wallCalls, wallName, widestReach } from "./walls";

/** A sphere is placed before its turn only in a hole of which it fills this share. */
const snug: f64 = 0.95;
/** The most tangent planes that are tried for one spot against a curved wall. */
const mostPlanes: i32 = 8;

/** The turn of the largest sphere that has been neither placed nor left out. */
export let top: i32 = 0;
/** For each placed sphere: a distance from its centre that no wall is within. */
let fromWalls = new StaticArray<f64>(0);
const point = new StaticArray<f64>(3);
let tries: f64 = 0;

export function allocatePass(): void {
  fromWalls = new StaticArray<f64>(count);
}

/** All that the passes have done, in about hundredths of a microsecond. */
export function work(): f64 {
  return (isFlat ? 70 : 130) * tries + 5 * meetings + 10 * wallCalls;
}

export function beginPass(): void {
  top = 0;
  refill();
  clearPlaced();
  clearSpots();
}

/** Tries up to so many spots. It says false if there is none for the largest sphere, which the host must then deal with. */
export function advance(most: i32): bool {
  for (let left = most; left > 0 && top < count; left--) {
    const spot = takeSpot();
    if (spot === nothing) return false;
    trySpot(spot);
  }
  return true;
}

/** Whether the largest sphere would be clear of the others at a point. */
export function isFree(x: f64, y: f64, z: f64): bool {
  return gather(x, y, z, radii[top] + slack, radii[top] + slack);
}

/** Places the largest sphere at a point where it is known to fit. */
export function putAt(x: f64, y: f64, z: f64): void {
  point[0] = x;
  point[1] = y;
  point[2] = z;
  gather(x, y, z, 3 * radii[top], 0);
  put(top, 0);
}

/** Gives up the largest sphere, and returns its bulk. */
export function leaveOut(): f64 {
  const turn = top;
  takeOut(turn);
  return bulkOf(turn);
}

/** A corner takes the largest sphere. A hole takes the largest that it has room for, now or at that one's turn. */
function trySpot(spot: i32): void {
  const room = spotNumbers[5 * spot + 3];
  const turn = nextLeft(firstWithin(room, top));
  if (turn === count || (turn > top && radii[turn] < snug * room)) {
    sleep(spot, turn);
    return;
  }
  tries++;
  const clear = seat(spot, turn);
  if (clear < 0) {
    // A sphere that is smaller by half the crossing may yet fit.
    spotNumbers[5 * spot + 3] = snug * radii[turn] + clear / 2;
    sleep(spot, firstWithin(spotNumbers[5 * spot + 3], turn + 1));
    return;
  }
  dropSpot(spot);
  // A spot that a later sphere has covered is no loss: what is left of it is among that sphere's own spots.
  if (gather(point[0], point[1], point[2], radii[turn] + 2 * radii[top] + 4 * slack, radii[turn])) put(turn, clear);
}

/**
 * Writes to `point` where a sphere rests in a spot. Returns a distance from there that no wall is within, or minus the
 * depth by which the sphere crosses one. Against a curved wall it adds tangent planes until it is inside.
 */
function seat(spot: i32, turn: i32): f64 {
  const host = spotNames[4 * spot];
  clearRows();
  for (let at = 4 * spot + 1; at < 4 * spot + 4 && spotNames[at] !== nothing; at++) {
    if (spotNames[at] >= 0) addSphereRow(host, spotNames[at]);
    else addWall(host, wallName(spotNames[at]), turn);
  }
  const apart = balls[4 * host + 3] + radii[turn] + slack;
  const clear = fromWalls[host] - apart;
  let depth: f64 = 0;
  for (let planes = 0, rows = -1; planes <= mostPlanes && rows < rowCount; planes++) {
    rows = rowCount;
    const at = 5 * spot;
    const isClear = nearestCorner(spotNumbers[at], spotNumbers[at + 1], spotNumbers[at + 2], 1 / apart, point);
    for (let k = 0; k < 3; k++) point[k] = balls[4 * host + k] + apart * point[k];
    if (clear > widestReach(turn)) return clear;
    depth = addCrossedWall(host, point, turn);
    if (depth === 0 || !isClear) break;
  }
  return -depth;
}

/** Places a sphere at `point`, and lists the spots beside it. Its neighbours have been gathered. */
function put(turn: i32, clear: f64): void {
  const host = placedCount;
  addPlaced(turn, point[0], point[1], point[2], radii[turn], radii[top]);
  takeOut(turn);
  if (top === count) return;
  clearRows();
  for (let at = 0; at < nearCount; at++) addSphereRow(host, near[at]);
  fromWalls[host] = clear > radii[turn] + radii[top] + widestReach(top) ? clear : addNearWalls(host, top);
  listSpots(host, top);
  wake(top);
}

/** Takes a sphere out of the supply, and wakes the spots whose turn has come. */
function takeOut(turn: i32): void {
  remove(turn);
  const next = nextLeft(top);
  while (top < next) wake(++top);
}
