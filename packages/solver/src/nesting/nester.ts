// Fills the holes of rings from an offer of items, with layouts of one level that are put together as rings are placed.
import type { Random, Strategy } from "@phipack/core";
import type { Choice } from "../construct/plane/sketch.js";
import type { Basket } from "../one-bin/basket.js";
import { type Context, shareOfTime, timeLeft } from "../run/time-limit.js";
import { Hole, type HoleLayout, type HoleSetting } from "./hole.js";
import type { Nest } from "./nest.js";

/** A hole chooses among the largest item types that it admits, and an even sample of the others. */
const choice = { largest: 24, sampled: 12 };
/** The sketches that a hole gets when it is first met, and when the items for its best layout have run out. */
const sketches = { first: 6, later: 2 };
/** With more types of ring than this on offer, none is valued for what it may hold. */
const mostAppraised = 64;
/** The holes that a strategy searches in fixed work, and about as many in timed work. */
const searchedHoles = 3;

export class Nester {
  private readonly setting: HoleSetting;
  private readonly holes = new Map<number, Hole>();

  constructor(setting: HoleSetting) {
    this.setting = setting;
  }

  /** Begins to fill holes from a basket. With `curiosity`, that share of the holes get a new sketch first. */
  open(basket: Basket, random: Random, curiosity: number = 0): Nesting {
    const holeOf = (type: number): Hole => {
      const hole = this.holes.get(type) ?? new Hole(this.setting, this.setting.itemTypes[type]);
      this.holes.set(type, hole);
      return hole;
    };
    return new Nesting(this.setting, holeOf, basket, random, curiosity);
  }
}

/** The filling of holes from one basket. */
export class Nesting {
  /** What an item of each type on offer is worth, with the best that its hole may hold. */
  readonly worth = new Map<number, number>();
  /** For each type of ring, the layout that it gets while there are items for that. */
  private readonly chosen = new Map<number, HoleLayout | undefined>();
  private readonly itemTypes: HoleSetting["itemTypes"];
  private readonly holeOf: (type: number) => Hole;
  private readonly basket: Basket;
  private readonly random: Random;

  constructor(
    { itemTypes }: HoleSetting,
    holeOf: (type: number) => Hole,
    basket: Basket,
    random: Random,
    curiosity: number,
  ) {
    this.itemTypes = itemTypes;
    this.holeOf = holeOf;
    this.basket = basket;
    this.random = random;
    const isAppraised = basket.entries.filter(({ itemType }) => itemTypes[itemType].hole > 0).length <= mostAppraised;
    for (const { itemType, value } of basket.entries.toReversed()) {
      const isRing = isAppraised && itemTypes[itemType].hole > 0;
      const best = isRing ? this.choose(itemType, Number(random.next() < curiosity)) : undefined;
      this.worth.set(itemType, value + (best ? this.worthOf(best) : 0));
    }
  }

  private worthOf({ counts }: HoleLayout): number {
    let sum = 0;
    for (const [type, count] of counts)
      sum += Math.min(count, this.basket.countLeft(type)) * (this.worth.get(type) ?? 0);
    return sum;
  }

  private choicesFor(ring: number): Choice[] {
    const { basket, itemTypes } = this;
    const { entries } = basket;
    const hole = this.holeOf(ring);
    let [at, end] = [0, entries.length];
    while (at < end) {
      const middle = (at + end) >> 1;
      if (itemTypes[entries[middle].itemType].radius > itemTypes[ring].hole) at = middle + 1;
      else end = middle;
    }
    const choices: Choice[] = [];
    for (let stride = 1; at < entries.length; at += stride) {
      const type = entries[at].itemType;
      const [most, worth] = [basket.countLeft(type), this.worth.get(type) ?? 0];
      if (most > 0 && worth > 0 && hole.admits(type)) choices.push({ type, least: 0, most, worth, load: 0 });
      if (stride === 1 && choices.length === choice.largest) stride = Math.ceil((entries.length - at) / choice.sampled);
    }
    return choices;
  }

  /** The hole's best layout for what is left, after so many new sketches. */
  private choose(ring: number, wanted: number): HoleLayout | undefined {
    const hole = this.holeOf(ring);
    const pick = (): HoleLayout | undefined => {
      let [best, most]: [HoleLayout | undefined, number] = [undefined, 0];
      for (const layout of hole.layouts) {
        const worth = this.worthOf(layout);
        if (worth > most) [best, most] = [layout, worth];
      }
      return best;
    };
    let best = pick();
    const isFirst = hole.layouts.length === 0;
    const count = isFirst ? sketches.first : best && this.isAtHand(best) ? wanted : sketches.later;
    const choices = count > 0 ? this.choicesFor(ring) : [];
    for (let at = 0; at < count && choices.length > 0; at++)
      hole.sketch(choices, at === 0 && count > 1 ? undefined : this.random);
    if (choices.length > 0) best = pick();
    if (best) hole.markUsed(best);
    this.chosen.set(ring, best);
    return best;
  }

  private isAtHand({ counts }: HoleLayout): boolean {
    for (const [type, count] of counts) if (this.basket.countLeft(type) < count) return false;
    return true;
  }

  /** Takes from the basket what goes into one item of this type, to any depth. */
  fill(ring: number): Nest | undefined {
    if (this.itemTypes[ring].hole === 0) return undefined;
    const known = this.chosen.get(ring);
    const layout = this.chosen.has(ring) && (!known || this.isAtHand(known)) ? known : this.choose(ring, 0);
    const { basket } = this;
    const places = [...(layout?.types.keys() ?? [])].filter((i) => basket.tryTake((layout as HoleLayout).types[i]));
    if (!layout || places.length === 0) return undefined;
    const { types, centers, isTight } = layout;
    const items = places.map((i) => ({
      type: types[i],
      x: centers[2 * i],
      y: centers[2 * i + 1],
      nest: this.fill(types[i]),
    }));
    return { items, isTight };
  }

  /** Has a strategy look for better layouts of some holes, which later fillings may use. */
  *search(strategy: Strategy, context: Context): Generator<undefined> {
    const rings = this.basket.entries.filter(({ itemType }) => (this.chosen.get(itemType)?.types.length ?? 0) > 1);
    for (let left = Math.min(searchedHoles, rings.length); left > 0 && timeLeft(context) > 0; left--) {
      const [{ itemType }] = rings.splice(this.random.integer(rings.length), 1);
      yield* this.holeOf(itemType).search(strategy, this.choicesFor(itemType), shareOfTime(context, 1 / left));
    }
  }
}
