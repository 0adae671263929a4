import type { Instance, Packing, Random } from "@phipack/core";
import { sizeForVolume } from "@phipack/geometry";
import type { Clock } from "../clock.js";
import type { Phase } from "../phase.js";
import { Rounds } from "../schedule/rounds.js";
import { growth } from "../schedule/shares.js";
import { fitWalls } from "../soft/fit-walls.js";
import { stretchPoints, stretchTo } from "../soft/stretch.js";
import { tuning } from "../tuning.js";
import { coolingFor, jam, polish } from "./jam.js";
import { isGlassy } from "./mixture.js";
import { disorderTest } from "./order.js";
import { isFeasible, part } from "./part.js";
import { pour } from "./pour.js";
import { rest } from "./rest.js";
import { spread } from "./spread.js";

/** A start that has no packing after so many rounds gives way to another. */
const mostFailures = 20;

/** Disordered packings of one instance, with no lattice start and no hopping. */
export class Bed {
  private readonly rounds: Rounds;
  private readonly instance: Instance;
  private readonly random: Random;
  /** The smallest so far, as it was before it came to rest. */
  private best: Packing | undefined;
  private restSeconds = 0;

  constructor(instance: Instance, random: Random, clock: Clock) {
    this.rounds = new Rounds(instance, random, clock);
    this.instance = instance;
    this.random = random;
  }

  /** Yields ever smaller packings until the given time, or until one has the instance's size. */
  *search(initial: Packing | undefined, until: number | undefined): Phase {
    const { instance, random } = this;
    const { press, starts } = this.rounds;
    const { clock } = press;
    const { shortest, longest } = starts[0].pace;
    const isFluid = isGlassy(instance);
    const end = until ?? clock.now() + Math.max(0.4, (isFluid ? 8 : 3) * shortest);
    if ((yield* this.atGivenSize(end)) || (yield* this.loosely())) return;

    const cooling = coolingFor(instance, isFluid, shortest);
    const isDisordered = isFluid ? () => true : disorderTest(instance, random);
    // More rounds add little to a bed that may not anneal, so half its time goes to closing the contacts of the best.
    const seconds = end - clock.now();
    const polishing = isFluid || seconds < shortest ? 0 : Math.min(seconds / 2, 10 * shortest);
    const full = Math.min(isFluid ? longest : Math.max(0.02, shortest), (seconds - polishing) * (1 - 1 / growth));
    let length = full;
    while (length / growth > Math.max(0.005, (instance.size ? 0.1 : 0.25) * shortest)) length /= growth;
    const left = (): number => end - polishing - this.restSeconds - clock.now();
    for (let round = 0, isLast = false; !this.best ? round < mostFailures : !isLast && left() > 0; round++) {
      isLast = left() < 1.6 * length;
      const stop = clock.now() + (isLast && this.best ? left() : Math.max(length, 0.02));
      const from = yield* this.begin(round === 0 ? (initial ?? "loose") : "cloud", 0.3 * length);
      let found = yield* jam(press, { ...cooling, from: Math.max(from, cooling.from) }, this.best, random, stop);
      // Short of jamming, spheres that are only pushed apart have less cause to line up.
      for (let tries = 0; found && !isDisordered(found); tries++) {
        found = this.best && tries < 2 ? yield* this.evenly((found.size + this.best.size) / 2) : undefined;
      }
      if (found && (yield* this.offer(found))) return;
      length = Math.min(full, growth * length);
    }
    const polished = this.best && polishing > 0 && (yield* polish(press, this.best, random, end - this.restSeconds));
    if (polished && isDisordered(polished)) yield* this.offer(polished);
  }

  /** Puts the spheres into the press, and returns the least progress of the anneal at which to go on. */
  private *begin(source: Packing | "loose" | "cloud", seconds: number): Phase<number> {
    const { press, starts } = this.rounds;
    if (typeof source !== "string") {
      press.soft.load(source);
      return 0.5;
    }
    if (source === "loose" && this.best && this.instance.count > tuning.large) {
      // That spares a large packing the work of melting a cloud.
      press.soft.load(this.best);
      stretchTo(press.soft, Math.min(this.best.size, press.scales.jammedSize));
    } else yield* starts[0].place(seconds);
    return 0;
  }

  /** How full a container of this size is, where 1 is about jammed. */
  private fullness(size: number): number {
    const { container } = this.instance;
    return container.volume(this.rounds.press.scales.jammedSize) / container.volume(size);
  }

  /** Spreads the spheres evenly through a container with room to spare. */
  private *evenly(size: number): Phase<Packing | undefined> {
    const { press } = this.rounds;
    press.soft.load({ centers: yield* spread(this.instance, size, this.random), size });
    press.soft.jiggle(this.random, 1e-6 * press.scales.length);
    const inflation = Math.max(0.004, Math.min(0.03, 0.25 * (1.03 - this.fullness(size)))) * press.scales.length;
    return (yield* part(press, inflation)) ? press.soft.toPacking() : undefined;
  }

  /** Returns whether a packing of the instance's size was yielded. */
  *atGivenSize(end: number): Phase<boolean> {
    const { press } = this.rounds;
    const { size, lowerBound, structure } = this.instance;
    if (size === undefined || size < lowerBound || (this.fullness(size) > 1.03 && this.instance.count > 50))
      return false;
    if (structure === "settled") {
      const isPoured = yield* pour(press, size, this.random, (press.clock.now() + end) / 2);
      return isPoured && (yield* this.offer(press.soft.toPacking()));
    }
    const found = yield* this.evenly(size);
    return found !== undefined && (yield* this.offer(found));
  }

  /** A first packing, as soon as can be. Returns whether it has the instance's size. */
  private *loosely(): Phase<boolean> {
    const { container } = this.instance;
    const jammed = container.volume(this.rounds.press.scales.jammedSize);
    for (const room of [1.15, 1.4, 2, 4]) {
      const found = yield* this.evenly(sizeForVolume(container, room * jammed));
      if (found) return yield* this.offer(found);
    }
    return false;
  }

  /** Yields a feasible packing in its final form. Returns whether that has the instance's size. */
  private *offer(found: Packing): Phase<boolean> {
    const { instance } = this;
    const { soft, clock } = this.rounds.press;
    const { size = 0, structure } = instance;
    let packing = found.size < size ? yield* this.widened(found, size) : found;
    if (packing && structure === "settled") {
      const before = clock.now();
      packing = yield* rest(instance, packing, soft.kernel.addWork);
      this.restSeconds = clock.now() - before;
      if (packing && packing.size > size) packing = this.lowered(packing, size);
    }
    if (!packing) return false;
    this.best = found;
    yield packing;
    return packing.size <= size;
  }

  /** Shares out the room of a larger container. */
  private *widened(packing: Packing, size: number): Phase<Packing | undefined> {
    const { press } = this.rounds;
    const centers = packing.centers.slice();
    stretchPoints(this.instance.container, centers, this.instance.dimension, packing.size, size);
    press.soft.load({ centers, size });
    const inflation = (press.scales.length * (size - packing.size)) / size / 4;
    if (!isFeasible(press) && !(yield* part(press, inflation))) return undefined;
    return press.soft.toPacking();
  }

  /** Brings down a lid that a bed has sunk away from, but not below the size `least`. */
  private lowered(packing: Packing, least: number): Packing {
    const { soft } = this.rounds.press;
    soft.load(packing);
    return fitWalls(soft) && soft.size < packing.size
      ? { ...soft.toPacking(), size: Math.max(least, soft.size) }
      : packing;
  }
}
