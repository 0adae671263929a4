import { fitWalls } from "./fit-walls.js";
import type { Phase, Run } from "./run.js";
import { stretchBy } from "./stretch.js";

/** Fits the walls to the packing, and returns the deepest overlap between the true spheres. */
function trueOverlap(run: Run): number {
  if (!fitWalls(run.soft)) return Infinity;
  run.exact();
  run.soft.kernel.energy();
  return run.soft.kernel.deepestPair.value;
}

/** Inflates the spheres by a little more than their overlap and relaxes them again, so that the true ones are apart. */
function* inflate(run: Run, until: number): Phase<boolean> {
  const { soft } = run;
  const { tolerance } = soft.instance;
  const { length } = run.scales;
  const inflated = soft.snapshot();
  let inflation = Math.min(1.2 * soft.deepestOverlap, 0.02 * length) + tolerance;
  stretchBy(soft, (inflation / length + run.softness) / 2);
  for (let attempt = 1, before = Infinity; attempt <= 12; attempt++) {
    run.exact(inflation);
    run.press(run.softness / (1 + attempt));
    yield* run.relax(0.02, 30);
    yield* run.relax(0.02, 300, (run.now() + until) / 2);
    soft.saveTo(inflated);
    const overlap = trueOverlap(run);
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
function* bend(run: Run, until: number): Phase<boolean> {
  const { soft } = run;
  const { tolerance } = soft.instance;
  const { length } = run.scales;
  for (let room = 5 * Math.sqrt(tolerance * length); room < length / 10; room *= 2.5) {
    run.exact(2 * room);
    run.press(room / length / 5);
    yield* run.relax(0.02, 300);
    soft.jiggle(run.random, room);
    const inflation = room ** 2 / length / 50;
    run.exact(inflation);
    run.release(inflation / length);
    yield* run.relax(0.01, 300);
    if (trueOverlap(run) <= tolerance) return true;
    if (run.incumbent && run.now() > until) break;
  }
  return false;
}

/** Makes a relaxed packing feasible, and yields it if it is the best. Returns false if it could not. */
export function* seal(run: Run, until: number): Phase<boolean> {
  if (!(yield* inflate(run, until)) && !(yield* bend(run, until))) return false;
  if (run.soft.size < run.best) {
    run.incumbent = run.soft.toPacking();
    yield run.incumbent;
  }
  return true;
}
