import type { Packing, Random } from "@phipack/core";
import type { Phase } from "../phase.js";
import { harden } from "../phases/harden.js";
import { seal } from "../phases/seal.js";
import { stretchBy } from "../soft/stretch.js";
import { tuning } from "../tuning.js";
import type { Rounds } from "./rounds.js";

/** A feasible packing as soon as can be: the given one, mended if need be, or a loose one. */
export function* firstPacking(rounds: Rounds, random: Random, initial: Packing | undefined, until: number): Phase {
  const { press, best } = rounds;
  const { soft } = press;
  if (initial) {
    soft.load(initial);
    // Centres that coincide have no direction in which to part.
    soft.jiggle(random, 1e-9 * press.scales.length);
    press.squeeze(1e-4);
    yield* harden(press, best, random, tuning.finest, until);
    return;
  }
  yield* rounds.starts[0].place(0.2 * (until - press.clock.now()));
  if (soft.instance.count > tuning.hopUpTo) {
    // With room to spare and next to no pressure, overlaps vanish in a few dozen steps however many spheres there are.
    stretchBy(soft, 0.05);
    press.exact();
    press.squeeze(1e-4);
    yield* press.relax(0.02, 10);
    if (yield* seal(press, best, random, -Infinity)) return;
  }
  press.squeeze(0.02);
  yield* harden(press, best, random, soft.instance.count < 10 ? tuning.finest : 1e-3, until);
}
