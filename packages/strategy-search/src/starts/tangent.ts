import { hasTangentPlacement } from "@phipack/geometry/internal";
import { tangentPlacer } from "../construct/tangent.js";
import { sizeAtNeck } from "../measures/neck.js";
import { isTiny } from "../measures/protocol.js";
import { withoutPackings } from "../phase.js";
import { starting } from "../tuning.js";
import { scatter } from "./scatter.js";
import type { Start, StartSetting } from "./start.js";

/**
 * A packing by tangent placement: the restart's own at first, and then others. It is melted, unless it `isKept` for
 * hopping alone. Spheres of one size have lattices instead, and a tiny problem gains more from the variety of random points.
 */
export function tangent(setting: StartSetting, isKept: boolean): Start | undefined {
  const { system, protocol, random, spacing } = setting;
  const { soft, clock } = system;
  const { instance } = soft;
  if (!hasTangentPlacement(instance) || spacing || isTiny(instance) || sizeAtNeck(instance) !== undefined)
    return undefined;
  if (isKept && !setting.constructed) return undefined;
  const { from, keptShare } = starting.tangent;
  const placeTangent = tangentPlacer(instance, clock);
  let unused = setting.constructed;
  return {
    weight: 1,
    protocol,
    placeShare: isKept ? keptShare : undefined,
    *place(seconds) {
      const until = isKept ? clock.now() + seconds : -Infinity;
      let best = unused ?? (yield* withoutPackings(placeTangent(until, random)));
      unused = undefined;
      if (!best) return yield* scatter(setting).place(seconds);
      while (clock.now() < until) {
        const other = yield* withoutPackings(placeTangent(until, random));
        if (other && other.size < best.size) best = other;
      }
      soft.load(best);
      return isKept ? 1 : from;
    },
  };
}
