// What a placed sphere, the host, has around it. A guest that touches the host has its centre at ρ·u from the host's, with
// |u| = 1 and ρ the sum of their radii. That it is clear of another sphere, a plane or a spherical wall then comes to
//
//     D·u + E ≤ 1/ρ,
//
// which is one row. Where it touches n − 1 of them at a given ρ, or n at whatever ρ that takes, u lies on a line. So every
// spot is where a line meets the unit sphere. `inverse` is 1/ρ throughout.
import { doubled } from "./lists";
import { balls } from "./placed";
import { isFlat } from "./supply";

export let rowCount: i32 = 0;
/** What each row stands for: see `wallName`. */
export let rowNames = new StaticArray<i32>(64);
/** The two directions that `meet` found, three numbers each. A *root* is named by its first index. */
export const roots = new StaticArray<f64>(6);
/** How often `meet` has been called. */
export let meetings: f64 = 0;
/** For each row: D and E. */
let rows = new StaticArray<f64>(4 * 64);
/** Two planes, each a normal and an offset. In two dimensions the second is always z = 0. */
const planes = new StaticArray<f64>(8);
planes[6] = 1;

export function clearRows(): void {
  rowCount = 0;
}

function write(list: StaticArray<f64>, entry: i32, x: f64, y: f64, z: f64, last: f64): void {
  list[4 * entry] = x;
  list[4 * entry + 1] = y;
  list[4 * entry + 2] = z;
  list[4 * entry + 3] = last;
}

function addRow(name: i32, x: f64, y: f64, z: f64, e: f64): void {
  if (rowCount === rowNames.length) {
    rows = doubled(rows);
    rowNames = doubled(rowNames);
  }
  write(rows, rowCount, x, y, z, e);
  rowNames[rowCount++] = name;
}

export function addSphereRow(host: i32, other: i32): void {
  const x = balls[4 * other] - balls[4 * host];
  const y = balls[4 * other + 1] - balls[4 * host + 1];
  const z = balls[4 * other + 2] - balls[4 * host + 2];
  const larger = balls[4 * other + 3] - balls[4 * host + 3];
  const factor = 2 / (x * x + y * y + z * z - larger * larger);
  addRow(other, x * factor, y * factor, z * factor, larger * factor);
}

/**
 * Adds a wall with this inward normal. `room` is the host's radius plus its centre's distance from the wall, less the
 * guest's clearance. `bend` is the curvature of the wall's parallel through that centre, and is positive in a bowl.
 */
export function addWallRow(name: i32, normal: StaticArray<f64>, room: f64, bend: f64): void {
  const factor = 1 / (room * (1 + (bend * room) / 2));
  addRow(name, -normal[0] * factor, -normal[1] * factor, -normal[2] * factor, (1 + bend * room) * factor);
}

/** A row's value at a root: the inverse for the guest that touches it there. */
export function valueAt(row: i32, root: i32): f64 {
  const at = 4 * row;
  return rows[at] * roots[root] + rows[at + 1] * roots[root + 1] + rows[at + 2] * roots[root + 2] + rows[at + 3];
}

/** Whether the guest at a root is clear of every row, to within a share. */
export function admits(root: i32, inverse: f64, lenience: f64): bool {
  const most = inverse * (1 + lenience);
  for (let row = 0; row < rowCount; row++) if (valueAt(row, root) > most) return false;
  return true;
}

/**
 * Moves the rows that lie behind others to the end, and returns how many are before those. A row is hidden if, straight
 * towards it, another's value is greater by the factor `hiding`.
 */
export function sortOutHidden(hiding: f64): i32 {
  let end = rowCount;
  for (let a = 0; a < end; ) {
    const x = rows[4 * a];
    const y = rows[4 * a + 1];
    const z = rows[4 * a + 2];
    const e = rows[4 * a + 3];
    const length = sqrt(x * x + y * y + z * z);
    const most = hiding * length * (length + e);
    let b = 0;
    while (b < 4 * end && rows[b] * x + rows[b + 1] * y + rows[b + 2] * z + rows[b + 3] * length <= most) b += 4;
    if (b === 4 * end) {
      a++;
      continue;
    }
    end--;
    write(rows, a, rows[4 * end], rows[4 * end + 1], rows[4 * end + 2], rows[4 * end + 3]);
    write(rows, end, x, y, z, e);
    const name = rowNames[a];
    rowNames[a] = rowNames[end];
    rowNames[end] = name;
  }
  return end;
}

/** Makes a plane of the directions in which the guest touches a row. */
export function touch(plane: i32, row: i32, inverse: f64): void {
  write(planes, plane, rows[4 * row], rows[4 * row + 1], rows[4 * row + 2], inverse - rows[4 * row + 3]);
}

/** Makes a plane of the directions in which some guest touches two rows at once. */
export function touchBoth(plane: i32, row: i32, other: i32): void {
  const a = 4 * row;
  const b = 4 * other;
  write(
    planes,
    plane,
    rows[a] - rows[b],
    rows[a + 1] - rows[b + 1],
    rows[a + 2] - rows[b + 2],
    rows[b + 3] - rows[a + 3],
  );
}

/** Makes the second plane that through the first one's normal and a direction. */
export function passThrough(x: f64, y: f64, z: f64): void {
  const p = planes;
  write(planes, 1, p[1] * z - p[2] * y, p[2] * x - p[0] * z, p[0] * y - p[1] * x, 0);
}

/** Finds the two unit vectors in both planes. Says whether there are any. */
export function meet(): bool {
  const p = planes;
  meetings++;
  const alongX = p[1] * p[6] - p[2] * p[5];
  const alongY = p[2] * p[4] - p[0] * p[6];
  const alongZ = p[0] * p[5] - p[1] * p[4];
  const factor = 1 / (alongX * alongX + alongY * alongY + alongZ * alongZ);
  const mixX = (p[3] * p[4] - p[7] * p[0]) * factor;
  const mixY = (p[3] * p[5] - p[7] * p[1]) * factor;
  const mixZ = (p[3] * p[6] - p[7] * p[2]) * factor;
  // The point of the line that is nearest to the origin.
  const x = mixY * alongZ - mixZ * alongY;
  const y = mixZ * alongX - mixX * alongZ;
  const z = mixX * alongY - mixY * alongX;
  const rest = 1 - x * x - y * y - z * z;
  if (!(rest >= 0)) return false;
  const step = sqrt(rest * factor);
  setRoot(0, x + step * alongX, y + step * alongY, z + step * alongZ);
  setRoot(3, x - step * alongX, y - step * alongY, z - step * alongZ);
  return true;
}

export function setRoot(root: i32, x: f64, y: f64, z: f64): void {
  roots[root] = x;
  roots[root + 1] = y;
  roots[root + 2] = z;
}

/**
 * Writes the direction nearest to a hint in which the guest is clear of the rows and touches as many as it can. If there
 * is none it writes the hint, and says whether that is clear.
 */
export function nearestCorner(x: f64, y: f64, z: f64, inverse: f64, out: StaticArray<f64>): bool {
  // The cosine of the angle to the hint. Further round the host, the rows say nothing of what is there.
  let nearest: f64 = 0;
  for (let touched = isFlat ? 1 : 2; touched > 0 && nearest === 0; touched--) {
    for (let a = 0; a < rowCount; a++) {
      touch(0, a, inverse);
      for (let b = touched === 2 ? a - 1 : 0; b >= 0; b--) {
        if (touched === 2) touch(1, b, inverse);
        else if (!isFlat) passThrough(x, y, z);
        for (let root = meet() ? 3 : -1; root >= 0; root -= 3) {
          const cosine = roots[root] * x + roots[root + 1] * y + roots[root + 2] * z;
          if (!(cosine > nearest && admits(root, inverse, 1e-14))) continue;
          nearest = cosine;
          for (let k = 0; k < 3; k++) out[k] = roots[root + k];
        }
      }
    }
  }
  if (nearest > 0) return true;
  setRoot(0, x, y, z);
  for (let k = 0; k < 3; k++) out[k] = roots[k];
  return admits(0, inverse, 1e-14);
}
