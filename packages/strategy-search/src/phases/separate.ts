import type { Random } from "@phipack/core";
import type { Phase, Work } from "../phase.js";
import { fitWalls } from "../soft/fit-walls.js";
import { stretchBy } from "../soft/stretch.js";
import type { SoftSystem } from "../soft/system.js";
import type { Best } from "./best.js";

/** Fits the walls to the packing, and returns the deepest overlap between the true spheres. */
function trueOverlap(system: SoftSystem): number {
  if (!fitWalls(system.soft)) return Infinity;
  system.useExactEnergy();
  system.soft.kernel.energy();
  return system.soft.deepestPair;
}

/** Moves the spheres inside the walls, and says whether they are then apart. Set `isSizeHeld` to keep the size. */
export function isFeasible(system: SoftSystem, isSizeHeld: boolean): boolean {
  const wasHeld = system.soft.isSizeHeld;
  system.soft.isSizeHeld = isSizeHeld;
  const overlap = trueOverlap(system);
  system.soft.isSizeHeld = wasHeld;
  return overlap <= system.soft.instance.tolerance;
}

const stall = { share: 0.8, stride: 1.4 };

/** Relaxes spheres that are kept `inflation` further apart, until the true ones are apart or the energy stalls. */
function* relaxInflated(system: SoftSystem, inflation: number, patience: number): Work<boolean> {
  const { kernel, instance } = system.soft;
  const { length } = system.scales;
  const chunk = Math.min(4, Math.ceil(1e5 / instance.count));
  const begin = (): void => {
    kernel.setAccuracy(0.6 * length, 0.5 * length, inflation / 20, inflation);
    kernel.beginDescent();
  };
  begin();
  for (let steps = chunk, due = patience, mark = Infinity, checkFrom = 0; ; steps += chunk) {
    const energy = kernel.descend(chunk, 1e-6 * inflation, Infinity, 0);
    let isStuck = Boolean(kernel.converged.value);
    if (steps >= due) {
      isStuck ||= energy > stall.share * mark;
      [due, mark] = [stall.stride * steps + 4, energy];
    }
    yield;
    if (kernel.deepestPair.value + kernel.deepestWall.value < inflation && (isStuck || steps >= checkFrom)) {
      if (isFeasible(system, true)) return true;
      checkFrom = 1.2 * steps;
      begin();
    }
    if (isStuck) return false;
  }
}

/**
 * Parts overlapping spheres at the present size, and returns whether the packing is then feasible. Overlaps only tend to
 * zero, so the spheres are inflated: first by the given distance, then by less if that jams them.
 */
export function* separate(system: SoftSystem, firstInflation: number, patience: number = 12): Work<boolean> {
  const { soft } = system;
  soft.isSizeHeld = true;
  system.removePressure(0);
  let isApart = false;
  for (let inflation = firstInflation; inflation > 1e3 * soft.instance.tolerance; inflation /= 3) {
    isApart = yield* relaxInflated(system, inflation, patience);
    if (isApart || soft.deepestOverlap > 5 * inflation) break;
  }
  soft.isSizeHeld = false;
  return isApart;
}

/** Inflates the spheres by a little more than their overlap and relaxes them again, so that the true ones are apart. */
function* inflate(system: SoftSystem, until: number): Phase<boolean> {
  const { soft } = system;
  const { tolerance } = soft.instance;
  const { length } = system.scales;
  const inflated = soft.snapshot();
  let inflation = Math.min(1.2 * soft.deepestOverlap, 0.02 * length) + tolerance;
  stretchBy(soft, (inflation / length + system.softness) / 2);
  for (let attempt = 1, before = Infinity; attempt <= 12; attempt++) {
    system.useExactEnergy(inflation);
    system.setSoftness(system.softness / (1 + attempt));
    yield* system.relax(0.02, 30);
    // It often takes three or four attempts, and each must leave time for the next.
    yield* system.relax(0.02, 300, 0.7 * system.clock.now() + 0.3 * until);
    soft.saveTo(inflated);
    const overlap = trueOverlap(system);
    if (overlap <= tolerance) return true;
    soft.restore(inflated);
    if (soft.kernel.converged.value && overlap > 0.8 * before) return false;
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
function* bend(system: SoftSystem, best: Best, random: Random, until: number): Phase<boolean> {
  const { soft } = system;
  const { tolerance } = soft.instance;
  const { length } = system.scales;
  for (let room = 5 * Math.sqrt(tolerance * length); room < length / 10; room *= 2.5) {
    system.useExactEnergy(2 * room);
    system.setSoftness(room / length / 5);
    yield* system.relax(0.02, 300);
    soft.jiggle(random, room);
    const inflation = room ** 2 / length / 50;
    system.useExactEnergy(inflation);
    system.removePressure(inflation / length);
    yield* system.relax(0.01, 300);
    if (trueOverlap(system) <= tolerance) return true;
    if (best.packing && system.clock.now() > until) break;
  }
  return false;
}

function* keep({ soft }: SoftSystem, best: Best): Phase {
  if (soft.size >= best.size) return;
  best.packing = soft.toPacking();
  yield best.packing;
}

/** Makes a relaxed packing feasible, and yields it if it is the best. Returns false if it could not. */
export function* separateUnderPressure(system: SoftSystem, best: Best, random: Random, until: number): Phase<boolean> {
  if (!(yield* inflate(system, until)) && !(yield* bend(system, best, random, until))) return false;
  yield* keep(system, best);
  return true;
}

/** Yields a packing whose spheres were placed apart, if it is feasible and the best. */
export function* keepIfFeasible(system: SoftSystem, best: Best): Phase {
  if (trueOverlap(system) <= system.soft.instance.tolerance) yield* keep(system, best);
}
