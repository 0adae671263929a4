import { createRandom, type Instance, type Packing, type Random } from "@phipack/core";
import { ballVolume } from "../../shape/volume.js";
import { lidOf } from "../../walls/lid.js";
import { openPlacer, type Placer } from "./placer.js";
import { Seeds } from "./seeds.js";

/** A pass pauses after so many spots, or circles of the chain. */
const stride = 1000;
/** It is given up if one of the largest spheres finds no room: this share of them, or so many. */
const decisive = { share: 0.1, count: 10 };
/** A container with a lid fills towards a point that is so many of its widths above it. */
const aboveLid = 100;
/** The work of a circle of the chain, of a point that is tried for a seed, and of beginning a pass. */
const workOf = { link: 50, seed: 100, pass: 2000 };

/** Is told of the work done, in about hundredths of a microsecond. */
export type Spend = (work: number) => void;

/** A pause is an `undefined`. */
type Pausing<Result> = Generator<undefined, Result>;

/** Single passes of tangent placement over one instance. One must end, or be dropped, before the next begins. */
export class Passes {
  /** The volume of all the spheres, and the largest radius. */
  readonly solid: number;
  readonly largest: number;
  private readonly instance: Instance;
  private readonly placer: Placer;
  private readonly spend: Spend;
  private random = createRandom(0);
  /** The point that the container fills towards, in half-widths from its middle. */
  private offset: readonly number[] = [0, 0, 0];

  constructor(instance: Instance, spend: Spend) {
    this.instance = instance;
    this.placer = openPlacer(instance);
    this.spend = spend;
    this.solid = ballVolume(instance.dimension) * this.placer.totalBulk();
    this.largest = this.placer.radiusAt(0);
  }

  /** Makes the passes that follow differ from those before. */
  vary(random: Random): void {
    const spread = random.next() ** 2;
    this.random = random;
    this.offset = this.offset.map(() => spread * random.normal());
  }

  /** The packing at a size, or else the volume of the spheres that found no room. That is NaN if the pass was given up. */
  *at(size: number): Pausing<Packing | number> {
    const { placer, instance } = this;
    const { low, high } = instance.container.bounds(size);
    const widths = low.map((least, k) => high[k] - least);
    const focus = this.focusIn(low, widths);
    this.begin(size);
    placer.rankInward(
      focus[0],
      focus[1],
      focus[2] ?? 0,
      widths.reduce((sum, width) => sum + width),
    );
    const missing = yield* this.fill(new Seeds(instance, placer, size, focus));
    if (missing !== 0) return missing;
    placer.listCenters(0, 0);
    return { centers: placer.centers(), size };
  }

  /** For a circle: a pass from the middle outward with room to spare, in the least circle that then holds it. */
  *outward(size: number): Pausing<Packing | undefined> {
    const { placer, instance } = this;
    this.begin(size);
    placer.rankOutward();
    placer.putAt(0, 0, 0);
    return (yield* this.fill(new Seeds(instance, placer, size, [0, 0]))) === 0 ? this.enclosed() : undefined;
  }

  /** For a circle: the front chain, unless it has an overlap. */
  *chain(): Pausing<Packing | undefined> {
    const { placer } = this;
    placer.beginChain();
    while (placer.advanceChain(stride)) yield;
    this.spend(workOf.link * this.instance.count);
    return placer.isChainSound.value ? this.enclosed() : undefined;
  }

  private enclosed(): Packing {
    const size = this.placer.enclose();
    return { centers: this.placer.centers(), size };
  }

  private begin(size: number): void {
    this.placer.setSize(size);
    this.placer.beginPass();
    this.spend(workOf.pass);
  }

  /** Places every sphere that it can. Returns the volume of the rest, or NaN if it gives up. */
  private *fill(seeds: Seeds): Pausing<number> {
    const { placer } = this;
    const { count, dimension } = this.instance;
    let bulk = 0;
    for (let done = placer.work(), steps = 1; placer.top.value < count; steps++) {
      const hadSpots = placer.advance(stride);
      const seed = hadSpots ? undefined : seeds.find(this.random);
      const isLeftOut = !hadSpots && !seed;
      const isDecisive = isLeftOut && placer.top.value < Math.max(decisive.share * count, decisive.count);
      if (seed) placer.putAt(seed[0], seed[1], seed[2] ?? 0);
      if (isLeftOut) bulk += placer.leaveOut();
      // Spheres are left out by the thousand, each in next to no time.
      if (isLeftOut && !isDecisive && steps % stride > 0 && placer.top.value < count) continue;
      const work = placer.work() + workOf.seed * seeds.tries;
      this.spend(work - done);
      done = work;
      if (isDecisive) return Number.NaN;
      yield;
    }
    return ballVolume(dimension) * bulk;
  }

  private focusIn(low: readonly number[], widths: readonly number[]): number[] {
    const { container, dimension: n } = this.instance;
    const focus = low.map((least, k) => least + ((1 + this.offset[k]) * widths[k]) / 2);
    if (!lidOf(container)) return focus;
    // A point aside tilts the layers a little.
    const height = aboveLid * Math.max(...widths);
    return focus.map((x, k) => x + height * (k === n - 1 ? 1 : 0.1 * this.offset[k]));
  }
}
