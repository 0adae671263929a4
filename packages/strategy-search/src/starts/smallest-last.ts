import type { Packing } from "@phipack/core";
import { subset } from "@phipack/geometry/internal";
import { insert } from "../holes/insert.js";
import { centersByType } from "../holes/layouts.js";
import type { Phase } from "../phase.js";
import { tuning } from "../tuning.js";
import type { Start, StartSetting } from "./start.js";

/**
 * Packs all but the smallest spheres, and then puts those into the gaps. They need no room of their own, and while the
 * others sort themselves they are only in the way.
 */
export function smallestLast({ system, protocol, random, searchOf }: StartSetting): Start | undefined {
  const { soft, scales, clock } = system;
  const { instance, original } = soft;
  const left = original.findIndex((i) => instance.pairReach[i] >= tuning.smallCut * scales.length);
  if (left < instance.count / 20 || instance.count - left < 5 || instance.count > tuning.large) return undefined;
  const [small, kinds] = [original.slice(0, left).reverse(), original.slice(left)];
  let packAlone: ((seconds: number) => Phase<Packing | undefined>) | undefined;
  return {
    weight: 1,
    protocol,
    placeShare: tuning.smallestLastShare,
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
