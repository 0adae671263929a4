import type { Filling, Instance } from "@phipack/core";
import { shelve, withoutMargins } from "../plain/shelves.js";
import { isDisordered } from "../shared/structure.js";
import { leeway } from "./capacity.js";
import type { Catalogue } from "./catalogue.js";
import { fromFilling, scaledSize } from "./loads.js";
import { type Load, type Order, rank, select, worth } from "./order.js";

/** How often the best line is struck out because its sphere found no place. */
const mostStrikes = 8;

/** Shelves the longest head of a list of kinds that it can, to within a hundredth. It takes at least `least`. */
function shelveHead(instance: Instance, size: number, list: Int32Array, least: number): Filling | undefined {
  const { pairReach, dimension: n } = instance;
  const attempt = (length: number): Filling => {
    const kinds = list.slice(0, length).sort((a, b) => pairReach[b] - pairReach[a] || a - b);
    const centers = shelve(instance, size, kinds);
    return { kinds: kinds.subarray(0, centers.length / n), centers };
  };
  const whole = attempt(list.length);
  if (
    whole.kinds.every((kind, at) => kind === list[at]) &&
    list.every((kind, at) => at === 0 || kind >= list[at - 1])
  ) {
    return whole.kinds.length >= least ? whole : undefined;
  }
  if (whole.kinds.length === list.length) return whole;
  let best: Filling | undefined;
  for (let low = Math.max(least, 1), high = list.length - 1; low <= high && (!best || high > 1.01 * low - 1); ) {
    const length = (low + high) >> 1;
    const filling = attempt(length);
    if (filling.kinds.length < length) high = length - 1;
    else [best, low] = [filling, length + 1];
  }
  return best;
}

/**
 * Returns a function that fills one container plainly, with no search and in about linear time. Where disorder is asked
 * for it fills none.
 */
export function createPlainLoader(catalogue: Catalogue): (order: Order) => Load | undefined {
  const { kinds } = catalogue;
  let bare: Instance | undefined;
  return (order) => {
    if (order.length > 0 && isDisordered(catalogue.problem)) return undefined;
    const least = order.reduce((sum, line) => sum + line.least, 0);
    let ranked = rank(kinds, order);
    for (let strikes = 0; strikes < mostStrikes && ranked.length > 0; strikes++) {
      const { instance } = catalogue;
      bare ??= withoutMargins(instance);
      const list = select(kinds, ranked, leeway);
      if (list.length === 0) break;
      const size = scaledSize(catalogue, instance);
      const roomy = shelveHead(instance, size, list, least);
      const tight = roomy?.kinds.length === list.length ? undefined : shelveHead(bare, size, list, least);
      const gains = tight && tight.kinds.length > (roomy?.kinds.length ?? 0);
      const load =
        (gains && fromFilling(catalogue, { ...tight, tight: true })) || (roomy && fromFilling(catalogue, roomy));
      if (load?.kinds.length && worth(kinds, order, load.kinds) >= 0) return load;
      if (least > 0) break;
      ranked = ranked.slice(1);
    }
    return least > 0 ? undefined : { kinds: new Int32Array(0), centers: new Float64Array(0) };
  };
}
