// An order as the search for a plan sees it: merged item types in groups, and bin types that can each fill a knapsack.
import type { Random, Strategy } from "@phipack/core";
import {
  binTypesFor,
  type Layout,
  type MergedRows,
  mergeRows,
  type OrderModel,
  stockUsed,
  type Tag,
} from "@phipack/core/internal";
import { mostInBin } from "@phipack/geometry/internal";
import type { Knapsack } from "../one-bin/knapsack.js";
import { Packer } from "../one-bin/packer.js";
import type { Known } from "../one-bin/search.js";
import type { Sketch } from "../one-bin/sketcher.js";
import { mergedTypes } from "../presolve/postsolve.js";
import type { Presolved } from "../presolve/presolve.js";
import type { Context } from "../run/time-limit.js";

/** A step that lets the clock be looked at while it works. */
export type Step<Value> = Generator<undefined, Value>;

export interface ShopItem extends Readonly<MergedRows> {
  /** What one is worth where it has no price: about the room that it takes, as a share of the largest bin. */
  readonly weight: number;
}

/** A bin type, with the ways to fill one. Its knapsacks and layouts number item types as the shop does. */
export interface Bin {
  readonly cost: number;
  readonly supply: number;
  /** As a share of the largest bin's. */
  readonly volume: number;
  /** The most items of a type that one holds. */
  capacity(type: number): number;
  /** The share of one that an item takes: of its volume, or of a limit if that is more. */
  shareOf(type: number): number;
  construct(knapsack: Knapsack, sketches: number): Layout | undefined;
  /** Absent where there are no sketches. */
  sketch?(knapsack: Knapsack, random: Random, from?: Layout): Sketch | undefined;
  /** The best layout that the strategy finds, or else the one to beat. */
  search(knapsack: Knapsack, context: Context, known: Known): Step<Layout | undefined>;
}

export interface Group {
  /** Its item types, largest first, and the bin types that serve it. */
  readonly types: readonly number[];
  readonly bins: readonly number[];
  /** No plan for this group alone costs less. */
  readonly bound: number;
}

export interface Shop {
  /** Largest first. */
  readonly itemTypes: readonly ShopItem[];
  readonly bins: readonly Bin[];
  readonly groups: readonly Group[];
  /** By item type. */
  readonly groupOf: Int32Array;
  readonly maxBins: number;
  /** Of two plans of equal cost, the one with less of this is the better. */
  stockUsed(layouts: readonly Layout[]): number;
}

/** One bin type's packer, and the way between its own numbering of item types and the shop's. */
export class StockBin {
  readonly binType: number;
  readonly presolved: Presolved;
  /** By the shop's item type: the packer's, or −1. */
  readonly own: Int32Array;
  private readonly shops: Int32Array;
  private made: Packer | undefined;

  constructor(binType: number, presolved: Presolved, mergedOfRow: Int32Array, typeCount: number) {
    this.binType = binType;
    this.presolved = presolved;
    this.shops = Int32Array.from(presolved.itemTypes, ({ rows }) => mergedOfRow[rows[0]]);
    this.own = new Int32Array(typeCount).fill(-1);
    for (const [type, shops] of this.shops.entries()) this.own[shops] = type;
  }

  get packer(): Packer {
    this.made ??= new Packer(this.presolved);
    return this.made;
  }

  /** Without the item types for which the bin has no room. */
  toOwn(knapsack: Knapsack): Knapsack {
    return knapsack.flatMap(({ itemType, least, most, value }) =>
      most > 0 && this.own[itemType] >= 0 ? { itemType: this.own[itemType], least, most, value } : [],
    );
  }

  /** Returns nothing for a layout of another bin type. */
  toOwnLayout(layout: Layout | undefined): Layout | undefined {
    if (layout?.binType !== this.binType) return undefined;
    return { ...layout, binType: 0, itemTypes: layout.itemTypes.map((type) => this.own[type]) };
  }

  fromOwn(layout: Layout): Layout {
    return { ...layout, binType: this.binType, copies: 1, itemTypes: layout.itemTypes.map((type) => this.shops[type]) };
  }
}

function binOf(stock: StockBin, volume: number, strategy: Strategy | undefined): Bin {
  const { presolved, own } = stock;
  const { itemTypes, model } = presolved;
  const [{ cost, supply }] = model.binTypes;
  const filled = (layout: Layout | undefined): Layout | undefined =>
    layout?.itemTypes.length ? stock.fromOwn(layout) : undefined;
  const sketch: Bin["sketch"] = (knapsack, random, from) => {
    const drawn = stock.packer.sketch(stock.toOwn(knapsack), random, stock.toOwnLayout(from), true);
    return drawn && { layout: stock.fromOwn(drawn.layout), isFeasible: drawn.isFeasible };
  };
  return {
    cost,
    supply,
    volume,
    capacity: (type) => (own[type] < 0 ? 0 : mostInBin(itemTypes[own[type]])),
    shareOf(type) {
      if (own[type] < 0) return Infinity;
      const { share, leastShare, leastSolidShare, massShare, fillShare } = itemTypes[own[type]];
      return Math.max(share * (leastShare / leastSolidShare || 1), massShare, fillShare);
    },
    construct: (knapsack, sketches) => filled(stock.packer.construct(stock.toOwn(knapsack), sketches)),
    get sketch() {
      return stock.packer.sketcher?.mayPlace ? sketch : undefined;
    },
    *search(knapsack, context, { initial, toBeat }) {
      const offer = stock.toOwn(knapsack);
      const known = { initial: stock.toOwnLayout(initial), toBeat: stock.toOwnLayout(toBeat) };
      let best = toBeat;
      for (const layout of strategy && offer.length > 0
        ? stock.packer.search(strategy, offer, context, known, true)
        : []) {
        best = filled(layout) ?? best;
        yield;
      }
      yield;
      return best;
    },
  };
}

/** The largest items are worth this share more than their room, being harder to place later. */
const bonusForSize = 0.1;

/** A model's stock, measured. It gives a shop for each strategy. */
export class Stockroom {
  readonly model: OrderModel;
  readonly itemTypes: readonly ShopItem[];
  readonly stock: readonly StockBin[];
  private readonly volumes: readonly number[];

  /** `presolved` has each bin type by itself. */
  constructor(model: OrderModel, presolved: readonly Presolved[]) {
    const types = mergeRows(model);
    const mergedOfRow = mergedTypes({ model, itemTypes: types });
    const largest = Math.max(...model.binTypes.map(({ volume }) => volume));
    this.model = model;
    this.stock = presolved.map((one, binType) => new StockBin(binType, one, mergedOfRow, types.length));
    this.volumes = model.binTypes.map(({ volume }) => volume / largest || 1);
    this.itemTypes = types.map((type, at) => {
      let weight = Infinity;
      for (const [
        k,
        {
          own,
          presolved: { itemTypes },
        },
      ] of this.stock.entries()) {
        const measure = itemTypes[own[at]];
        if (measure)
          weight = Math.min(weight, this.volumes[k] * (measure.share + Math.max(measure.massShare, measure.fillShare)));
      }
      return Object.assign(type, { weight: weight * (1 + (bonusForSize * type.radius) / types[0].radius) });
    });
  }

  /** `bounds` has a cost for each group. With no strategy, the shop can only construct and sketch. */
  open(bounds: ReadonlyMap<Tag | undefined, number>, strategy?: Strategy): Shop {
    const { model, itemTypes } = this;
    const names = new Map([...bounds.keys()].map((name, at) => [name, at]));
    const groups = Array.from(bounds, ([name, bound]) => ({
      types: [] as number[],
      bins: binTypesFor(model, name).filter((k) => model.binTypes[k].supply > 0),
      bound,
    }));
    const groupOf = Int32Array.from(itemTypes, ({ group }, type) => {
      groups[names.get(group) as number].types.push(type);
      return names.get(group) as number;
    });
    return {
      itemTypes,
      bins: this.stock.map((stock, k) => binOf(stock, this.volumes[k], strategy)),
      groups,
      groupOf,
      maxBins: model.maxBins,
      stockUsed: (layouts) => stockUsed({ ...model, itemTypes }, layouts),
    };
  }
}
