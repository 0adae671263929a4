import type { Instance, Random, Reach } from "@phipack/core";
import { createSampler } from "../../shape/sampler.js";
import { findFreeSpot } from "../free-spot.js";
import { Probe } from "../probe.js";
import type { Placed } from "./placed.js";
import { nothing } from "./spots.js";

/** The random points that are tried for a sphere with no spot. */
const draws = 16;
/** After those have failed, no more are tried until the radius has fallen to this share. */
const retry = 0.7;
/** A seed slides by steps that halve so often. */
const halvings = 10;

/** Places for a sphere that touches no other: the first, and the first in each further chamber of a container. */
export class Seeds {
  /** About how often the walls have been evaluated. */
  calls = 0;
  private readonly instance: Instance;
  private readonly placed: Placed;
  private readonly random: Random;
  private size = 0;
  private focus: readonly number[] = [];
  private hopeless = Infinity;

  constructor(instance: Instance, placed: Placed, random: Random) {
    this.instance = instance;
    this.placed = placed;
    this.random = random;
  }

  begin(size: number, focus: readonly number[]): void {
    this.size = size;
    this.focus = focus;
    this.hopeless = Infinity;
  }

  /** Writes a centre for the sphere, which must keep `radius` from the others. Says whether it found one. */
  find(sphere: number, radius: number, center: Float64Array): boolean {
    if (radius > this.hopeless) return false;
    const { instance, size } = this;
    const reach = { wall: instance.wallReach[sphere], lid: instance.lidReach[sphere] };
    const probe = new Probe(instance, size);
    if (!this.findFree(probe, reach, radius)) {
      this.hopeless = retry * radius;
      return false;
    }
    center.set(this.slide(probe, reach, radius));
    return true;
  }

  private findFree(probe: Probe, reach: Reach, radius: number): boolean {
    const { instance, size } = this;
    if (this.placed.count === 0) {
      const spot = findFreeSpot(instance, size, reach);
      if (spot) probe.point.set(spot);
      return spot !== undefined;
    }
    const sample = createSampler(instance.container, size, this.random);
    for (let draw = 0; draw < draws; draw++) {
      sample(probe.point, 0);
      if (this.settles(probe, reach, radius)) return true;
    }
    return false;
  }

  /** Pushes the probe off the walls, and says whether it is then clear of them and of the spheres. */
  private settles(probe: Probe, reach: Reach, radius: number): boolean {
    const { point } = probe;
    this.calls += 10;
    return probe.pushInside(reach) && this.placed.gather(point[0], point[1], point[2] ?? 0, radius, radius) === nothing;
  }

  /** Moves a free centre as far from the focus as it will go: downward, and then sideways into a corner. */
  private slide(probe: Probe, reach: Reach, radius: number): Float64Array {
    const { point } = probe;
    const { low, high } = this.instance.container.bounds(this.size);
    const remoteness = (): number => point.reduce((sum, x, k) => sum + (x - this.focus[k]) ** 2, 0);
    const best = point.slice();
    let furthest = remoteness();
    for (let axis = point.length - 1; axis >= 0; axis--) {
      for (let left = halvings, step = high[axis] - low[axis]; left > 0; left--, step /= 2) {
        point.set(best);
        point[axis] = Math.max(point[axis] - step, low[axis]);
        if (!this.settles(probe, reach, radius) || remoteness() < furthest) continue;
        best.set(point);
        furthest = remoteness();
        if (left === halvings) break;
      }
    }
    return best;
  }
}
