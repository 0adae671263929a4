// Makes a packing exactly feasible. Under relaxation overlaps only tend to zero, so the spheres are inflated: they are
// kept a little further apart than they must be, and the true spheres are apart while the inflated ones still overlap.
import type { Packing, Random } from "@phipack/core";
import type { Phase, Work } from "../phase.js";
import { fitWalls } from "../soft/fit-walls.js";
import { stretchBy } from "../soft/stretch.js";
import type { SoftSystem } from "../soft/system.js";
import { residual, separation } from "../tuning.js";
import type { Best } from "./best.js";

const { stall, deflation, steps } = separation;

/** Brings the spheres inside the walls, and returns the deepest overlap between the true spheres. */
function trueOverlap(system: SoftSystem, keepsSize: boolean): number {
  if (!fitWalls(system.soft, keepsSize)) return Infinity;
  system.useExactEnergy();
  system.soft.kernel.energy();
  return system.soft.deepestPair;
}

/** Whether the spheres are apart once they are inside the walls, which move to meet them unless the size is kept. */
export function isFeasible(system: SoftSystem, keepsSize: boolean): boolean {
  return trueOverlap(system, keepsSize) <= system.soft.instance.tolerance;
}

/** Relaxes inflated spheres until the true ones are apart or the energy stalls. */
function* relaxInflated(system: SoftSystem, inflation: number, patience: number): Work<boolean> {
  const { kernel, instance } = system.soft;
  const { length } = system.scales;
  const chunk = Math.min(4, Math.ceil(1e5 / instance.count));
  const begin = (): void => {
    kernel.setAccuracy(0.6 * length, 0.5 * length, inflation / 20, inflation);
    kernel.beginDescent();
  };
  begin();
  for (let taken = chunk, due = patience, mark = Infinity, checkFrom = 0; ; taken += chunk) {
    const energy = kernel.descend(chunk, 1e-6 * inflation, Infinity, 0);
    const isStuck = kernel.converged.value || (taken >= due && energy > stall.share * mark);
    if (taken >= due) [due, mark] = [stall.growth * taken + 4, energy];
    yield;
    if (kernel.deepestPair.value + kernel.deepestWall.value < inflation && (isStuck || taken >= checkFrom)) {
      if (isFeasible(system, true)) return true;
      checkFrom = 1.2 * taken;
      begin();
    }
    if (isStuck) return false;
  }
}

/** Separates the spheres at the present size, by this inflation or less if that jams them. Says whether it could. */
export function* separate(system: SoftSystem, first: number, patience: number = stall.steps): Work<boolean> {
  const { soft } = system;
  soft.kernel.holdSize(true);
  system.removePressure(0);
  let isApart = false;
  for (let inflation = first; inflation > 1e3 * soft.instance.tolerance; inflation /= deflation.ratio) {
    isApart = yield* relaxInflated(system, inflation, patience);
    if (isApart || soft.deepestOverlap > deflation.jammed * inflation) break;
  }
  soft.kernel.holdSize(false);
  return isApart;
}

/** With the size free, the inflation begins at a little more than the overlap, and grows until it is enough. */
function* inflate(system: SoftSystem, until: number): Work<boolean> {
  const { soft } = system;
  const { tolerance } = soft.instance;
  const { length } = system.scales;
  const { first, mostFirst, added, mostAdded, attempts } = separation.inflation;
  const inflated = soft.snapshot();
  let inflation = Math.min(first * soft.deepestOverlap, mostFirst * length) + tolerance;
  stretchBy(soft, (inflation / length + system.softness) / 2);
  for (let attempt = 1, before = Infinity; attempt <= attempts; attempt++) {
    system.useExactEnergy(inflation);
    system.setSoftness(system.softness / (1 + attempt));
    yield* system.relax(residual.loose, steps.least);
    // It often takes three or four attempts, and each must leave time for the next.
    yield* system.relax(residual.loose, steps.most, 0.7 * system.clock.now() + 0.3 * until);
    soft.saveTo(inflated);
    const overlap = trueOverlap(system, false);
    if (overlap <= tolerance) return true;
    soft.restore(inflated);
    if (soft.kernel.converged.value && overlap > stall.share * before) return false;
    const more = added * attempt * Math.min(overlap, inflation, mostAdded * length);
    inflation += more;
    stretchBy(soft, (2 * more) / length);
    before = overlap;
    yield;
  }
  return false;
}

/**
 * Inflation cannot separate a row that spans the container exactly, such as five discs across a strip five wide. The row
 * has to buckle: make room around every sphere, take the pressure off, and move each at random within that room.
 */
function* buckle(system: SoftSystem, random: Random, until: number): Work<boolean> {
  const { length } = system.scales;
  for (let room = 5 * Math.sqrt(system.soft.instance.tolerance * length); room < length / 10; room *= 2.5) {
    system.useExactEnergy(2 * room);
    system.setSoftness(room / length / 5);
    yield* system.relax(residual.loose, steps.most);
    system.soft.jiggle(random, room);
    const inflation = room ** 2 / length / 50;
    system.useExactEnergy(inflation);
    system.removePressure(inflation / length);
    yield* system.relax(residual.usual, steps.most);
    if (isFeasible(system, false)) return true;
    if (system.clock.now() > until) break;
  }
  return false;
}

/** Separates a relaxed packing as the container grows, and offers it to `best`. Says whether it could. */
export function* separateUnderPressure(system: SoftSystem, best: Best, random: Random, until: number): Phase<boolean> {
  const isApart = (yield* inflate(system, until)) || (yield* buckle(system, random, best.packing ? until : Infinity));
  if (isApart) yield* best.offer(system.soft);
  return isApart;
}

/** Offers a packing whose spheres were placed apart, if it is feasible. A tight one is left for the solver to verify. */
export function* offerPlaced(system: SoftSystem, best: Best, packing: Packing): Phase {
  if (packing.tight) return yield packing;
  system.soft.load(packing);
  if (isFeasible(system, false)) yield* best.offer(system.soft);
}
