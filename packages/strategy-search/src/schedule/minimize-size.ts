import type { Packing, StartContext } from "@phipack/core";
import { constructLattice } from "../construct/lattice.js";
import { constructPeriodic } from "../construct/periodic.js";
import { constructStack } from "../construct/stack.js";
import { isTiny } from "../measures/protocol.js";
import type { Phase } from "../phase.js";
import { tuning } from "../tuning.js";
import { firstPacking } from "./first-packing.js";
import type { Rounds } from "./rounds.js";
import { StoppingRule } from "./stopping-rule.js";
import { TimeShares } from "./time-shares.js";

/** The length of a start without a time limit. A small problem's rounds are too short to measure it by. */
export function standardSeconds(shortest: number): number {
  return Math.max(25 * shortest, 0.4);
}

/** Looks for ever smaller packings until the given time. A better packing of another start joins the pool. */
export function* minimizeSize(
  rounds: Rounds,
  { random, initial, leader }: Pick<StartContext, "random" | "initial" | "leader">,
  end: number,
): Phase {
  const { system, best, starts, crystals, sizeClasses } = rounds;
  const { clock } = system;
  const { instance } = system.soft;
  const { shortest } = starts[0].protocol;
  const soon = (): number => Math.min(end, clock.now() + Math.max(0.02, shortest));
  if (initial) yield* firstPacking(rounds, random, initial, soon());
  const seconds = Math.min(tuning.constructionShare * (end - clock.now()), Math.min(0.01, shortest) + shortest);
  const laidBy = clock.now() + (isTiny(instance) ? 0 : seconds);
  yield* constructStack(system, best, sizeClasses, random, crystals ? (clock.now() + laidBy) / 2 : laidBy);
  if (crystals) yield* constructLattice(system, best, random, laidBy);
  yield* constructPeriodic(system, best, random);
  if (!best.packing) yield* firstPacking(rounds, random, undefined, soon());
  crystals?.lattices.lookNear(best.size);
  if (best.packing) rounds.pool.offer(best.packing, best.size);

  const stoppingRule = !clock.isTimed && isTiny(instance) ? new StoppingRule() : undefined;
  const shares = new TimeShares(starts, end - clock.now(), initial !== undefined);
  let heard: Packing | undefined;
  for (let now = clock.now(); now < end; now = clock.now()) {
    const latest = leader?.();
    if (latest && latest !== heard && latest.size < best.size) rounds.pool.offer(latest, latest.size);
    heard = latest;
    const { start, length: due } = shares.next(best.size);
    const length = stoppingRule?.length ?? due;
    const isLast = end - now < 1.6 * length;
    const reached = yield* rounds.round(start, isLast ? end : now + length);
    shares.note(start, clock.now() - now, reached);
    if (stoppingRule?.note(reached, best.size)) return;
    if (isLast && end - clock.now() < shortest) return;
  }
}
