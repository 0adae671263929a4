import type { Packing, StartContext } from "@phipack/core";
import { isHandful } from "../measures/pace.js";
import type { Phase } from "../phase.js";
import { tuning } from "../tuning.js";
import { Agreement } from "./agreement.js";
import { firstPacking } from "./first-packing.js";
import { plainCrystal } from "./plain-crystal.js";
import { plainLattice } from "./plain-lattice.js";
import { plainStack } from "./plain-stack.js";
import type { Rounds } from "./rounds.js";
import { Shares } from "./shares.js";

/** The length of a start without a time limit. A small problem's rounds are too short to measure it by. */
export function standardSeconds(shortest: number): number {
  return Math.max(25 * shortest, 0.4);
}

/** Looks for ever smaller packings until the given time. A better packing of another start joins the pool. */
export function* shrink(
  rounds: Rounds,
  { random, initial, leader }: Pick<StartContext, "random" | "initial" | "leader">,
  end: number,
): Phase {
  const { press, best, starts, order, bands } = rounds;
  const { clock } = press;
  const { instance } = press.soft;
  const { shortest } = starts[0].pace;
  const soon = (): number => Math.min(end, clock.now() + Math.max(0.02, shortest));
  if (initial) yield* firstPacking(rounds, random, initial, soon());
  const seconds = Math.min(tuning.plainShare * (end - clock.now()), Math.min(0.01, shortest) + shortest);
  const laidBy = clock.now() + (isHandful(instance) ? 0 : seconds);
  yield* plainStack(press, best, bands, random, order ? (clock.now() + laidBy) / 2 : laidBy);
  if (order) yield* plainLattice(press, best, random, laidBy);
  yield* plainCrystal(press, best, random);
  if (!best.packing) yield* firstPacking(rounds, random, undefined, soon());
  order?.survey.lookNear(best.size);
  if (best.packing) rounds.pool.offer(best.packing, best.size);

  const agreement = !clock.isTimed && isHandful(instance) ? new Agreement() : undefined;
  const shares = new Shares(starts, end - clock.now(), initial !== undefined);
  let heard: Packing | undefined;
  for (let now = clock.now(); now < end; now = clock.now()) {
    const latest = leader?.();
    if (latest && latest !== heard && latest.size < best.size) rounds.pool.offer(latest, latest.size);
    heard = latest;
    const { start, length: due } = shares.next(best.size);
    const length = agreement?.length ?? due;
    const isLast = end - now < 1.6 * length;
    const reached = yield* rounds.round(start, isLast ? end : now + length);
    shares.note(start, clock.now() - now, reached);
    if (agreement?.note(reached, best.size)) return;
    if (isLast && end - clock.now() < shortest) return;
  }
}
