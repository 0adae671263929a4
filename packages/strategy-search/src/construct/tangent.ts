import type { Instance, Packing, Random } from "@phipack/core";
import { tangentPackings } from "@phipack/geometry/internal";
import type { Clock } from "../clock.js";
import type { Phase } from "../phase.js";

/**
 * Yields ever smaller packings by tangent placement until the given time, or on to the first if there is none by then,
 * and returns the last. It needs no kernel. With a random source, each call gives other packings.
 */
export function* placeTangent(
  instance: Instance,
  clock: Clock,
  until: number,
  random?: Random,
): Phase<Packing | undefined> {
  let best: Packing | undefined;
  for (const packing of tangentPackings(instance, { random, spend: (work) => clock.spend(work) })) {
    best = packing ?? best;
    yield packing;
    if (best && clock.now() >= until) break;
  }
  return best;
}
