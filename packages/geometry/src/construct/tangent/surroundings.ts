// What a placed sphere, the host, has around it. A guest that touches the host has its centre at ρ·u from the host's, with
// |u| = 1 and ρ the sum of their radii. That it is clear of another sphere, a plane or a spherical wall then comes to
//
//     D·u + E ≤ 1/ρ,
//
// which is one row. Where it touches n − 1 of them at a given ρ, or n at whatever ρ that takes, u lies on a line. So every
// spot is where a line meets the unit sphere.
import { doubled } from "../heap.js";

export class Surroundings {
  count = 0;
  /** How often `meet` has been called. */
  meetings = 0;
  /** What each row stands for. */
  readonly names: number[] = [];
  /** The two directions that `meet` found, three numbers each. */
  readonly roots: Float64Array = new Float64Array(6);
  /** For each row: D and E. */
  private rows = new Float64Array(4 * 64);
  /** Two planes, each a normal and an offset. In two dimensions the second is always z = 0. */
  private readonly planes = Float64Array.of(0, 0, 0, 0, 0, 0, 1, 0);
  private readonly isFlat: boolean;

  constructor(dimension: number) {
    this.isFlat = dimension === 2;
  }

  private add(name: number, x: number, y: number, z: number, e: number): void {
    const at = 4 * this.count;
    if (at === this.rows.length) this.rows = doubled(this.rows);
    const { rows } = this;
    rows[at] = x;
    rows[at + 1] = y;
    rows[at + 2] = z;
    rows[at + 3] = e;
    this.names[this.count++] = name;
  }

  /** Adds sphere `other` of the balls. */
  addSphere(balls: Float64Array, host: number, other: number): void {
    const x = balls[4 * other] - balls[4 * host];
    const y = balls[4 * other + 1] - balls[4 * host + 1];
    const z = balls[4 * other + 2] - balls[4 * host + 2];
    const larger = balls[4 * other + 3] - balls[4 * host + 3];
    const factor = 2 / (x * x + y * y + z * z - larger * larger);
    this.add(other, x * factor, y * factor, z * factor, larger * factor);
  }

  /**
   * Adds a wall with this inward normal. `room` is the host's radius plus its centre's distance from the wall, less the
   * guest's clearance. `bend` is the curvature of the wall's parallel through that centre, and is positive in a bowl.
   */
  addWall(name: number, normal: Float64Array, room: number, bend: number): void {
    const factor = 1 / (room * (1 + (bend * room) / 2));
    this.add(name, -normal[0] * factor, -normal[1] * factor, -normal[2] * factor, (1 + bend * room) * factor);
  }

  /** The row's value at the root that begins at this index: 1/ρ for the guest that touches it there. */
  value(row: number, root: number): number {
    const { rows, roots } = this;
    const at = 4 * row;
    return rows[at] * roots[root] + rows[at + 1] * roots[root + 1] + rows[at + 2] * roots[root + 2] + rows[at + 3];
  }

  /** Whether the guest with this 1/ρ, at the root that begins at this index, is clear of every row, to within a share. */
  admits(root: number, inverse: number, lenience: number): boolean {
    const { rows, roots } = this;
    const x = roots[root];
    const y = roots[root + 1];
    const z = roots[root + 2];
    const most = inverse * (1 + lenience);
    for (let at = 0, end = 4 * this.count; at < end; at += 4) {
      if (rows[at] * x + rows[at + 1] * y + rows[at + 2] * z + rows[at + 3] > most) return false;
    }
    return true;
  }

  /**
   * Moves the rows that lie behind others to the end, and returns how many are before those. A row is hidden if, straight
   * towards it, another's value is greater by the factor `hiding`.
   */
  sortOutHidden(hiding: number): number {
    const { rows, names } = this;
    let end = 4 * this.count;
    for (let a = 0; a < end; ) {
      const x = rows[a];
      const y = rows[a + 1];
      const z = rows[a + 2];
      const e = rows[a + 3];
      const length = Math.sqrt(x * x + y * y + z * z);
      const most = hiding * length * (length + e);
      let b = 0;
      while (b < end && rows[b] * x + rows[b + 1] * y + rows[b + 2] * z + rows[b + 3] * length <= most) b += 4;
      if (b === end) {
        a += 4;
        continue;
      }
      end -= 4;
      for (let k = 0; k < 4; k++) rows[a + k] = rows[end + k];
      rows[end] = x;
      rows[end + 1] = y;
      rows[end + 2] = z;
      rows[end + 3] = e;
      const name = names[a >> 2];
      names[a >> 2] = names[end >> 2];
      names[end >> 2] = name;
    }
    return end >> 2;
  }

  /** Makes a plane of the directions in which the guest with this 1/ρ touches a row. */
  touch(plane: number, row: number, inverse: number): void {
    const { rows } = this;
    this.setPlane(plane, rows[4 * row], rows[4 * row + 1], rows[4 * row + 2], inverse - rows[4 * row + 3]);
  }

  /** Makes a plane of the directions in which a guest touches two rows at once. */
  touchBoth(plane: number, row: number, other: number): void {
    const { rows } = this;
    const a = 4 * row;
    const b = 4 * other;
    this.setPlane(
      plane,
      rows[a] - rows[b],
      rows[a + 1] - rows[b + 1],
      rows[a + 2] - rows[b + 2],
      rows[b + 3] - rows[a + 3],
    );
  }

  /** Makes the second plane that through the first one's normal and a direction. */
  passThrough(x: number, y: number, z: number): void {
    const { planes: p } = this;
    this.setPlane(1, p[1] * z - p[2] * y, p[2] * x - p[0] * z, p[0] * y - p[1] * x, 0);
  }

  private setPlane(plane: number, x: number, y: number, z: number, offset: number): void {
    const { planes } = this;
    planes[4 * plane] = x;
    planes[4 * plane + 1] = y;
    planes[4 * plane + 2] = z;
    planes[4 * plane + 3] = offset;
  }

  /** Finds the two unit vectors in both planes. Says whether there are any. */
  meet(): boolean {
    const { planes: p, roots } = this;
    this.meetings++;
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
    const step = Math.sqrt(rest * factor);
    roots[0] = x + step * alongX;
    roots[1] = y + step * alongY;
    roots[2] = z + step * alongZ;
    roots[3] = x - step * alongX;
    roots[4] = y - step * alongY;
    roots[5] = z - step * alongZ;
    return true;
  }

  /**
   * Writes the direction nearest to a hint in which the guest with this 1/ρ is clear of the rows and touches as many as it
   * can. If there is none it writes the hint, and says whether that is clear.
   */
  nearestCorner(hints: Float64Array, at: number, inverse: number, out: Float64Array): boolean {
    const { roots, isFlat, count } = this;
    const x = hints[at];
    const y = hints[at + 1];
    const z = hints[at + 2];
    // The cosine of the angle to the hint. Further round the host, the rows say nothing of what is there.
    let nearest = 0;
    for (let touched = isFlat ? 1 : 2; touched > 0 && nearest === 0; touched--) {
      for (let a = 0; a < count; a++) {
        this.touch(0, a, inverse);
        for (let b = touched === 2 ? a - 1 : 0; b >= 0; b--) {
          if (touched === 2) this.touch(1, b, inverse);
          else if (!isFlat) this.passThrough(x, y, z);
          for (let root = this.meet() ? 3 : -1; root >= 0; root -= 3) {
            const cosine = roots[root] * x + roots[root + 1] * y + roots[root + 2] * z;
            if (!(cosine > nearest && this.admits(root, inverse, 1e-14))) continue;
            nearest = cosine;
            for (let k = 0; k < 3; k++) out[k] = roots[root + k];
          }
        }
      }
    }
    if (nearest > 0) return true;
    for (let k = 0; k < 3; k++) out[k] = roots[k] = hints[at + k];
    return this.admits(0, inverse, 1e-14);
  }
}
