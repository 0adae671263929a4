import type { Instance, Packing, Random } from "@phipack/core";
import { sizeForVolume } from "@phipack/geometry";
import type { Clock } from "../clock.js";
import { isGlassy } from "../measures/size-classes.js";
import type { Phase } from "../phase.js";
import { isFeasible, separate } from "../phases/separate.js";
import { Rounds } from "../schedule/rounds.js";
import { fitWalls } from "../soft/fit-walls.js";
import { stretchPacking, stretchTo } from "../soft/stretch.js";
import { bedding, firstSoftness, timing, upTo } from "../tuning.js";
import { disorderTest } from "./bond-order.js";
import { decompressed, jam } from "./jam.js";
import { pour } from "./pour.js";
import { randomCenters } from "./random-centers.js";
import { settle } from "./settle.js";

const { restart, looseVolumes, inflation: inflating } = bedding;
const { growth, grace, lastRound, shares } = timing;

/** Disordered packings of one instance, with no lattice start and no hopping. */
export class Bed {
  private readonly rounds: Rounds;
  private readonly instance: Instance;
  /** The smallest so far, as it was before it settled. */
  private best: Packing | undefined;
  private settleSeconds = 0;

  constructor(instance: Instance, random: Random, clock: Clock) {
    this.rounds = new Rounds(instance, random, clock);
    this.instance = instance;
  }

  /** Yields ever smaller packings until the given time, or until one has the instance's size. */
  *search(initial: Packing | undefined, until: number | undefined): Phase {
    const { instance } = this;
    const { system, starts, random } = this.rounds;
    const { clock } = system;
    const { shortest, longest } = starts[0].protocol;
    const isFluid = isGlassy(instance);
    const standard = Math.max(timing.restart.least, (isFluid ? restart.glassy : restart.other) * shortest);
    const end = until ?? clock.now() + standard;
    if ((yield* this.atGivenSize(end)) || (yield* this.loosely())) return;

    const isDisordered = isFluid ? () => true : disorderTest(instance, random);
    // More rounds add little to a bed that may not anneal, so half its time goes to closing the contacts of the best.
    const seconds = end - clock.now();
    const closing = isFluid || seconds < shortest ? 0 : Math.min(seconds / 2, 10 * shortest);
    const full = Math.min(isFluid ? longest : Math.max(grace, shortest), (seconds - closing) * (1 - 1 / growth));
    let length = full;
    while (length / growth > Math.max(0.005, (instance.size ? 0.1 : 0.25) * shortest)) length /= growth;
    const left = (): number => end - closing - this.settleSeconds - clock.now();
    for (let round = 0, isLast = false; !this.best ? round < restart.failures : !isLast && left() > 0; round++) {
      isLast = left() < lastRound * length;
      const stop = clock.now() + (isLast && this.best ? left() : Math.max(length, grace));
      const from = yield* this.begin(round, initial, shares.place * length);
      let found = yield* jam(system, from, this.best, random, stop);
      // Short of jamming, spheres that are only pushed apart have less cause to line up.
      for (let tries = 0; found && !isDisordered(found); tries++) {
        found = this.best && tries < 2 ? yield* this.evenly((found.size + this.best.size) / 2) : undefined;
      }
      if (found && (yield* this.offer(found))) return;
      length = Math.min(full, growth * length);
    }
    if (!this.best || closing <= 0) return;
    // With more time than its round had, decompression closes the contacts of the best packing.
    system.soft.load(this.best);
    system.setSoftness(firstSoftness.gentle);
    const closed = yield* decompressed(system, this.best, random, end - this.settleSeconds);
    if (closed && isDisordered(closed)) yield* this.offer(closed);
  }

  /** Puts the spheres into the system, and returns the least progress of the anneal at which to go on. */
  private *begin(round: number, initial: Packing | undefined, seconds: number): Phase<number> {
    const { system, starts } = this.rounds;
    if (round === 0 && initial) system.soft.load(initial);
    else if (round === 0 && this.best && this.instance.count > upTo.medium) {
      // The loose first packing spares a large bed the work of melting random points.
      system.soft.load(this.best);
      stretchTo(system.soft, Math.min(this.best.size, system.scales.jammedSize));
    } else yield* starts[0].place(seconds);
    return round === 0 && initial ? bedding.resumeFrom : 0;
  }

  /** How full a container of this size is, where 1 is about jammed. */
  private fullness(size: number): number {
    const { container } = this.instance;
    return container.volume(this.rounds.system.scales.jammedSize) / container.volume(size);
  }

  /** Spreads the spheres evenly through a container with room to spare. */
  private *evenly(size: number): Phase<Packing | undefined> {
    const { system, random } = this.rounds;
    system.soft.load({ centers: yield* randomCenters(this.instance, size, random), size });
    system.soft.jiggle(random, 1e-6 * system.scales.length);
    const { fullest, share, least, most } = inflating;
    const inflation = Math.max(least, Math.min(most, share * (fullest - this.fullness(size)))) * system.scales.length;
    return (yield* separate(system, inflation)) ? system.soft.toPacking() : undefined;
  }

  /** Returns whether a packing of the instance's size was yielded. */
  *atGivenSize(end: number): Phase<boolean> {
    const { system, random } = this.rounds;
    const { size, lowerBound, structure } = this.instance;
    if (size === undefined || size < lowerBound) return false;
    if (this.fullness(size) > inflating.fullest && this.instance.count > 50) return false;
    if (structure === "settled") {
      const isPoured = yield* pour(system, size, this.fullness(size), random, (system.clock.now() + end) / 2);
      return isPoured && (yield* this.offer(system.soft.toPacking()));
    }
    const found = yield* this.evenly(size);
    return found !== undefined && (yield* this.offer(found));
  }

  /** A first packing, as soon as possible. Returns whether it has the instance's size. */
  private *loosely(): Phase<boolean> {
    const { container } = this.instance;
    const jammed = container.volume(this.rounds.system.scales.jammedSize);
    for (const room of looseVolumes) {
      const found = yield* this.evenly(sizeForVolume(container, room * jammed));
      if (found) return yield* this.offer(found);
    }
    return false;
  }

  /** Yields a feasible packing in its final form. Returns whether that has the instance's size. */
  private *offer(found: Packing): Phase<boolean> {
    const { instance } = this;
    const { soft, clock } = this.rounds.system;
    const { size = 0, structure } = instance;
    let packing = found.size < size ? yield* this.widened(found, size) : found;
    if (packing && structure === "settled") {
      const before = clock.now();
      packing = yield* settle(soft, packing);
      this.settleSeconds = clock.now() - before;
      if (packing && packing.size > size) packing = this.lowered(packing, size);
    }
    if (!packing) return false;
    this.best = found;
    yield packing;
    return packing.size <= size;
  }

  /** Spreads a packing over a larger container. */
  private *widened(packing: Packing, size: number): Phase<Packing | undefined> {
    const { system } = this.rounds;
    system.soft.load(stretchPacking(this.instance.container, packing, size));
    const inflation = (system.scales.length * (size - packing.size)) / size / 4;
    if (!isFeasible(system, true) && !(yield* separate(system, inflation))) return undefined;
    return system.soft.toPacking();
  }

  /** Brings down a lid that a bed has sunk away from, but not below the size `least`. */
  private lowered(packing: Packing, least: number): Packing {
    const { soft } = this.rounds.system;
    soft.load(packing);
    const isLower = fitWalls(soft) && soft.size < packing.size;
    return isLower ? { ...soft.toPacking(), size: Math.max(least, soft.size) } : packing;
  }
}
