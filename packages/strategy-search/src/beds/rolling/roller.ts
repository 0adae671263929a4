import { type Instance, type Packing, pow } from "@phipack/core";
import { dot } from "@phipack/core/internal";
import { NearestStep } from "./nearest-step.js";
import { Surroundings } from "./surroundings.js";

/** A gap below this is a contact. It leaves room under the 1e-6 mean radii that a settled bed promises. */
const touch = 2e-7;
/** The share of its weight that a sphere's contacts may leave unbalanced. */
const imbalance = 2e-8;
/** How far a sphere may roll before its surroundings are gathered again, as a share of its reach. */
const trustShare = 0.5;
/** After so many steps without headway the sphere is taken to be in a groove. */
const freeSteps = 8;
const mostIdleSteps = 400;

/**
 * Lets one sphere at a time fall and roll among the others until its contacts hold it up. Each step is the one nearest
 * to a free fall that the tangent planes allow. In a corner that is Newton's step, so contacts close exactly.
 */
export class Roller {
  /** The spheres that the last one touched before it rolled. */
  readonly left: number[] = [];
  /** The steps of all rolls, until the caller resets it. */
  steps = 0;
  private readonly around: Surroundings;
  private readonly planes: NearestStep;
  private readonly point: Float64Array;
  /** The last point that was feasible, and the one at which the surroundings were gathered. */
  private readonly safe: Float64Array;
  private readonly anchor: Float64Array;
  private readonly lastStep: Float64Array;
  private readonly instance: Instance;
  private readonly centers: Float64Array;

  /** Takes a feasible packing, and changes its centres in place. */
  constructor(instance: Instance, packing: Packing) {
    const n = instance.dimension;
    this.instance = instance;
    this.centers = packing.centers;
    this.around = new Surroundings(instance, packing);
    this.planes = new NearestStep(n);
    this.point = new Float64Array(n);
    this.safe = new Float64Array(n);
    this.anchor = new Float64Array(n);
    this.lastStep = new Float64Array(n);
  }

  /** Returns false if the sphere found no rest. The packing stays feasible either way. */
  roll(sphere: number): boolean {
    const { around, planes, point, safe, anchor, centers, left } = this;
    const n = point.length;
    const trustRadius = trustShare * Math.min(this.instance.pairReach[sphere], this.instance.radii[sphere]);
    for (let k = 0; k < n; k++) anchor[k] = safe[k] = point[k] = centers[sphere * n + k];
    around.gather(sphere, point, trustRadius);
    around.measure(point, planes, 0);
    left.length = 0;
    this.steps++;
    if (this.isHeld()) return true;

    for (let at = 0; at < around.count; at++) if (planes.gaps[at] < 4 * touch) left.push(around.spheres[at]);
    const rests = this.descend(sphere, trustRadius);
    if (safe.every((x, k) => Math.abs(x - centers[sphere * n + k]) < touch / 100)) left.length = 0;
    around.move(sphere, safe);
    return rests;
  }

  private isHeld(): boolean {
    return this.planes.fall(touch, Infinity, touch, 1e-3 * imbalance * touch) < imbalance * touch;
  }

  /** Finds the step for a fall of this depth, and returns its length. */
  private fall(depth: number): number {
    const { tolerance } = this.instance;
    return this.planes.fall(depth, tolerance / 2, 0, tolerance / 8);
  }

  /** By what factor to deepen the fall: the secant method, on the last two steps that this depth gave. */
  private deepening(): number {
    const [shared, squared] = [dot(this.planes.step, this.lastStep), dot(this.lastStep, this.lastStep)];
    return squared > 0 ? Math.max(0.25, 1 / Math.max(0.25, 1 - shared / squared)) : 1;
  }

  private descend(sphere: number, trustRadius: number): boolean {
    const { around, planes, point, safe, anchor, lastStep } = this;
    const n = point.length;
    lastStep.fill(0);
    for (let idle = 0, depth = trustRadius / 2, spread = 0, mark = point[n - 1]; idle < mostIdleSteps; idle++) {
      this.steps++;
      let length = this.fall(depth);
      if (idle >= freeSteps && length > 0) {
        // A tight wedge bends the path more than the secant sees, so the longer this takes, the shallower the fall.
        depth = Math.min(depth * this.deepening(), 1e4 * pow(0.93, idle));
        length = this.fall(depth);
      }
      while (length > trustRadius / 2 && depth > trustRadius / 8) {
        depth /= 2;
        length = this.fall(depth);
      }
      if (!(length <= trustRadius / 2)) {
        // The walls were not where their planes said.
        depth /= 4;
        length = Math.max(spread, depth);
        point.set(safe);
        planes.step.fill(0);
      }
      let strayed = 0;
      for (let k = 0; k < n; k++) {
        lastStep[k] = planes.step[k];
        point[k] += lastStep[k];
        strayed += (point[k] - anchor[k]) ** 2;
      }
      if (strayed > (trustRadius / 2) ** 2) {
        anchor.set(point);
        around.gather(sphere, point, trustRadius);
      }
      if (idle >= freeSteps) spread = Math.min(trustRadius, Math.max(touch / 20, length));
      if (around.measure(point, planes, spread) >= -this.instance.tolerance) {
        safe.set(point);
        if (length < 1e-2 * trustRadius && spread < touch && this.isHeld()) return true;
      }
      if (point[n - 1] > mark - trustRadius / 8) continue;
      mark = point[n - 1];
      idle = spread = 0;
    }
    return false;
  }
}
