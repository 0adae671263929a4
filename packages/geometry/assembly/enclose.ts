// The least circle around the placed circles. The one that sticks out furthest joins those that decide it, in turn.
import { nothing } from "./lists";
import { balls, listCenters, turns } from "./placed";
import { count, order, wallReach } from "./supply";
import { addSphereRow, clearRows, meet, roots, touchBoth, valueAt } from "./surroundings";

const mostSteps: i32 = 50;

/** The circle so far, and the up to three that it touches. */
let x: f64 = 0;
let y: f64 = 0;
let radius: f64 = 0;
const touched = new StaticArray<i32>(3);
/** Those of the step before, and the one that joins them. */
const members = new StaticArray<i32>(4);

/** The radius about a point that holds one circle. */
function needed(i: i32, atX: f64, atY: f64): f64 {
  const dx = balls[4 * i] - atX;
  const dy = balls[4 * i + 1] - atY;
  return sqrt(dx * dx + dy * dy) + balls[4 * i + 3];
}

function furthest(): i32 {
  let found = 0;
  let most: f64 = 0;
  for (let i = 0; i < count; i++) {
    const own = needed(i, x, y);
    if (own <= most) continue;
    most = own;
    found = i;
  }
  return found;
}

/** Keeps the centre at this offset from the joining circle, if the members need less about it. */
function consider(dx: f64, dy: f64, second: i32, third: i32): void {
  const atX = balls[4 * members[3]] + dx;
  const atY = balls[4 * members[3] + 1] + dy;
  let own: f64 = 0;
  for (let at = 0; at < 4; at++) if (members[at] !== nothing) own = max(own, needed(members[at], atX, atY));
  if (!(own < radius)) return;
  x = atX;
  y = atY;
  radius = own;
  touched[0] = members[3];
  touched[1] = second;
  touched[2] = third;
}

function admit(host: i32): void {
  for (let at = 0; at < 3; at++) members[at] = touched[at];
  members[3] = host;
  radius = Infinity;
  consider(0, 0, nothing, nothing);
  clearRows();
  for (let row = 0; row < 3 && members[row] !== nothing; row++) {
    const other = members[row];
    const dx = balls[4 * other] - balls[4 * host];
    const dy = balls[4 * other + 1] - balls[4 * host + 1];
    const share = 0.5 + (balls[4 * other + 3] - balls[4 * host + 3]) / (2 * sqrt(dx * dx + dy * dy));
    consider(share * dx, share * dy, other, nothing);
    // A circle around the host is a guest with a negative radius.
    addSphereRow(host, other);
    for (let earlier = 0; earlier < row; earlier++) {
      touchBoth(0, row, earlier);
      for (let root = meet() ? 3 : -1; root >= 0; root -= 3) {
        const inverse = valueAt(row, root);
        consider(roots[root] / inverse, roots[root + 1] / inverse, other, members[earlier]);
      }
    }
  }
}

/** Lists the centres about that of the least circle that keeps every wall reach, and returns its radius. It ends the pass. */
export function enclose(): f64 {
  for (let i = 0; i < count; i++) balls[4 * i + 3] = wallReach[order[turns[i]]];
  touched.fill(nothing);
  let host = 0;
  for (let step = 0; step === 0 || (step < mostSteps && needed(host, x, y) > radius * (1 + 1e-14)); step++) {
    admit(host);
    host = furthest();
  }
  listCenters(x, y);
  return needed(host, x, y);
}
