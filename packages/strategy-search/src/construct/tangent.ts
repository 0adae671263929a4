import type { Instance, Packing, Random } from "@phipack/core";
import { TangentPlacement } from "@phipack/geometry/internal";
import type { Clock } from "../clock.js";
import type { Phase } from "../phase.js";

/**
 * Yields ever smaller packings until the given time, or on to the first if there is none by then, and returns the last.
 * With a random source, each call gives other packings.
 */
export type PlaceTangent = (until: number, random?: Random) => Phase<Packing | undefined>;

/** Tangent placement on a clock. It needs no kernel. */
export function tangentPlacer(instance: Instance, clock: Clock): PlaceTangent {
  let placement: TangentPlacement | undefined;
  return function* (until, random) {
    placement ??= new TangentPlacement(instance, (work) => clock.spend(work));
    let best: Packing | undefined;
    for (const packing of placement.packings(random)) {
      best = packing ?? best;
      yield packing;
      if (best && clock.now() >= until) break;
    }
    return best;
  };
}
