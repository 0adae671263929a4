import type { Instance, Packing, Random } from "@phipack/core";
import type { Clock } from "../clock.js";
import type { Snapshot } from "../kernel/soft-packing.js";
import { LatticeSearch } from "../lattice/lattice-search.js";
import { hasLattices } from "../lattice/lattices.js";
import { isTiny, meltProtocol, type Protocol } from "../measures/protocol.js";
import { findSizeClasses } from "../measures/size-classes.js";
import { dominantSpacing } from "../measures/spacing.js";
import { Moves } from "../moves/index.js";
import type { Phase } from "../phase.js";
import { anneal, meltSoftness } from "../phases/anneal.js";
import { Best } from "../phases/best.js";
import { decompress } from "../phases/decompress.js";
import { hop } from "../phases/hop.js";
import { Pool } from "../phases/pool.js";
import { refine } from "../phases/refine.js";
import { SoftSystem } from "../soft/system.js";
import { createStarts } from "../starts/index.js";
import type { Start, StartSetting } from "../starts/start.js";
import { between, tuning } from "../tuning.js";

interface Minima {
  readonly finalists: Snapshot[];
  /** The size that the soft spheres promise for hard ones. */
  readonly promised: number;
  /** When the round must begin to harden. */
  readonly until: number;
}

/** Attempts at a better packing of one instance. */
export class Rounds {
  readonly system: SoftSystem;
  readonly best: Best = new Best();
  readonly pool: Pool = new Pool();
  readonly starts: readonly Start[];
  readonly crystals: StartSetting["crystals"];
  readonly sizeClasses: StartSetting["sizeClasses"];
  private readonly moves: Moves;
  private readonly hardMoves: Moves;
  private readonly random: Random;

  constructor(instance: Instance, random: Random, clock: Clock) {
    const system = new SoftSystem(instance, clock);
    const { soft, scales } = system;
    const { container, count, dimension } = instance;
    const spacing = dominantSpacing(instance);
    const protocol = meltProtocol(soft, scales.length, spacing !== undefined && !instance.cell);
    const { addWork } = soft.kernel;
    // All that a lattice can give a handful is rows that span flat walls exactly.
    const mayHaveRows = container.boundary !== undefined || container.walls.some(({ flat }) => flat);
    if (spacing && !instance.cell && hasLattices(dimension) && (mayHaveRows || !isTiny(instance))) {
      const lattices = new LatticeSearch({
        container,
        spacing,
        count,
        size: scales.jammedSize,
        isFixed: false,
        random,
        addWork,
      });
      this.crystals = { spacing, lattices };
    }
    const searchOf = (other: Instance): ((seconds: number) => Phase<Packing | undefined>) => {
      const rounds = new Rounds(other, random, clock);
      return function* (seconds) {
        rounds.best.packing = undefined;
        for (const _ of rounds.round(rounds.starts[0], clock.now() + seconds)) yield;
        return rounds.best.packing;
      };
    };
    this.system = system;
    this.random = random;
    this.sizeClasses = findSizeClasses(instance, soft.original);
    const { best, pool, crystals, sizeClasses } = this;
    this.starts = createStarts({ system, best, pool, random, protocol, crystals, sizeClasses, searchOf });
    this.moves = new Moves({ soft, length: scales.length, spacing, protocol, random, isHard: false });
    this.hardMoves = new Moves({ soft, length: scales.length, spacing, protocol, random, isHard: true });
    soft.kernel.seedRandom(random.integer(2 ** 32), random.integer(2 ** 32));
  }

  /** Anneals from this progress, and hops. Returns the minima worth going on with, and when to stop refining them. */
  private *annealAndHop(protocol: Protocol, from: number, end: number): Phase<Minima> {
    const { system, moves, random } = this;
    const { soft, clock } = system;
    const begin = clock.now();
    const hops = protocol.annealShare < 1;
    // Where contacts graze, as in a narrow tube, soft spheres prefer arrangements that hard ones cannot take.
    const harder = random.next() < tuning.hardRounds ? between(1, protocol.hardest, random.next()) : 1;
    system.softnessScale = Math.max(tuning.minSoftnessScale, system.maxSoftnessScale / harder);
    system.useExactEnergy();
    system.setSoftness(meltSoftness(system));
    const calmStep = system.stepTime;
    if (from === 0) yield* system.relax(0.01, 100, begin + 0.2 * (end - begin));
    // Steps cost more while spheres move far. A round that runs out of time to seal is lost whole, so allow for some.
    const needed = protocol.decompressionSteps * Math.max(calmStep, (calmStep + system.stepTime) / 2);
    const share = hops && (soft.instance.count <= tuning.large || protocol.refineShare > 0) ? 0.04 : 0.12;
    const until = end - Math.max(share * (end - begin), Math.min(0.7 * (end - begin), needed));
    const at = (share: number): number => begin + share * (1 - protocol.refineShare) * (until - begin);
    if (from < 1) yield* anneal(system, at(protocol.annealShare), from, protocol.dilates);

    const finalists = hops ? yield* hop(system, moves, protocol, random, at(1)) : [soft.snapshot()];
    soft.kernel.energy();
    return { finalists, promised: hops ? system.hardSize() : Infinity, until };
  }

  /** One attempt, over by the given time. Returns about the size that it reached. */
  *round(start: Start, end: number): Phase<number> {
    const { system, best, random } = this;
    const { soft, clock } = system;
    const { protocol } = start;
    const from = yield* start.place((start.placeShare ?? 0.3) * (end - clock.now()));
    if (from === undefined) return Infinity;

    const asPlaced = { finalists: [soft.snapshot()], promised: Infinity, until: end - 0.1 * (end - clock.now()) };
    let { finalists, promised, until } =
      protocol.refineShare < 1 ? yield* this.annealAndHop(protocol, from, end) : asPlaced;
    if (protocol.refineShare > 0)
      finalists = [yield* refine(system, this.hardMoves, protocol, random, finalists, until)];
    const { softness } = system;
    const [packing, before] = [soft.toPacking(), best.size];
    // A handful hardens in next to no time, and a round that stopped short would seem to disagree with the others.
    const grace = isTiny(soft.instance) ? 0.02 : 0;
    let reached = Infinity;
    for (const finalist of finalists) {
      soft.restore(finalist);
      system.setSoftness(softness);
      reached = Math.min(reached, yield* decompress(system, best, random, tuning.finest, end + grace));
      if (clock.now() > end) break;
    }
    if (soft.instance.count <= tuning.few && reached > (1 + tuning.misleading) * promised) {
      system.maxSoftnessScale = Math.max(tuning.minSoftnessScale, system.softnessScale / 5);
    }
    start.note?.(reached);
    this.pool.offer(
      best.packing && best.size < before ? best.packing : packing,
      best.size < before ? best.size : reached,
      start.parent,
    );
    return reached;
  }
}
