import { createRandom, type Instance, type Packing, type Random } from "@phipack/core";
import { ballVolume } from "../../shape/volume.js";
import { lidOf } from "../../walls/lid.js";
import { Placer } from "./placer.js";
import type { Supply } from "./supply.js";

/** A pass pauses after so many spots. */
const stride = 256;
/** It is given up if one of the largest spheres finds no room: this share of them, or so many. */
const decisive = { share: 0.1, count: 10 };
/** A container with a lid fills towards a point that is so many of its widths above it. */
const aboveLid = 100;

export interface TangentOptions {
  /** With it, the container fills towards a random point. Without, the same instance always gets the same packings. */
  readonly random?: Random;
  /** Is told of the work done, in about hundredths of a microsecond. */
  readonly spend?: (work: number) => void;
}

/** Passes of the placer over one instance, all towards the same focus. */
export class Passes {
  /** The volume of all the spheres. */
  readonly solid: number;
  private readonly instance: Instance;
  private readonly placer: Placer;
  private readonly spend: TangentOptions["spend"];
  /** The focus, in half-widths of the container from its middle. */
  private readonly offset: readonly number[];

  constructor(instance: Instance, supply: Supply, { random, spend }: TangentOptions) {
    const spread = random ? random.next() ** 2 : 0;
    this.instance = instance;
    this.placer = new Placer(instance, supply, random ?? createRandom(0));
    this.spend = spend;
    this.offset = Array.from({ length: instance.dimension }, () => spread * (random?.normal() ?? 0));
    this.solid = this.volumeOf(supply.radii);
  }

  /**
   * The packing at a size, or else the volume of the spheres that found no room. That is NaN if the pass was given up.
   * An outward pass begins at the focus.
   */
  *at(size: number, isOutward: boolean = false): Generator<undefined, Packing | number> {
    const { placer, instance } = this;
    const { count } = instance;
    placer.begin(size, this.focusAt(size), isOutward);
    while (placer.top < count) {
      const before = placer.work;
      placer.advance(stride);
      this.spend?.(placer.work - before);
      if (placer.leftOut[0] < Math.max(decisive.share * count, decisive.count)) return Number.NaN;
      yield;
    }
    if (placer.leftOut.length === 0) return { centers: placer.centers(), size };
    return this.volumeOf(Float64Array.from(placer.leftOut, (turn) => placer.supply.radii[turn]));
  }

  private focusAt(size: number): number[] {
    const { container, dimension: n } = this.instance;
    const { low, high } = container.bounds(size);
    const widths = low.map((least, k) => high[k] - least);
    const focus = low.map((least, k) => least + ((1 + this.offset[k]) * widths[k]) / 2);
    if (!lidOf(container)) return focus;
    // A random point aside tilts the layers a little.
    const height = aboveLid * Math.max(...widths);
    return focus.map((x, k) => (k === n - 1 ? high[k] + height : x + 0.1 * this.offset[k] * height));
  }

  private volumeOf(radii: Float64Array): number {
    const n = this.instance.dimension;
    let sum = 0;
    for (let at = 0; at < radii.length; at++) sum += radii[at] * radii[at] * (n === 2 ? 1 : radii[at]);
    return sum * ballVolume(n);
  }
}
