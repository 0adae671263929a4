import type { Packing } from "@phipack/core";
import { crystalProtocol, healProtocol } from "../measures/protocol.js";
import type { Start, StartSetting } from "./start.js";

/**
 * A given layout whose spheres overlap, such as a good one with a sphere added. Mending it at once may throw spheres far
 * from their places, so here they hop while they are still soft.
 */
export function overlapping(
  { system, random, lattices, protocol }: Pick<StartSetting, "system" | "random" | "lattices" | "protocol">,
  given: Packing,
): Start {
  return {
    weight: 1,
    protocol: lattices ? crystalProtocol(system.soft.instance) : healProtocol(protocol),
    *place() {
      system.soft.load(given);
      // Centres that coincide have no direction in which to separate.
      system.soft.jiggle(random, system.scales.length / 100);
      yield;
      return 1;
    },
  };
}
