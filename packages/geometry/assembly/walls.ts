// The container's walls as rows of a host's surroundings. A guest is named by its turn.
import { wallDistance, wallSlope } from "./host";
import { balls } from "./placed";
import { isFlat, lidReach, order, radii, tolerance, wallReach } from "./supply";
import { addWallRow } from "./surroundings";

/** It asks for the lid's clearance. */
const isLid: i32 = 1;
/** It may round off a ridge for a sphere that crosses it. */
const hasRidge: i32 = 2;
/** Its curvature is worth measuring. */
const isSmooth: i32 = 4;

/** The evaluations so far. */
export let wallCalls: f64 = 0;
let traits = new StaticArray<i32>(0);
const normal = new StaticArray<f64>(3);

export function allocateWalls(walls: i32): void {
  traits = new StaticArray<i32>(walls);
}

export function describeWall(wall: i32, lid: bool, ridge: bool, smooth: bool): void {
  traits[wall] = (lid ? isLid : 0) | (ridge ? hasRidge : 0) | (smooth ? isSmooth : 0);
}

/** Among a spot's partners, spheres count from 0 and walls from −2 downward. This goes both ways. */
export function wallName(wall: i32): i32 {
  return -2 - wall;
}

export function widestReach(turn: i32): f64 {
  return max(lidReach[order[turn]], wallReach[order[turn]]);
}

function reachOf(wall: i32, turn: i32): f64 {
  return traits[wall] & isLid ? lidReach[order[turn]] : wallReach[order[turn]];
}

function distanceTo(wall: i32, x: f64, y: f64, z: f64, reach: f64): f64 {
  wallCalls++;
  return wallDistance(wall, x, y, z, reach);
}

/** Keeps the gradient of the last evaluation. Says whether it has a direction. */
function keepNormal(): bool {
  normal[0] = wallSlope(0);
  normal[1] = wallSlope(1);
  if (!isFlat) normal[2] = wallSlope(2);
  return normal[0] * normal[0] + normal[1] * normal[1] + normal[2] * normal[2] > 0.5;
}

/** The curvature of a wall's parallel through a point, from how the distance falls over a step to the side. */
function bendOf(wall: i32, x: f64, y: f64, z: f64, distance: f64, step: f64): f64 {
  const across = sqrt(normal[0] * normal[0] + normal[1] * normal[1]);
  const asideX = across > 0 ? -normal[1] / across : 1;
  const asideY = across > 0 ? normal[0] / across : 0;
  let fall = distance - distanceTo(wall, x + step * asideX, y + step * asideY, z, 0);
  if (!isFlat) {
    const upX = -normal[2] * asideY;
    const upY = normal[2] * asideX;
    // The flatter way keeps a guest from nothing that it could have. What it then crosses is caught later.
    fall = min(fall, distance - distanceTo(wall, x + step * upX, y + step * upY, z + step * across, 0));
  }
  return abs(fall) < 0.99 * step ? (2 * fall) / (step * step - fall * fall) : 0;
}

/** Adds a wall's row, if the guest could reach it. Returns a distance from the host's centre that the wall is not within. */
export function addWall(host: i32, wall: i32, turn: i32): f64 {
  const x = balls[4 * host];
  const y = balls[4 * host + 1];
  const z = balls[4 * host + 2];
  const reach = reachOf(wall, turn);
  const sight = balls[4 * host + 3] + radii[turn] + reach;
  let distance = distanceTo(wall, x, y, z, 0.51 * sight);
  if (distance >= sight) return distance;
  // With so long a reach, the wall may have rounded off its ridge.
  if (traits[wall] & hasRidge && distance < 0.51 * sight) distance = distanceTo(wall, x, y, z, max(distance, 0) / 1.9);
  const room = distance + balls[4 * host + 3] - (reach - radii[turn]);
  if (!keepNormal() || !(room > 0)) return distance;
  const bend = traits[wall] & isSmooth ? bendOf(wall, x, y, z, distance, radii[turn]) : 0;
  addWallRow(wallName(wall), normal, room, bend * room > -1 ? bend : 0);
  return distance;
}

/** The same for every wall. */
export function addNearWalls(host: i32, turn: i32): f64 {
  let nearest: f64 = Infinity;
  for (let wall = 0; wall < traits.length; wall++) nearest = min(nearest, addWall(host, wall, turn));
  return nearest;
}

/** How deeply a guest at a point crosses the first wall that it crosses, or 0. It adds that wall's tangent plane as a row. */
export function addCrossedWall(host: i32, point: StaticArray<f64>, turn: i32): f64 {
  for (let wall = 0; wall < traits.length; wall++) {
    const reach = reachOf(wall, turn);
    const depth = reach - distanceTo(wall, point[0], point[1], point[2], reach);
    if (depth <= tolerance / 4) continue;
    if (!keepNormal() || !(depth > 0)) return radii[turn];
    let room = radii[turn] - depth + balls[4 * host + 3];
    for (let k = 0; k < 3; k++) room -= normal[k] * (point[k] - balls[4 * host + k]);
    if (room > 0) addWallRow(wallName(wall), normal, room, 0);
    return min(depth, radii[turn]);
  }
  return 0;
}
