import type { Filling, Instance } from "@phipack/core";
import { type Layout, toLayouts } from "@phipack/core/internal";
import { withoutMargins } from "@phipack/geometry/internal";
import { type Knapsack, rank, select, valueIn, wholeBin } from "../one-bin/knapsack.js";
import { fromFilling } from "../one-bin/scale-back.js";
import type { Presolved } from "../presolve/presolve.js";
import { isDisordered } from "../shape.js";
import { shelve } from "./shelves.js";

/** How often the best entry is dropped because its item found no place. */
const mostDropped = 8;

/** Shelves as many of the first items of a list as it can, to within a hundredth. It takes at least `least`. */
function shelvePrefix(instance: Instance, size: number, items: Int32Array, least: number): Filling | undefined {
  const { pairReach, dimension: n } = instance;
  const isOneType = items.every((type) => type === items[0]);
  const attempt = (length: number): Filling => {
    const sorted = items.slice(0, length);
    if (!isOneType) sorted.sort((a, b) => pairReach[b] - pairReach[a] || a - b);
    const centers = shelve(instance, size, sorted);
    return { kinds: sorted.subarray(0, centers.length / n), centers };
  };
  const whole = attempt(items.length);
  const isLargestFirst = items.every((type, at) => at === 0 || type >= items[at - 1]);
  if (isLargestFirst && whole.kinds.every((type, at) => type === items[at])) {
    return whole.kinds.length >= least ? whole : undefined;
  }
  if (whole.kinds.length === items.length) return whole;
  let best: Filling | undefined;
  for (let low = Math.max(least, 1), high = items.length - 1; low <= high && (!best || high > 1.01 * low - 1); ) {
    const length = (low + high) >> 1;
    const filling = attempt(length);
    if (filling.kinds.length < length) high = length - 1;
    else [best, low] = [filling, length + 1];
  }
  return best;
}

/** Returns a function that fills one bin with no search, in about linear time. Where disorder is asked for it fills none. */
export function createShelver(presolved: Presolved): (knapsack: Knapsack) => Layout | undefined {
  const { model, itemTypes } = presolved;
  let bare: Instance | undefined;
  return (knapsack) => {
    if (knapsack.length > 0 && isDisordered(model)) return undefined;
    const least = knapsack.reduce((sum, entry) => sum + entry.least, 0);
    let ranked = rank(itemTypes, knapsack);
    for (let dropped = 0; dropped < mostDropped && ranked.length > 0; dropped++) {
      const { instance } = presolved;
      bare ??= withoutMargins(instance);
      const items = select(itemTypes, ranked, wholeBin);
      if (items.length === 0) break;
      const size = presolved.size / instance.sizeUnit;
      const roomy = shelvePrefix(instance, size, items, least);
      const tight = roomy?.kinds.length === items.length ? undefined : shelvePrefix(bare, size, items, least);
      const gains = tight && tight.kinds.length > (roomy?.kinds.length ?? 0);
      const layout =
        (gains && fromFilling(presolved, { ...tight, tight: true })) || (roomy && fromFilling(presolved, roomy));
      if (layout?.itemTypes.length && valueIn(itemTypes, knapsack, layout.itemTypes) >= 0) return layout;
      if (least > 0) break;
      ranked = ranked.slice(1);
    }
    return least > 0 ? undefined : toLayouts(model, [], presolved.size)[0];
  };
}
