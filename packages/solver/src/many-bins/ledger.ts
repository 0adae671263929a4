// What the bins of a plan cost. While a search goes on, a plan may take more bins than there are, at a fine.
import type { Layout } from "@phipack/core/internal";
import type { Shop } from "./shop.js";

/** The fine for one bin too many, in multiples of the dearest bin's cost. */
const fineShare = 1000;

export const groupOfLayout = ({ groupOf }: Shop, { itemTypes }: Layout): number => groupOf[itemTypes[0]];

export const dearestCost = ({ bins }: Shop): number => Math.max(...bins.map(({ cost }) => cost)) || 1;

/** A bin's cost, and a little for its volume, so that free stock is not used up for nothing. */
export function priceOf(shop: Shop, binType: number): number {
  const { cost, volume } = shop.bins[binType];
  return cost / dearestCost(shop) + 1e-4 * volume;
}

export class Ledger {
  /** By bin type, and by group: how many more bins there may be. Each is negative if there are too many. */
  readonly supplies: Float64Array;
  readonly allowances: Float64Array;
  private spent = 0;
  private readonly shop: Shop;

  constructor(shop: Shop, layouts: readonly Layout[] = []) {
    this.shop = shop;
    this.supplies = Float64Array.from(shop.bins, ({ supply }) => supply);
    this.allowances = new Float64Array(shop.groups.length).fill(shop.maxBins);
    for (const layout of layouts) this.add(layout);
  }

  add(layout: Layout, copies: number = layout.copies): void {
    this.supplies[layout.binType] -= copies;
    this.allowances[groupOfLayout(this.shop, layout)] -= copies;
    this.spent += copies * this.shop.bins[layout.binType].cost;
  }

  /** The bins that are taken past a supply or past `maxBins`. */
  get excess(): number {
    return [...this.supplies, ...this.allowances].reduce((sum, left) => sum + Math.max(-left, 0), 0);
  }

  /** With the fines. Sums in another order come out the same. */
  get cost(): number {
    return Number((this.spent + this.excess * fineShare * dearestCost(this.shop)).toPrecision(12));
  }

  /** What the cost would be with more layouts. */
  costWith(layouts: readonly Layout[]): number {
    for (const layout of layouts) this.add(layout);
    const { cost } = this;
    for (const layout of layouts) this.add(layout, -layout.copies);
    return cost;
  }

  /** How many copies of a layout there are bins for. */
  mostCopies(layout: Layout): number {
    return Math.max(0, Math.min(this.supplies[layout.binType], this.allowances[groupOfLayout(this.shop, layout)]));
  }
}

export const costOf = (shop: Shop, layouts: readonly Layout[]): number => new Ledger(shop, layouts).cost;
