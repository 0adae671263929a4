import type { Packing } from "@phipack/core";
import { subset } from "@phipack/geometry/internal";
import { insert } from "../holes/insert.js";
import { centersByType } from "../holes/layouts.js";
import type { Work } from "../phase.js";
import { starting, upTo } from "../tuning.js";
import type { Start, StartSetting } from "./start.js";

/**
 * Packs all but the smallest spheres, and then puts those into the holes. They need no room of their own, and while the
 * others sort themselves they are only in the way.
 */
export function smallestLast({ system, protocol, random, searchOf }: StartSetting): Start | undefined {
  const { soft, scales, clock } = system;
  const { instance, original } = soft;
  const { cut, leastShare, timeShare } = starting.smallestLast;
  const left = original.findIndex((i) => instance.pairReach[i] >= cut * scales.length);
  if (left / instance.count < leastShare || instance.count - left < 5 || instance.count > upTo.medium) return undefined;
  const [small, kinds] = [original.slice(0, left).reverse(), original.slice(left)];
  let packAlone: ((seconds: number) => Work<Packing | undefined>) | undefined;
  return {
    weight: 1,
    protocol,
    placeShare: timeShare,
    *place(seconds) {
      packAlone ??= searchOf(subset(instance, kinds));
      const placed = yield* packAlone(seconds);
      if (!placed) return undefined;
      const { size, centers } = placed;
      const layout = yield* insert({ kinds: instance, size }, { kinds, centers }, small, random, clock);
      soft.load({ centers: centersByType(layout), size });
      return 1;
    },
  };
}
