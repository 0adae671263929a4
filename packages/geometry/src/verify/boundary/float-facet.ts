/** An edge or a triangle in floating point, with bounds on what rounding can do to the answers. */
export class FloatFacet {
  /** Three corners of three coordinates. An edge is the triangle a, b, b, and its last coordinate is kept in z. */
  readonly corners: Float64Array = new Float64Array(9);
  /** A distance d is wrong by at most this and 1e-8·d. */
  error = 0;
  /** No point of the facet is further from its first corner. */
  span = 0;
  private readonly normal = new Float64Array(3);
  private isThin = true;
  /** The most by which a coordinate, of a facet or of a point, differs from the one that is written. */
  private readonly rounding: number;
  private readonly isEdge: boolean;

  constructor(dimension: number, rounding: number) {
    this.isEdge = dimension === 2;
    this.rounding = rounding;
  }

  /** Call this after filling in the corners. */
  prepare(): void {
    const { corners: c, normal } = this;
    const [ux, uy, uz] = [c[3] - c[0], c[4] - c[1], c[5] - c[2]];
    const [vx, vy, vz] = [c[6] - c[0], c[7] - c[1], c[8] - c[2]];
    normal[0] = uy * vz - uz * vy;
    normal[1] = uz * vx - ux * vz;
    normal[2] = ux * vy - uy * vx;
    const twiceArea = Math.sqrt(normal[0] ** 2 + normal[1] ** 2 + normal[2] ** 2);
    const span = Math.sqrt(ux * ux + uy * uy + uz * uz) + Math.sqrt(vx * vx + vy * vy + vz * vz);
    // The normal of a thin triangle is not to be trusted, but all of it is near one of its edges.
    this.isThin = !(twiceArea > 1e-6 * span * span);
    for (let k = 0; k < 3; k++) normal[k] /= twiceArea;
    this.span = span;
    this.error = (this.isThin && !this.isEdge ? 4e-6 : 1e-8) * span + 8 * this.rounding;
  }

  distance(x: number, y: number, z: number): number {
    const { corners: c, normal } = this;
    let least = Infinity;
    let isOver = !this.isThin;
    for (let from = 0; from < (this.isEdge ? 3 : 9); from += 3) {
      const to = (from + 3) % 9;
      const ex = c[to] - c[from];
      const ey = c[to + 1] - c[from + 1];
      const ez = c[to + 2] - c[from + 2];
      const px = x - c[from];
      const py = y - c[from + 1];
      const pz = z - c[from + 2];
      const share = Math.max(0, Math.min(1, (px * ex + py * ey + pz * ez) / (ex * ex + ey * ey + ez * ez) || 0));
      least = Math.min(least, (px - share * ex) ** 2 + (py - share * ey) ** 2 + (pz - share * ez) ** 2);
      isOver &&=
        (ey * pz - ez * py) * normal[0] + (ez * px - ex * pz) * normal[1] + (ex * py - ey * px) * normal[2] >= 0;
    }
    return isOver
      ? Math.abs((x - c[0]) * normal[0] + (y - c[1]) * normal[1] + (z - c[2]) * normal[2])
      : Math.sqrt(least);
  }

  /** Projects the facet onto the plane z = 0. */
  flatten(): void {
    for (let at = 2; at < 9; at += 3) this.corners[at] = 0;
    this.prepare();
  }

  /** Whether the ray from a point up the z axis crosses the facet, or nothing if rounding could decide that. */
  isAbove(x: number, y: number, z: number): boolean | undefined {
    const { corners: c, rounding } = this;
    let [positive, negative, height, heightError] = [0, 0, 0, 0];
    const count = this.isEdge ? 2 : 3;
    for (let k = 0; k < count; k++) {
      const a = 3 * ((k + 1) % count);
      const b = 3 * ((k + 2) % 3);
      const [ax, ay, bx, by] = [c[a] - x, c[a + 1] - y, c[b] - x, c[b + 1] - y];
      // The corner's barycentric weight, not normalised, at the ray's line; and a bound on its rounding error.
      const weight = this.isEdge ? (k === 0 ? ax : -ax) : ax * by - ay * bx;
      const weightError =
        8 * rounding * (this.isEdge ? 1 : Math.abs(ax) + Math.abs(ay) + Math.abs(bx) + Math.abs(by) + 8 * rounding);
      if (weight > weightError) positive++;
      if (weight < -weightError) negative++;
      const rise = c[3 * k + 2] - z;
      height += weight * rise;
      heightError += 2 * weightError * Math.abs(rise) + 8 * rounding * (Math.abs(weight) + weightError);
    }
    if (positive > 0 && negative > 0) return false;
    if (Math.max(c[2], c[5], c[8]) < z - 8 * rounding) return false;
    if (positive + negative < count || !(Math.abs(height) > heightError)) return;
    return height > 0 === positive > 0;
  }
}
