import type { Instance, Random, Reach } from "@phipack/core";
import { createSampler } from "../../shape/sampler.js";
import { findFreeSpot } from "../free-spot.js";
import { Probe } from "../probe.js";
import type { Placer } from "./placer.js";

/** The random points that are tried for a sphere with no spot. */
const draws = 16;
/** After those have failed, no more are tried until the radius has fallen to this share. */
const retry = 0.7;
/** A seed slides by steps that halve so often. */
const halvings = 10;

/** In one pass, the places for a sphere that touches no other: the first, and the first in each further chamber. */
export class Seeds {
  /** How many points have been tried. */
  tries = 0;
  private readonly instance: Instance;
  private readonly placer: Placer;
  private readonly size: number;
  private readonly focus: readonly number[];
  private readonly probe: Probe;
  private hopeless = Infinity;

  constructor(instance: Instance, placer: Placer, size: number, focus: readonly number[]) {
    this.instance = instance;
    this.placer = placer;
    this.size = size;
    this.focus = focus;
    this.probe = new Probe(instance, size);
  }

  /** A centre for the largest sphere that is left, if one is found. */
  find(random: Random): Float64Array | undefined {
    const { instance, placer } = this;
    const turn = placer.top.value;
    if (placer.radiusAt(turn) > this.hopeless) return undefined;
    const sphere = placer.sphereAt(turn);
    const reach = { wall: instance.wallReach[sphere], lid: instance.lidReach[sphere] };
    const free = turn === 0 ? findFreeSpot(instance, this.size, reach) : this.draw(reach, random);
    if (!free) this.hopeless = retry * placer.radiusAt(turn);
    return free && this.slide(free.slice(), reach);
  }

  private draw(reach: Reach, random: Random): Float64Array | undefined {
    const sample = createSampler(this.instance.container, this.size, random);
    for (let left = draws; left > 0; left--) {
      sample(this.probe.point, 0);
      if (this.fits(reach)) return this.probe.point;
    }
    return undefined;
  }

  /** Pushes the probe off the walls, and says whether it is then clear of them and of the spheres. */
  private fits(reach: Reach): boolean {
    const { point } = this.probe;
    this.tries++;
    return this.probe.pushInside(reach) && Boolean(this.placer.isFree(point[0], point[1], point[2] ?? 0));
  }

  /** Moves a free centre as far from the focus as it will go: downward, and then sideways into a corner. */
  private slide(center: Float64Array, reach: Reach): Float64Array {
    const { point } = this.probe;
    const { low, high } = this.instance.container.bounds(this.size);
    const remoteness = (at: Float64Array): number => at.reduce((sum, x, k) => sum + (x - this.focus[k]) ** 2, 0);
    for (let axis = point.length - 1; axis >= 0; axis--) {
      for (let left = halvings, step = high[axis] - low[axis]; left > 0; left--, step /= 2) {
        point.set(center);
        point[axis] = Math.max(point[axis] - step, low[axis]);
        if (!this.fits(reach) || remoteness(point) < remoteness(center)) continue;
        center.set(point);
        if (left === halvings) break;
      }
    }
    return center;
  }
}
