import type { Packing, Random } from "@phipack/core";
import { samplePoints } from "@phipack/geometry/internal";
import { isTiny, jumbleProtocol, wayFrom } from "../measures/protocol.js";
import { fitWalls } from "../soft/fit-walls.js";
import type { SoftSystem } from "../soft/system.js";
import { starting } from "../tuning.js";
import type { Start, StartSetting } from "./start.js";

/** Loads spheres that were placed with no regard for the walls. */
export function loadLoosely({ soft, scales }: SoftSystem, packing: Packing, random: Random): void {
  soft.load(packing);
  // In a very narrow bowl a sphere may start far below where it fits, with almost no force to lift it.
  fitWalls(soft);
  const largest = soft.wallReach[soft.slotOf[soft.instance.count - 1]];
  soft.size = Math.max(packing.size, soft.size - 2 * largest);
  soft.jiggle(random, scales.length / 100);
}

/** Puts the spheres at random points of a container that is about large enough. */
export function scatter({ system, protocol, random }: Pick<StartSetting, "system" | "protocol" | "random">): Start {
  const { count, container } = system.soft.instance;
  const size = system.scales.jammedSize;
  return {
    weight: 1,
    protocol,
    *place() {
      loadLoosely(system, { centers: samplePoints(container, size, count, random), size }, random);
      yield;
      return 0;
    },
  };
}

/**
 * Spheres of one size hop from random points, with no anneal. An anneal grows a crystal, as a lattice lays one, but up to
 * a hundred or so the best packing is often made of shells, or has no order.
 */
export function jumble(setting: StartSetting): Start | undefined {
  const { instance } = setting.system.soft;
  const weight = starting.jumble.weight * (1 - wayFrom(...starting.jumble.counts, instance.count));
  if (!setting.lattices || isTiny(instance) || weight === 0) return undefined;
  return { ...scatter(setting), weight, protocol: jumbleProtocol(setting.protocol) };
}
