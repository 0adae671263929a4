import type { Packing, StartContext } from "@phipack/core";
import { constructCodeLattice } from "../construct/code-lattice.js";
import { constructLattice, constructPeriodic } from "../construct/lattice.js";
import { stacks } from "../construct/stack.js";
import { isTiny, isWorthRefining } from "../measures/protocol.js";
import type { Phase } from "../phase.js";
import { isSame } from "../phases/pool.js";
import { offerPlaced } from "../phases/separate.js";
import { overlapping } from "../starts/overlapping.js";
import { timing, upTo } from "../tuning.js";
import { firstPacking } from "./first-packing.js";
import { Rounds } from "./rounds.js";
import { Stagnation } from "./stagnation.js";
import { StoppingRule } from "./stopping-rule.js";
import { TimeShares } from "./time-shares.js";

/** The length of a restart without a time limit. A small problem's rounds are too short to measure it by. */
export function standardSeconds(shortest: number): number {
  return Math.max(timing.restart.rounds * shortest, timing.restart.least);
}

/** A short search from nothing, with a pool of its own. Its best packing joins that of `rounds`. */
function* scout({ system: { soft, clock }, random, best, pool }: Rounds, end: number): Phase {
  const release = clock.borrow();
  const own = new Rounds(soft.instance, random, clock);
  for (const _ of minimizeSize(own, { random }, end)) yield;
  release();
  if (own.best.packing) pool.offer(own.best.packing, own.best.size);
  yield* best.adopt(own.best);
}

/** Mends a given packing by `soon`, and puts it in the pool: a lattice may be smaller, and yet have less to gain. */
function* takeGiven(rounds: Rounds, given: Packing, soon: number, end: number): Phase {
  const { system, random, best, pool, starts } = rounds;
  yield* firstPacking(rounds, random, given, soon);
  if (best.packing) pool.offer(best.packing, best.size);
  if (best.size < given.size || isSame(best.size, given.size) || system.soft.instance.count > upTo.medium) return;
  const start = overlapping({ ...rounds, protocol: starts[0].protocol }, given);
  const now = system.clock.now();
  const length = Math.min(start.protocol.longest, timing.shares.overlapping * (end - now));
  if (length > 0) yield* rounds.round(start, now + length);
}

/** Looks for ever smaller packings until the given time. A better packing of another restart joins the pool. */
export function* minimizeSize(rounds: Rounds, { random, initial, leader }: StartContext, end: number): Phase {
  const { system, best, starts, lattices, classes } = rounds;
  const { clock } = system;
  const { instance } = system.soft;
  const { shortest } = starts[0].protocol;
  const soon = (): number => Math.min(end, clock.now() + Math.max(timing.grace, shortest));
  if (initial) yield* takeGiven(rounds, initial, soon(), end);
  if (rounds.constructed) yield* offerPlaced(system, best, rounds.constructed);
  const seconds = Math.min(timing.shares.construct * (end - clock.now()), Math.min(0.01, shortest) + shortest);
  const laidBy = clock.now() + (isTiny(instance) ? 0 : seconds);
  const stackedBy = lattices ? (clock.now() + laidBy) / 2 : laidBy;
  const stacked = classes.length > 0 ? yield* stacks(system, classes, random, stackedBy) : [];
  for (const stack of stacked) yield* offerPlaced(system, best, stack);
  yield* constructCodeLattice(system, best, random, soon());
  if (lattices) yield* constructLattice(system, best, random, laidBy);
  yield* constructPeriodic(system, best, random);
  if (!best.packing) yield* firstPacking(rounds, random, undefined, soon());
  lattices?.lookNear(best.size);
  if (best.packing) rounds.pool.offer(best.packing, best.size);

  const stoppingRule = !clock.secondsLeft && isTiny(instance) ? new StoppingRule() : undefined;
  const shares = new TimeShares(starts, end - clock.now(), initial !== undefined);
  const hasFunnels = lattices && isWorthRefining(instance);
  const stagnation = hasFunnels ? new Stagnation(timing.scout.restarts * standardSeconds(shortest)) : undefined;
  let heard: Packing | undefined;
  for (let now = clock.now(); now < end; now = clock.now()) {
    const latest = leader?.();
    if (latest && latest !== heard && latest.size < best.size) rounds.pool.offer(latest, latest.size);
    heard = latest;
    if (stagnation?.isScoutDue(end - now)) {
      yield* scout(rounds, now + stagnation.scoutLength);
      stagnation.note("scouts", clock.now() - now, rounds.pool.best?.size);
      continue;
    }
    const { start, length: due } = shares.next(best.size);
    const length = stoppingRule?.length ?? due;
    const isLast = end - now < timing.lastRound * length;
    const reached = yield* rounds.round(start, isLast ? end : now + length);
    shares.note(clock.now() - now, reached);
    stagnation?.note("rounds", clock.now() - now, rounds.pool.best?.size);
    if (stoppingRule?.note(reached, best.size)) return;
    if (isLast && end - clock.now() < shortest) return;
  }
}
