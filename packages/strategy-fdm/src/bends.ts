import type { Instance, Packing } from "@phipack/core";
import { type Constraint, overlapOf, type Row } from "@phipack/geometry/internal";

/** A wall's tangent plane, taken where a trial step put a sphere through it. */
interface Cut {
  readonly row: Row;
  readonly center: Float64Array;
  readonly size: number;
}

/** The paper's is 1, which spends most of a step on leaving the wall. */
const pushOff = 0.2;
/** A sphere's margin grows by this multiple of the depth to which it crossed a wall, and fades at each iteration. */
const marginGain = 5;
const marginDecay = 0.8;
const cutsPerAxis = 3;

const isCurved = ({ wall }: Constraint): boolean => wall !== undefined && !wall.flat;

/**
 * What failed steps have shown of the curved walls. One gradient does not describe a wall where it bends sharply, least
 * of all on the axis of a bowl, where a sphere touches a whole ring. So each tangent that stopped a step stays in the
 * direction problem for a while as a cut, and its sphere keeps a margin for the gaps between the cuts.
 */
export class Bends {
  /** Newest first. */
  private cuts: Cut[] = [];
  private made = 0;
  private readonly margins: Float64Array;
  private readonly instance: Instance;

  constructor(instance: Instance) {
    this.instance = instance;
    this.margins = new Float64Array(instance.count);
  }

  /** Takes note of the constraints that a full step broke. */
  learn(trial: Packing, broken: readonly Constraint[], stride: number): void {
    const n = this.instance.dimension;
    const fresh = broken.filter(isCurved).map((constraint): Cut => {
      const [sphere] = constraint.spheres;
      this.margins[sphere] -= (marginGain * constraint.value) / stride;
      const center = trial.centers.slice(sphere * n, (sphere + 1) * n);
      return { row: { ...constraint, key: -++this.made }, center, size: trial.size };
    });
    this.cuts = [...fresh, ...this.cuts];
  }

  /** Narrows the margins, and says whether any was wide enough to have stood in the way of a step. */
  relax(): boolean {
    const wasWide = this.margins.some((margin) => margin > 0.1);
    for (const sphere of this.margins.keys()) this.margins[sphere] /= 2;
    return wasWide;
  }

  /** The rows for one iteration: the active constraints and the cuts, with push-off and margin at curved walls. */
  rows(packing: Packing, active: readonly Constraint[], epsilon: number): Row[] {
    const { margins } = this;
    for (const sphere of margins.keys()) margins[sphere] *= marginDecay;
    return [...active, ...this.cutsAt(packing, epsilon, overlapOf(active))].map((row) =>
      isCurved(row) ? { ...row, pushOff, margin: margins[row.spheres[0]] } : row,
    );
  }

  /** Forgets cuts that are old or far away, and those that exclude this packing, as a concave wall's tangent can. */
  private cutsAt({ centers, size }: Packing, epsilon: number, overlap: number): Row[] {
    const { dimension: n, count, tolerance } = this.instance;
    const kept = new Int32Array(count);
    const rows: Row[] = [];
    this.cuts = this.cuts.filter(({ row, center, size: sizeThen }) => {
      const [sphere] = row.spheres;
      const offset = center.map((y, k) => centers[sphere * n + k] - y);
      const moved = offset.reduce((sum, along, k) => sum + along * row.gradient[k], 0);
      const value = row.value + moved + (size - sizeThen) * row.sizeGradient;
      const isNear = offset.every((along) => Math.abs(along) <= 8 * epsilon);
      if (!isNear || value < -overlap - tolerance || ++kept[sphere] > cutsPerAxis * n) return false;
      rows.push({ ...row, value });
      return true;
    });
    return rows;
  }
}
