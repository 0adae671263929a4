import { hasTangentPlacement } from "@phipack/geometry/internal";
import { tangentPlacer } from "../construct/tangent.js";
import { sizeAtNeck } from "../measures/neck.js";
import { isLong, isTiny } from "../measures/protocol.js";
import { starting } from "../tuning.js";
import { scatter } from "./scatter.js";
import type { Start, StartSetting } from "./start.js";

/**
 * A packing by tangent placement, to be melted: the restart's own at first, and then others. Spheres of one size have
 * lattices instead, and a tiny problem gains more from the variety of random points. In a long container the largest
 * would all lie at one end, too far for a melt to mix them with the rest.
 */
export function tangent(setting: StartSetting): Start | undefined {
  const { system, protocol, random, spacing } = setting;
  const { soft, clock } = system;
  const { instance } = soft;
  if (spacing || isTiny(instance) || isLong(instance) || sizeAtNeck(instance) !== undefined) return undefined;
  if (!hasTangentPlacement(instance)) return undefined;
  const placeTangent = tangentPlacer(instance, clock);
  let unused = setting.constructed;
  return {
    weight: 1,
    protocol,
    *place(seconds) {
      let placed = unused;
      unused = undefined;
      for (const packing of placed ? [] : placeTangent(-Infinity, random)) {
        placed ??= packing;
        yield;
      }
      if (!placed) return yield* scatter(setting).place(seconds);
      soft.load(placed);
      return starting.tangent.from;
    },
  };
}
