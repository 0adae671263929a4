// A plan with no search: one bin after another, each of the type that gives most for its cost, and repeated while it can be.
import type { Layout } from "@phipack/core/internal";
import type { Knapsack, KnapsackEntry } from "../one-bin/knapsack.js";
import { sketchesFor } from "../one-bin/packer.js";
import { type Demand, entryFor, repeat, sample } from "./demand.js";
import { Ledger, priceOf } from "./ledger.js";
import type { Bin, Group, Shop } from "./shop.js";

/** Of many bin types, so many are tried for the next bin, and so many for one that takes all the rest. */
const tried = { next: 4, last: 6 };
/** A bin is offered the largest items up to its volume, and so many of the smaller item types. */
const mostSmaller = 48;
/** Or it is offered so many bins' worth of a mixture, where there are from so many item types to so many. */
const mixed = 1.05;
const mixing = { least: 2, most: 2000 };

type Offer = (shop: Shop, bin: Bin, open: readonly number[], demand: Demand) => Knapsack;

interface Manner {
  readonly offer: Offer;
  /** About how many layouts share the sketches. */
  readonly effort: number;
}

function largestFor(shop: Shop, bin: Bin, open: readonly number[], demand: Demand): Knapsack {
  const knapsack: KnapsackEntry[] = [];
  for (let at = 0, volume = 0, stride = 0; at < open.length; at += stride || 1) {
    const type = open[at];
    if (demand[type] === 0 || bin.capacity(type) === 0) continue;
    knapsack.push({ ...entryFor(shop, bin, type, demand[type]), least: Number(at === 0) });
    volume += demand[type] * bin.shareOf(type);
    if (volume >= 1) stride ||= Math.ceil((open.length - at) / mostSmaller);
  }
  return knapsack;
}

/** The same, with the larger worth far more, so that a hole takes one that is just narrower rather than many small ones. */
function nestingFor(shop: Shop, bin: Bin, open: readonly number[], demand: Demand): Knapsack {
  const sizeOf = (type: number): number => shop.itemTypes[type].radius / shop.itemTypes[open[0]].radius;
  return largestFor(shop, bin, open, demand).map((entry) => ({
    ...entry,
    value: entry.value * sizeOf(entry.itemType) ** 2,
  }));
}

/** A little more than a bin's worth of the items, in their proportions, so that the mix stays the same to the end. */
function mixtureFor(shop: Shop, bin: Bin, open: readonly number[], demand: Demand): Knapsack {
  const fitting = open.filter((type) => demand[type] > 0 && bin.capacity(type) > 0);
  const volume = fitting.reduce((sum, type) => sum + demand[type] * bin.shareOf(type), 0);
  return sample(
    Int32Array.from(fitting, (type) => demand[type]),
    mixed / volume,
  ).map(([at, count]) => ({
    ...entryFor(shop, bin, fitting[at], count),
    least: Number(fitting[at] === open[0]),
  }));
}

const weightOf = ({ itemTypes }: Shop, layout: Layout): number =>
  layout.itemTypes.reduce((sum, type) => sum + itemTypes[type].weight, 0);

/** The bin types that a group may still take, the cheapest for their volume first. Where none is left, it takes any. */
export function binsFor(shop: Shop, { bins }: Group, largest: number, { supplies }: Ledger): number[] {
  const holds = (k: number): boolean => shop.bins[k].capacity(largest) > 0;
  const left = bins.filter((k) => supplies[k] > 0);
  const rate = (k: number): number => priceOf(shop, k) / shop.bins[k].volume;
  return (left.some(holds) ? left : [...left, ...bins.filter(holds)]).sort(
    (a, b) => rate(a) - rate(b) || shop.bins[b].volume - shop.bins[a].volume,
  );
}

/** Builds the layouts for one group. */
class Builder {
  private readonly shop: Shop;
  private readonly group: Group;
  private readonly demand: Demand;
  private readonly ledger: Ledger;
  private readonly manner: Manner;
  /** The item types that are still in demand, or were lately. The first of them is. */
  private open: number[];

  constructor(shop: Shop, group: Group, demand: Demand, ledger: Ledger, manner: Manner) {
    this.shop = shop;
    this.group = group;
    this.demand = demand.slice();
    this.ledger = ledger;
    this.manner = manner;
    this.open = group.types.filter((type) => demand[type] > 0);
  }

  private fill(binType: number): Layout | undefined {
    const bin = this.shop.bins[binType];
    const knapsack = this.manner.offer(this.shop, bin, this.open, this.demand);
    const [items, volume] = knapsack.reduce(
      ([count, share], { itemType, most }) => [count + most, share + most * bin.shareOf(itemType)],
      [0, 0],
    );
    const sketches = sketchesFor(items / Math.max(volume, 1), knapsack.length, this.manner.effort);
    return knapsack.length > 0 ? bin.construct(knapsack, sketches) : undefined;
  }

  /** The cheapest bin that is found to hold all that is left. */
  private last(binTypes: readonly number[], filled: Map<number, Layout | undefined>): Layout | undefined {
    const { shop, demand, open } = this;
    const mayHoldAll = (k: number): boolean => {
      let volume = 0;
      return open.every((type) => {
        volume += demand[type] && demand[type] * shop.bins[k].shareOf(type);
        return volume <= 1 + 1e-9 && demand[type] <= shop.bins[k].capacity(type);
      });
    };
    const roomy = binTypes.filter(mayHoldAll).sort((a, b) => priceOf(shop, a) - priceOf(shop, b));
    const count = roomy.length > 0 ? open.reduce((sum, type) => sum + demand[type], 0) : 0;
    const largest = roomy.reduce((most, k) => (shop.bins[k].volume > shop.bins[most].volume ? k : most), roomy[0]);
    for (const k of new Set([...roomy.slice(0, tried.last), ...(count > 0 ? [largest] : [])])) {
      filled.set(k, this.fill(k));
      if (filled.get(k)?.itemTypes.length === count) return filled.get(k);
    }
    return undefined;
  }

  private next(binTypes: readonly number[], filled: Map<number, Layout | undefined>): Layout | undefined {
    const { shop } = this;
    let [best, least]: [Layout | undefined, number] = [undefined, Infinity];
    for (const [at, k] of binTypes.entries()) {
      if (at >= tried.next && best) break;
      const layout = filled.has(k) ? filled.get(k) : this.fill(k);
      // Where bins are few, each must hold as much as it can.
      const price = shop.maxBins < Infinity ? 1 : priceOf(shop, k);
      const rate = layout ? price / weightOf(shop, layout) : Infinity;
      if (rate < least) [best, least] = [layout, rate];
    }
    return best;
  }

  /** At each step the rest may go into one bin. It keeps the cheapest of those endings, and leaves the ledger as it was. */
  build(): Layout[] | undefined {
    const { shop, group, demand, ledger } = this;
    const layouts: Layout[] = [];
    let best: { readonly layouts: Layout[]; readonly cost: number } | undefined;
    const keep = (ending: Layout[]): void => {
      const cost = ledger.costWith(ending);
      if (cost < (best?.cost ?? Infinity)) best = { layouts: [...layouts, ...ending], cost };
    };
    while (this.open.length > 0 && !(best && ledger.cost >= best.cost)) {
      const binTypes = binsFor(shop, group, this.open[0], ledger);
      if (shop.maxBins < Infinity) binTypes.sort((a, b) => shop.bins[b].volume - shop.bins[a].volume);
      const filled = new Map<number, Layout | undefined>();
      const last = binTypes.length > 1 ? this.last(binTypes, filled) : undefined;
      if (last) keep([last]);
      const next = this.next(binTypes, filled);
      if (!next) break;
      layouts.push(repeat(demand, next, ledger.supplies[next.binType] > 0 ? ledger.supplies[next.binType] : Infinity));
      ledger.add(layouts[layouts.length - 1]);
      const first = this.open.findIndex((type) => demand[type] > 0);
      this.open = first < 0 ? [] : this.open.slice(first);
    }
    if (this.open.length === 0) keep([]);
    for (const layout of layouts) ledger.add(layout, -layout.copies);
    return best?.layouts;
  }
}

/**
 * Layouts that meet a demand, beside those that a plan has already. Returns nothing if an item finds no place. A lesser
 * `care` gives each layout fewer sketches.
 */
export function constructBins(
  shop: Shop,
  demand: Demand,
  others: readonly Layout[] = [],
  care: number = 1,
): Layout[] | undefined {
  const ledger = new Ledger(shop, others);
  const groups = shop.groups.filter(({ types }) => types.some((type) => demand[type] > 0));
  const likelyLayouts = ({ types, bins }: Group): number => {
    const open = types.filter((type) => demand[type] > 0);
    const volume = open.reduce((sum, type) => sum + demand[type] * shop.itemTypes[type].weight, 0);
    return Math.min(bins.length, tried.next) * Math.min(Math.ceil(1.2 * volume), 2 * open.length);
  };
  const effort = groups.reduce((sum, group) => sum + likelyLayouts(group), 0) / care;
  const layouts: Layout[] = [];
  // The groups with the largest items come first, as they have the least choice of stock.
  for (const group of groups) {
    const open = group.types.filter((type) => demand[type] > 0);
    const offers = [
      ...(open.some((type) => shop.itemTypes[type].hole > 0) ? [nestingFor] : []),
      largestFor,
      ...(open.length >= mixing.least && open.length <= mixing.most ? [mixtureFor] : []),
    ];
    let best: { readonly own: Layout[]; readonly cost: number } | undefined;
    for (const offer of offers) {
      if (best && best.cost <= ledger.cost + group.bound) break;
      const own = new Builder(shop, group, demand, ledger, { offer, effort }).build();
      const cost = own ? ledger.costWith(own) : Infinity;
      if (own && cost < (best?.cost ?? Infinity)) best = { own, cost };
    }
    if (!best) return undefined;
    for (const layout of best.own) {
      ledger.add(layout);
      layouts.push(layout);
    }
  }
  return layouts;
}
