import type { Random } from "@phipack/core";
import type { Phase } from "../phase.js";
import { fitWalls } from "../soft/fit-walls.js";
import type { Press } from "../soft/press.js";
import { stretchBy } from "../soft/stretch.js";
import type { Best } from "./best.js";

/** Fits the walls to the packing, and returns the deepest overlap between the true spheres. */
export function trueOverlap(press: Press): number {
  if (!fitWalls(press.soft)) return Infinity;
  press.exact();
  press.soft.kernel.energy();
  return press.soft.deepestPair;
}

/** Inflates the spheres by a little more than their overlap and relaxes them again, so that the true ones are apart. */
function* inflate(press: Press, until: number): Phase<boolean> {
  const { soft } = press;
  const { tolerance } = soft.instance;
  const { length } = press.scales;
  const inflated = soft.snapshot();
  let inflation = Math.min(1.2 * soft.deepestOverlap, 0.02 * length) + tolerance;
  stretchBy(soft, (inflation / length + press.softness) / 2);
  for (let attempt = 1, before = Infinity; attempt <= 12; attempt++) {
    press.exact(inflation);
    press.squeeze(press.softness / (1 + attempt));
    yield* press.relax(0.02, 30);
    // It often takes three or four attempts, and each must leave time for the next.
    yield* press.relax(0.02, 300, 0.7 * press.clock.now() + 0.3 * until);
    soft.saveTo(inflated);
    const overlap = trueOverlap(press);
    if (overlap <= tolerance) return true;
    soft.restore(inflated);
    if (soft.kernel.settled.value && overlap > 0.8 * before) return false;
    const more = 0.6 * attempt * Math.min(overlap, inflation, 0.005 * length);
    inflation += more;
    stretchBy(soft, (2 * more) / length);
    before = overlap;
    yield;
  }
  return false;
}

/**
 * Inflation cannot part a row that spans the container exactly, such as five discs across a strip five wide. The row has
 * to be bent: make room around every sphere, take the pressure off, and move each at random within that room.
 */
function* bend(press: Press, best: Best, random: Random, until: number): Phase<boolean> {
  const { soft } = press;
  const { tolerance } = soft.instance;
  const { length } = press.scales;
  for (let room = 5 * Math.sqrt(tolerance * length); room < length / 10; room *= 2.5) {
    press.exact(2 * room);
    press.squeeze(room / length / 5);
    yield* press.relax(0.02, 300);
    soft.jiggle(random, room);
    const inflation = room ** 2 / length / 50;
    press.exact(inflation);
    press.release(inflation / length);
    yield* press.relax(0.01, 300);
    if (trueOverlap(press) <= tolerance) return true;
    if (best.packing && press.clock.now() > until) break;
  }
  return false;
}

function* keep({ soft }: Press, best: Best): Phase {
  if (soft.size >= best.size) return;
  best.packing = soft.toPacking();
  yield best.packing;
}

/** Makes a relaxed packing feasible, and yields it if it is the best. Returns false if it could not. */
export function* seal(press: Press, best: Best, random: Random, until: number): Phase<boolean> {
  if (!(yield* inflate(press, until)) && !(yield* bend(press, best, random, until))) return false;
  yield* keep(press, best);
  return true;
}

/** Yields a packing whose spheres were placed apart, if it is feasible and the best. */
export function* sealAsItIs(press: Press, best: Best): Phase {
  if (trueOverlap(press) <= press.soft.instance.tolerance) yield* keep(press, best);
}
