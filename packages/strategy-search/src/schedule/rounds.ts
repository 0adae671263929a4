import type { Instance, Packing, Random } from "@phipack/core";
import type { Clock } from "../clock.js";
import type { Snapshot } from "../kernel/soft-packing.js";
import { hasPatterns } from "../lattice/patterns.js";
import { Survey } from "../lattice/survey.js";
import { findBands } from "../measures/bands.js";
import { prevailingGrain } from "../measures/grain.js";
import { choosePace, isHandful, type Pace } from "../measures/pace.js";
import { Moves } from "../moves/index.js";
import type { Phase } from "../phase.js";
import { anneal, meltSoftness } from "../phases/anneal.js";
import { Best } from "../phases/best.js";
import { harden } from "../phases/harden.js";
import { hop } from "../phases/hop.js";
import { Pool } from "../phases/pool.js";
import { refine } from "../phases/refine.js";
import { Press } from "../soft/press.js";
import { createStarts } from "../starts/index.js";
import type { Start, StartSetting } from "../starts/start.js";
import { between, tuning } from "../tuning.js";

interface Sorted {
  readonly finalists: Snapshot[];
  /** The size that the soft spheres promise for hard ones. */
  readonly promised: number;
  /** When the round must begin to harden. */
  readonly until: number;
}

/** Attempts at a better packing of one instance. */
export class Rounds {
  readonly press: Press;
  readonly best: Best = new Best();
  readonly pool: Pool = new Pool();
  readonly starts: readonly Start[];
  readonly order: StartSetting["order"];
  readonly bands: StartSetting["bands"];
  private readonly moves: Moves;
  private readonly hardMoves: Moves;
  private readonly random: Random;

  constructor(instance: Instance, random: Random, clock: Clock) {
    const press = new Press(instance, clock);
    const { soft, scales } = press;
    const { container, count, dimension } = instance;
    const grain = prevailingGrain(instance);
    const pace = choosePace(soft, scales.length, grain !== undefined && !instance.cell);
    const { addWork } = soft.kernel;
    // All that a lattice can give a handful is rows that span flat walls exactly.
    const mayHaveRows = container.boundary !== undefined || container.walls.some(({ flat }) => flat);
    if (grain && !instance.cell && hasPatterns(dimension) && (mayHaveRows || !isHandful(instance))) {
      const survey = new Survey({ container, grain, count, size: scales.jammedSize, isFixed: false, random, addWork });
      this.order = { grain, survey };
    }
    const searchOf = (other: Instance): ((seconds: number) => Phase<Packing | undefined>) => {
      const rounds = new Rounds(other, random, clock);
      return function* (seconds) {
        rounds.best.packing = undefined;
        for (const _ of rounds.round(rounds.starts[0], clock.now() + seconds)) yield;
        return rounds.best.packing;
      };
    };
    this.press = press;
    this.random = random;
    this.bands = findBands(instance, soft.original);
    const { best, pool, order, bands } = this;
    this.starts = createStarts({ press, best, pool, random, pace, order, bands, searchOf });
    this.moves = new Moves({ soft, length: scales.length, grain, pace, random, isHard: false });
    this.hardMoves = new Moves({ soft, length: scales.length, grain, pace, random, isHard: true });
    soft.kernel.seedRandom(random.integer(2 ** 32), random.integer(2 ** 32));
  }

  /** Anneals from this progress, and hops. Returns the minima worth going on with, and when to stop refining them. */
  private *sort(pace: Pace, from: number, end: number): Phase<Sorted> {
    const { press, moves, random } = this;
    const { soft, clock } = press;
    const begin = clock.now();
    const hops = pace.annealShare < 1;
    // Where contacts graze, as in a narrow tube, soft spheres prefer arrangements that hard ones cannot take.
    const harder = random.next() < tuning.hardRounds ? between(1, pace.hardest, random.next()) : 1;
    press.give = Math.max(tuning.leastGive, press.mostGive / harder);
    press.exact();
    press.squeeze(meltSoftness(press));
    const calmStep = press.stepTime;
    if (from === 0) yield* press.relax(0.01, 100, begin + 0.2 * (end - begin));
    // Steps cost more while spheres move far. A round that runs out of time to seal is lost whole, so allow for some.
    const needed = pace.hardeningSteps * Math.max(calmStep, (calmStep + press.stepTime) / 2);
    const share = hops && (soft.instance.count <= tuning.large || pace.refineShare > 0) ? 0.04 : 0.12;
    const until = end - Math.max(share * (end - begin), Math.min(0.7 * (end - begin), needed));
    const at = (share: number): number => begin + share * (1 - pace.refineShare) * (until - begin);
    if (from < 1) yield* anneal(press, at(pace.annealShare), from, pace.swells);

    const finalists = hops ? yield* hop(press, moves, pace, random, at(1)) : [soft.snapshot()];
    soft.kernel.energy();
    return { finalists, promised: hops ? press.hardSize() : Infinity, until };
  }

  /** One attempt, over by the given time. Returns about the size that it reached. */
  *round(start: Start, end: number): Phase<number> {
    const { press, best, random } = this;
    const { soft, clock } = press;
    const { pace } = start;
    const from = yield* start.place((start.placeShare ?? 0.3) * (end - clock.now()));
    if (from === undefined) return Infinity;

    const asPlaced = { finalists: [soft.snapshot()], promised: Infinity, until: end - 0.1 * (end - clock.now()) };
    let { finalists, promised, until } = pace.refineShare < 1 ? yield* this.sort(pace, from, end) : asPlaced;
    if (pace.refineShare > 0) finalists = [yield* refine(press, this.hardMoves, pace, random, finalists, until)];
    const { softness } = press;
    const [packing, before] = [soft.toPacking(), best.size];
    // A handful hardens in next to no time, and a round that stopped short would seem to disagree with the others.
    const grace = isHandful(soft.instance) ? 0.02 : 0;
    let reached = Infinity;
    for (const finalist of finalists) {
      soft.restore(finalist);
      press.squeeze(softness);
      reached = Math.min(reached, yield* harden(press, best, random, tuning.finest, end + grace));
      if (clock.now() > end) break;
    }
    if (soft.instance.count <= tuning.few && reached > (1 + tuning.misleading) * promised) {
      press.mostGive = Math.max(tuning.leastGive, press.give / 5);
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
