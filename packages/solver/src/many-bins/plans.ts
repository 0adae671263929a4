import { countBins, type Layout } from "@phipack/core/internal";
import { fullness } from "./demand.js";
import { groupOfLayout, Ledger } from "./ledger.js";
import type { Group, Shop } from "./shop.js";

/** Layouts that meet the whole demand, if there are any. */
export type Answer = readonly Layout[] | undefined;
/** It yields each better plan to hand over, and `undefined` in between. */
export type Search = Generator<Answer>;

interface Rated {
  readonly layouts: readonly Layout[];
  /** Its cost with any fines, and then what breaks a tie. */
  readonly rank: readonly [number, number];
}

const isBetter = ({ rank: [cost, tie] }: Rated, other: Rated | undefined): boolean =>
  !other || cost < other.rank[0] || (cost === other.rank[0] && tie < other.rank[1]);

/** The best plans of a search: the one to hand over, and the one to work on, whose emptiest bins are nearest to being saved. */
export class Plans {
  private readonly shop: Shop;
  private answer: Rated | undefined;
  private working: Rated | undefined;

  constructor(shop: Shop) {
    this.shop = shop;
  }

  /** The plan to work on. It may take more bins than there are. */
  get layouts(): readonly Layout[] {
    return this.working?.layouts ?? [];
  }

  get cost(): number {
    return this.working?.rank[0] ?? Infinity;
  }

  /** The layouts of a group in that plan, and those of all the others. */
  split(group: Group, layouts: readonly Layout[] = this.layouts): [Layout[], Layout[]] {
    const isOwn = (layout: Layout): boolean => this.shop.groups[groupOfLayout(this.shop, layout)] === group;
    return [layouts.filter(isOwn), layouts.filter((layout) => !isOwn(layout))];
  }

  /** The groups that may yet cost less, or that compete for stock with one that may. */
  openGroups(): Group[] {
    const { shop, layouts } = this;
    const costs = new Float64Array(shop.groups.length);
    for (const layout of layouts) costs[groupOfLayout(shop, layout)] += layout.copies * shop.bins[layout.binType].cost;
    const { supplies, allowances } = new Ledger(shop, layouts);
    const isOpen = ({ bound, bins }: Group, at: number): boolean =>
      !this.working || costs[at] > bound * (1 + 1e-12) || allowances[at] < 0 || bins.some((k) => supplies[k] < 0);
    const scarce = new Set(
      shop.groups.filter(isOpen).flatMap(({ bins }) => bins.filter((k) => supplies[k] < Infinity)),
    );
    return shop.groups.filter((group, at) => isOpen(group, at) || group.bins.some((k) => scarce.has(k)));
  }

  binsOf(groups: readonly Group[]): number {
    return groups.reduce((sum, group) => sum + countBins(this.split(group)[0]), 0);
  }

  private keep(layouts: readonly Layout[]): void {
    const { shop } = this;
    const { cost, excess } = new Ledger(shop, layouts);
    if (cost > this.cost) return;
    const emptiest = new Float64Array(shop.groups.length).fill(Infinity);
    for (const layout of layouts) {
      const group = groupOfLayout(shop, layout);
      emptiest[group] = Math.min(emptiest[group], fullness(shop, layout) * shop.bins[layout.binType].volume);
    }
    const working: Rated = { layouts, rank: [cost, emptiest.reduce((sum, share) => sum + share, 0)] };
    if (isBetter(working, this.working)) this.working = working;
    const answer: Rated = { layouts, rank: [cost, shop.stockUsed(layouts)] };
    if (excess === 0 && isBetter(answer, this.answer)) this.answer = answer;
  }

  /** Takes what is better in a plan for all groups. Returns the plan to hand over, if that has changed. */
  consider(layouts: readonly Layout[] | undefined, changed: readonly Group[] = []): readonly Layout[] | undefined {
    const before = this.answer;
    if (layouts) this.keep(layouts);
    for (const group of layouts && this.working && changed.length > 1 ? changed : [])
      this.keep([...this.split(group)[1], ...this.split(group, layouts)[0]]);
    return this.answer === before ? undefined : this.answer?.layouts;
  }
}
