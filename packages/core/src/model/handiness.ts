// Which of two plans of equal cost a workshop would rather have.

import { ballVolume } from "../numbers/ball-volume.js";
import { pow } from "../numbers/pow.js";
import type { BinType, ItemType, Layout } from "./model.js";

/** To set up one more layout is as bad as to lose this share of a bin from the remnant. */
const perLayout = 0.1;

interface Shop {
  readonly itemTypes: readonly Pick<ItemType, "radius" | "hole">[];
  readonly binTypes: readonly Pick<BinType, "volume">[];
  readonly space: { readonly dimension: number };
}

/** The volume of an item, less that of its hole. */
export function materialOf({ radius, hole }: Pick<ItemType, "radius" | "hole">, dimension: number): number {
  return ballVolume(dimension) * (pow(radius, dimension) - hole * hole);
}

/**
 * The stock that distinct layouts use up, as a volume. The empty part of the emptiest bin is a remnant, and is not
 * counted, and each layout adds a little for its setting up. Less is better.
 */
export function stockUsed({ itemTypes, binTypes, space }: Shop, layouts: readonly Layout[]): number {
  let [total, remnant] = [0, 0];
  for (const { binType, copies, itemTypes: items } of layouts) {
    const { volume } = binTypes[binType];
    total += (copies + perLayout) * volume;
    const material = items.reduce((sum, type) => sum + materialOf(itemTypes[type], space.dimension), 0);
    remnant = Math.max(remnant, volume - material);
  }
  // Sums in another order differ in their last digits. A volume beyond the range of a double decides nothing.
  return Number((total - remnant).toPrecision(10)) || 0;
}
