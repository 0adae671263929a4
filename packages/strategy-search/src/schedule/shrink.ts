import type { Packing, Random } from "@phipack/core";
import type { Phase } from "../phase.js";
import { tuning } from "../tuning.js";
import { Agreement } from "./agreement.js";
import { firstPacking } from "./first-packing.js";
import { plainCrystal } from "./plain-crystal.js";
import { plainLattice } from "./plain-lattice.js";
import type { Rounds } from "./rounds.js";
import { Shares } from "./shares.js";

/** The length of a start without a time limit. A small problem's rounds are too short to measure it by. */
export function standardSeconds(shortest: number): number {
  return Math.max(25 * shortest, 0.4);
}

/** Looks for ever smaller packings until the given time. */
export function* shrink(rounds: Rounds, random: Random, initial: Packing | undefined, end: number): Phase {
  const { press, best, starts, order } = rounds;
  const { clock } = press;
  const { shortest } = starts[0].pace;
  const soon = (): number => Math.min(end, clock.now() + Math.max(0.02, shortest));
  if (initial) yield* firstPacking(rounds, random, initial, soon());
  if (order) {
    const seconds = Math.min(tuning.plainShare * (end - clock.now()), Math.min(0.01, shortest) + shortest);
    yield* plainLattice(press, best, random, clock.now() + seconds);
  }
  yield* plainCrystal(press, best, random);
  if (!best.packing) yield* firstPacking(rounds, random, undefined, soon());
  order?.survey.lookNear(best.size);
  if (best.packing) rounds.pool.offer(best.packing, best.size);

  // A packing that was given is mostly warmed.
  const chosen = initial
    ? starts.map((start) => (start.waits ? Object.assign(start, { weight: 4, waits: false }) : start))
    : starts;
  const { count, dimension } = press.soft.instance;
  const agreement = clock.isTimed ? undefined : new Agreement(count * dimension);
  const shares = new Shares(chosen, end - clock.now());
  for (let now = clock.now(); now < end; now = clock.now()) {
    const { start, length } = shares.next(best.size);
    const isLast = end - now < 1.6 * length;
    const reached = yield* rounds.round(start, isLast ? end : now + length);
    shares.note(start, clock.now() - now, reached);
    if (agreement?.note(length, reached, best.size)) return;
    if (isLast && end - clock.now() < shortest) return;
  }
}
