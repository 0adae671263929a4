import type { Phase } from "../phase.js";
import { trueOverlap } from "../phases/separate.js";
import type { SoftSystem } from "../soft/system.js";

/** The energy has stalled when it keeps this share while the number of steps grows by `stride`. */
const stall = { share: 0.8, stride: 1.4 };

/** Moves the spheres inside the walls of the present size, and says whether they are then apart. */
export function isFeasible(system: SoftSystem): boolean {
  const { soft } = system;
  const { isSizeHeld } = soft;
  soft.isSizeHeld = true;
  const overlap = trueOverlap(system);
  soft.isSizeHeld = isSizeHeld;
  return overlap <= soft.instance.tolerance;
}

/** Relaxes spheres that are kept `inflation` further apart, until the true ones are apart or the energy stalls. */
function* relaxInflated(system: SoftSystem, inflation: number): Phase<boolean> {
  const { kernel, instance } = system.soft;
  const { length } = system.scales;
  const chunk = Math.min(4, Math.ceil(1e5 / instance.count));
  const begin = (): void => {
    kernel.setAccuracy(0.6 * length, 0.5 * length, inflation / 20, inflation);
    kernel.beginDescent();
  };
  begin();
  for (let steps = chunk, due = 12, mark = Infinity, checkFrom = 0; ; steps += chunk) {
    const energy = kernel.descend(chunk, 1e-6 * inflation, Infinity, 0);
    let isStuck = Boolean(kernel.converged.value);
    if (steps >= due) {
      isStuck ||= energy > stall.share * mark;
      [due, mark] = [stall.stride * steps + 4, energy];
    }
    yield;
    if (kernel.deepestPair.value + kernel.deepestWall.value < inflation && (isStuck || steps >= checkFrom)) {
      if (isFeasible(system)) return true;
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
export function* separate(system: SoftSystem, firstInflation: number): Phase<boolean> {
  const { soft } = system;
  soft.isSizeHeld = true;
  system.removePressure(0);
  let isApart = false;
  for (let inflation = firstInflation; inflation > 1e3 * soft.instance.tolerance; inflation /= 3) {
    isApart = yield* relaxInflated(system, inflation);
    if (isApart || soft.deepestOverlap > 5 * inflation) break;
  }
  soft.isSizeHeld = false;
  return isApart;
}
