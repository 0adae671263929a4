import type { Instance, Packing, Random } from "@phipack/core";
import { sizeForVolume } from "@phipack/geometry";
import type { Clock } from "../clock.js";
import type { Phase } from "../phase.js";
import { isFeasible, separate } from "../phases/separate.js";
import { Rounds } from "../schedule/rounds.js";
import { growth } from "../schedule/time-shares.js";
import { fitWalls } from "../soft/fit-walls.js";
import { stretchPoints, stretchTo } from "../soft/stretch.js";
import { tuning } from "../tuning.js";
import { disorderTest } from "./bond-order.js";
import { closeContacts, coolingFor, jam } from "./jam.js";
import { isGlassy } from "./mixture.js";
import { pour } from "./pour.js";
import { randomCenters } from "./random-centers.js";
import { settle } from "./settle.js";

/** A start that has no packing after so many rounds gives way to another. */
const mostFailures = 20;

/** Disordered packings of one instance, with no lattice start and no hopping. */
export class Bed {
  private readonly rounds: Rounds;
  private readonly instance: Instance;
  private readonly random: Random;
  /** The smallest so far, as it was before it came to rest. */
  private best: Packing | undefined;
  private settleSeconds = 0;

  constructor(instance: Instance, random: Random, clock: Clock) {
    this.rounds = new Rounds(instance, random, clock);
    this.instance = instance;
    this.random = random;
  }

  /** Yields ever smaller packings until the given time, or until one has the instance's size. */
  *search(initial: Packing | undefined, until: number | undefined): Phase {
    const { instance, random } = this;
    const { system, starts } = this.rounds;
    const { clock } = system;
    const { shortest, longest } = starts[0].protocol;
    const isFluid = isGlassy(instance);
    const end = until ?? clock.now() + Math.max(0.4, (isFluid ? 8 : 3) * shortest);
    if ((yield* this.atGivenSize(end)) || (yield* this.loosely())) return;

    const cooling = coolingFor(instance, isFluid, shortest);
    const isDisordered = isFluid ? () => true : disorderTest(instance, random);
    // More rounds add little to a bed that may not anneal, so half its time goes to closing the contacts of the best.
    const seconds = end - clock.now();
    const closing = isFluid || seconds < shortest ? 0 : Math.min(seconds / 2, 10 * shortest);
    const full = Math.min(isFluid ? longest : Math.max(0.02, shortest), (seconds - closing) * (1 - 1 / growth));
    let length = full;
    while (length / growth > Math.max(0.005, (instance.size ? 0.1 : 0.25) * shortest)) length /= growth;
    const left = (): number => end - closing - this.settleSeconds - clock.now();
    for (let round = 0, isLast = false; !this.best ? round < mostFailures : !isLast && left() > 0; round++) {
      isLast = left() < 1.6 * length;
      const stop = clock.now() + (isLast && this.best ? left() : Math.max(length, 0.02));
      const from = yield* this.begin(round === 0 ? (initial ?? "loose") : "cloud", 0.3 * length);
      let found = yield* jam(system, { ...cooling, from: Math.max(from, cooling.from) }, this.best, random, stop);
      // Short of jamming, spheres that are only pushed apart have less cause to line up.
      for (let tries = 0; found && !isDisordered(found); tries++) {
        found = this.best && tries < 2 ? yield* this.evenly((found.size + this.best.size) / 2) : undefined;
      }
      if (found && (yield* this.offer(found))) return;
      length = Math.min(full, growth * length);
    }
    const closed =
      this.best && closing > 0 && (yield* closeContacts(system, this.best, random, end - this.settleSeconds));
    if (closed && isDisordered(closed)) yield* this.offer(closed);
  }

  /** Puts the spheres into the press, and returns the least progress of the anneal at which to go on. */
  private *begin(source: Packing | "loose" | "cloud", seconds: number): Phase<number> {
    const { system, starts } = this.rounds;
    if (typeof source !== "string") {
      system.soft.load(source);
      return 0.5;
    }
    if (source === "loose" && this.best && this.instance.count > tuning.large) {
      // That spares a large packing the work of melting a cloud.
      system.soft.load(this.best);
      stretchTo(system.soft, Math.min(this.best.size, system.scales.jammedSize));
    } else yield* starts[0].place(seconds);
    return 0;
  }

  /** How full a container of this size is, where 1 is about jammed. */
  private fullness(size: number): number {
    const { container } = this.instance;
    return container.volume(this.rounds.system.scales.jammedSize) / container.volume(size);
  }

  /** Spreads the spheres evenly through a container with room to spare. */
  private *evenly(size: number): Phase<Packing | undefined> {
    const { system } = this.rounds;
    system.soft.load({ centers: yield* randomCenters(this.instance, size, this.random), size });
    system.soft.jiggle(this.random, 1e-6 * system.scales.length);
    const inflation = Math.max(0.004, Math.min(0.03, 0.25 * (1.03 - this.fullness(size)))) * system.scales.length;
    return (yield* separate(system, inflation)) ? system.soft.toPacking() : undefined;
  }

  /** Returns whether a packing of the instance's size was yielded. */
  *atGivenSize(end: number): Phase<boolean> {
    const { system } = this.rounds;
    const { size, lowerBound, structure } = this.instance;
    if (size === undefined || size < lowerBound || (this.fullness(size) > 1.03 && this.instance.count > 50))
      return false;
    if (structure === "settled") {
      const isPoured = yield* pour(system, size, this.random, (system.clock.now() + end) / 2);
      return isPoured && (yield* this.offer(system.soft.toPacking()));
    }
    const found = yield* this.evenly(size);
    return found !== undefined && (yield* this.offer(found));
  }

  /** A first packing, as soon as can be. Returns whether it has the instance's size. */
  private *loosely(): Phase<boolean> {
    const { container } = this.instance;
    const jammed = container.volume(this.rounds.system.scales.jammedSize);
    for (const room of [1.15, 1.4, 2, 4]) {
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
      packing = yield* settle(instance, packing, soft.kernel.addWork);
      this.settleSeconds = clock.now() - before;
      if (packing && packing.size > size) packing = this.lowered(packing, size);
    }
    if (!packing) return false;
    this.best = found;
    yield packing;
    return packing.size <= size;
  }

  /** Shares out the room of a larger container. */
  private *widened(packing: Packing, size: number): Phase<Packing | undefined> {
    const { system } = this.rounds;
    const centers = packing.centers.slice();
    stretchPoints(this.instance.container, centers, this.instance.dimension, packing.size, size);
    system.soft.load({ centers, size });
    const inflation = (system.scales.length * (size - packing.size)) / size / 4;
    if (!isFeasible(system, true) && !(yield* separate(system, inflation))) return undefined;
    return system.soft.toPacking();
  }

  /** Brings down a lid that a bed has sunk away from, but not below the size `least`. */
  private lowered(packing: Packing, least: number): Packing {
    const { soft } = this.rounds.system;
    soft.load(packing);
    return fitWalls(soft) && soft.size < packing.size
      ? { ...soft.toPacking(), size: Math.max(least, soft.size) }
      : packing;
  }
}
