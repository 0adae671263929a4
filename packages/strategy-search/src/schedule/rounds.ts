import type { Instance, Packing, Random } from "@phipack/core";
import { scalesAsWhole } from "@phipack/core/internal";
import type { Clock } from "../clock.js";
import { type LatticeSearch, searchFor } from "../lattice/lattice-search.js";
import { hasLattices } from "../lattice/lattices.js";
import { createContactLister } from "../measures/contacts.js";
import { isTiny, meltProtocol, type Protocol } from "../measures/protocol.js";
import { findSizeClasses, type SizeClass } from "../measures/size-classes.js";
import { dominantSpacing } from "../measures/spacing.js";
import { Moves } from "../moves/index.js";
import type { Phase, Work } from "../phase.js";
import { anneal, meltSoftness } from "../phases/anneal.js";
import { Best } from "../phases/best.js";
import { decompress } from "../phases/decompress.js";
import { hop } from "../phases/hop.js";
import { Pool } from "../phases/pool.js";
import { refine } from "../phases/refine.js";
import { SoftSystem } from "../soft/system.js";
import { createStarts } from "../starts/index.js";
import type { Start } from "../starts/start.js";
import { annealing, between, hardness, residual, timing, upTo } from "../tuning.js";

/** Runs rounds on one instance. A round goes from a start through annealing, hopping and refining to decompression. */
export class Rounds {
  readonly random: Random;
  readonly system: SoftSystem;
  readonly best: Best = new Best();
  readonly pool: Pool;
  readonly starts: readonly Start[];
  /** See `StartSetting`. */
  readonly lattices: LatticeSearch | undefined;
  readonly classes: SizeClass[];
  readonly constructed: Packing | undefined;
  private readonly moves: Moves;
  private readonly hardMoves: Moves;

  /** `seconds` is the length of the restart, for one that looks for the least size. */
  constructor(instance: Instance, random: Random, clock: Clock, constructed?: Packing, seconds?: number) {
    const system = new SoftSystem(instance, clock);
    const { soft, scales } = system;
    const { container, count, dimension } = instance;
    const spacing = dominantSpacing(instance);
    const protocol = meltProtocol(soft, scales.length, spacing !== undefined && !instance.cell, seconds);
    // All that a lattice can give a tiny problem is rows that span flat walls exactly.
    const mayHaveRows = scalesAsWhole(container) || container.walls.some(({ flat }) => flat);
    // Above three dimensions, the box around a curved container has so many sites that a few spheres melt sooner.
    const isWorthPosing = dimension <= 3 || count > upTo.many || container.walls.every(({ flat }) => flat);
    if (spacing && !instance.cell && hasLattices(dimension) && isWorthPosing && (mayHaveRows || !isTiny(instance))) {
      this.lattices = searchFor(soft, spacing, count, random, scales.jammedSize);
    }
    const searchOf = (other: Instance): ((seconds: number) => Work<Packing | undefined>) => {
      const rounds = new Rounds(other, random, clock);
      return function* (seconds) {
        rounds.best.packing = undefined;
        for (const _ of rounds.round(rounds.starts[0], clock.now() + seconds)) yield;
        return rounds.best.packing;
      };
    };
    this.system = system;
    this.random = random;
    this.constructed = constructed;
    this.classes = findSizeClasses(instance, soft.original);
    this.moves = new Moves({ soft, clock, length: scales.length, spacing, protocol, random, isHard: false });
    this.hardMoves = new Moves({ soft, clock, length: scales.length, spacing, protocol, random, isHard: true });
    const listContacts = protocol.breeding > 0 ? createContactLister(instance, scales.length) : undefined;
    this.pool = new Pool(listContacts);
    const { pool, lattices, classes, moves } = this;
    const measures = { protocol, spacing, lattices, classes, listContacts };
    this.starts = createStarts({ system, pool, random, moves, ...measures, constructed, searchOf });
    soft.kernel.seedRandom(random.integer(2 ** 32), random.integer(2 ** 32));
  }

  /** One round, over by the given time. Returns about the size that it reached. */
  *round(start: Start, end: number): Phase<number> {
    const { system, best, random } = this;
    const { soft, clock } = system;
    const { protocol } = start;
    const from = yield* start.place((start.placeShare ?? timing.shares.place) * (end - clock.now()));
    if (from === undefined) return Infinity;

    const begin = clock.now();
    let minima = [soft.snapshot()];
    let until = end - protocol.polishReserve * (end - begin);
    /** The size that the soft spheres promise for hard ones. */
    let promised = Infinity;
    if (protocol.refineShare < 1) {
      until = yield* this.soften(protocol, from, begin, end);
      const at = (share: number): number => begin + share * (1 - protocol.refineShare) * (until - begin);
      if (from < 1) yield* anneal(system, at(protocol.annealShare), from, protocol);
      const hops = protocol.annealShare < 1;
      minima = hops ? yield* hop(system, this.moves, protocol, random, at(1)) : [soft.snapshot()];
      soft.kernel.energy();
      if (hops) promised = system.hardSize();
    }
    if (protocol.refineShare > 0) {
      yield* refine(system, this.hardMoves, protocol.refineSoftness, random, minima, until);
      minima = [soft.snapshot()];
    }

    const { softness } = system;
    const [packing, before] = [soft.toPacking(), best.size];
    // A tiny problem decompresses in next to no time, and a round that stopped short would seem to disagree with others.
    const grace = isTiny(soft.instance) ? timing.grace : 0;
    let reached = Infinity;
    for (const minimum of minima) {
      soft.restore(minimum);
      system.setSoftness(softness);
      reached = Math.min(reached, yield* decompress(system, best, random, end + grace));
      if (clock.now() > end) break;
    }
    if (soft.instance.count <= upTo.few && reached > (1 + hardness.misled.share) * promised) {
      system.maxSoftnessScale = Math.max(hardness.least, system.softnessScale / hardness.misled.ratio);
    }
    start.note?.(reached);
    if (best.packing && best.size < before) this.pool.offer(best.packing, best.size, start.parent);
    else this.pool.offer(packing, reached, start.parent);
    return reached;
  }

  /** Chooses the round's softness, and relaxes spheres that are to melt. Returns when decompression must begin. */
  private *soften(protocol: Protocol, from: number, begin: number, end: number): Work<number> {
    const { system, random } = this;
    const [{ quench }, { reserve }] = [annealing, timing];
    // Where contacts graze, as in a narrow tube, soft spheres prefer layouts that hard ones cannot take.
    const harder = random.next() < hardness.share ? between(1, protocol.hardest, random.next()) : 1;
    system.softnessScale = Math.max(hardness.least, system.maxSoftnessScale / harder);
    system.useExactEnergy();
    system.setSoftness(meltSoftness(system));
    const calmStep = system.stepTime;
    if (from === 0) yield* system.relax(residual.usual, quench.steps, begin + quench.share * (end - begin));
    // Steps cost more while spheres move far. A round with no time left to separate is lost whole, so allow for some.
    const needed = protocol.decompressionSteps * Math.max(calmStep, (calmStep + system.stepTime) / 2);
    const isQuick = protocol.annealShare < 1 && (system.soft.instance.count <= upTo.medium || protocol.refineShare > 0);
    const least = (isQuick ? reserve.usual : reserve.large) * (end - begin);
    const forShort = Math.min(reserve.short * (end - begin), protocol.shortReserve);
    return end - Math.max(least, forShort, Math.min(reserve.most * (end - begin), needed));
  }
}
