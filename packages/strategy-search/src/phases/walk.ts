import type { Moves } from "../moves/index.js";
import type { Work } from "../phase.js";
import type { SoftSystem } from "../soft/system.js";

/** What a walk minimises: an energy or a size. */
export interface Landscape {
  /** Relaxes a perturbed packing, and returns its cost if it is accepted in place of one of this cost, or Infinity. */
  relax(cost: number): Work<number>;
  /** Costs that differ by no more than this belong to one minimum. */
  readonly resolution: number;
  onAccept?(cost: number): void;
}

interface Pace {
  /** The clock is read once in so many hops, since among a few spheres that costs as much as a hop. */
  readonly batch?: number;
  /** The most hops. */
  readonly most?: number;
}

/**
 * Basin hopping from the present minimum, which has this cost, until the given time. It ends on the lowest minimum that
 * it met.
 */
export function* walk(
  system: SoftSystem,
  moves: Moves,
  land: Landscape,
  cost: number,
  until: number,
  { batch = 1, most = Infinity }: Pace = {},
): Work {
  const { soft, clock } = system;
  const [current, lowest] = [soft.snapshot(), soft.snapshot()];
  for (let hops = 1, least = cost; hops <= most && (hops % batch !== 0 || clock.now() < until); hops++) {
    if (hops % (2 * batch) === 0 || batch === 1) yield;
    moves.perturb();
    const trial = yield* land.relax(cost);
    moves.note(trial < Infinity && Math.abs(trial - cost) > land.resolution ? Math.sign(trial - cost) : 0);
    if (trial === Infinity) {
      soft.restore(current);
      continue;
    }
    cost = trial;
    soft.saveTo(current);
    land.onAccept?.(cost);
    if (cost >= least) continue;
    least = cost;
    soft.saveTo(lowest);
  }
  soft.restore(lowest);
}
