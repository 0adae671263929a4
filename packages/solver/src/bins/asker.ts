import type { Random } from "@phipack/core";
import type { Kind } from "../stock/catalogue.js";
import { type Load, type Order, shareOf } from "../stock/order.js";
import type { Book } from "./book.js";
import type { Cover } from "./cover.js";
import { everything, lineFor } from "./plan.js";

/** The shares of the turns that ask for a mixture, and for a better form of a load. The rest start afresh from the prices. */
const mixtures = 0.15;
const improvements = 0.45;
/** A mixture offers this much of what the fullest load holds. */
const surplus = 1.06;

interface Turn {
  readonly order: Order;
  readonly from?: Load;
}

/** What to ask the strategy for next. */
export class Asker {
  private readonly kinds: readonly Kind[];
  private readonly grades: readonly number[];
  private readonly book: Book;
  private readonly demands: Float64Array;
  private readonly random: Random;

  constructor(kinds: readonly Kind[], grades: readonly number[], book: Book, random: Random) {
    this.kinds = kinds;
    this.grades = grades;
    this.book = book;
    this.random = random;
    this.demands = book.demandsOf(everything(kinds));
  }

  next(cover: Cover, turn: number): Turn {
    const luck = this.random.next();
    if (turn === 0) return this.mixture(this.demands);
    if (luck < mixtures) return this.mixture(this.poorlyServed(cover));
    if (luck < mixtures + improvements) return this.improvement(cover);
    const plenty = 1.5 / (0.03 + this.random.next() ** 2);
    return { order: this.priced(cover, (grade) => (plenty * this.demands[grade]) / cover.cost) };
  }

  private roomOf(counts: Float64Array): number {
    return this.grades.reduce((sum, kind, grade) => sum + counts[grade] * this.kinds[kind].share, 0);
  }

  /** A container's worth of these demands, true to their mix. */
  private mixture(demands: Float64Array): Turn {
    const { kinds } = this;
    const best = this.book.entries.reduce((most, { load }) => Math.max(most, load ? shareOf(kinds, load.kinds) : 0), 0);
    const share = (surplus * best) / this.roomOf(demands);
    let owed = this.random.next();
    const order = this.grades.flatMap((kind, grade) => {
      owed += share * demands[grade];
      const count = Math.floor(owed);
      owed -= count;
      return count > 0 ? lineFor(kinds, kind, count) : [];
    });
    return { order };
  }

  /** What the cover puts in its emptier containers. */
  private poorlyServed({ uses, cost }: Cover): Float64Array {
    const used = this.book.entries.flatMap(({ load, gives }, at) => (load && uses[at] > 0 ? { gives, at } : []));
    const demands = new Float64Array(this.grades.length);
    let left = cost * (0.1 + 0.6 * this.random.next());
    for (const { gives, at } of used.sort((a, b) => this.roomOf(a.gives) - this.roomOf(b.gives))) {
      const times = Math.min(left, uses[at]);
      for (const grade of demands.keys()) demands[grade] += times * gives[grade];
      left -= times;
    }
    return demands;
  }

  /** A load that the cover uses, to be made worth more. */
  private improvement(cover: Cover): Turn {
    const { entries } = this.book;
    let luck = cover.cost * this.random.next();
    const found = entries.find(({ cost }, at) => {
      luck -= cost * cover.uses[at];
      return luck < 0;
    });
    const { load, gives } = found ?? entries[0];
    return {
      order: this.priced(cover, (grade) => 1.3 * gives[grade] + (1.5 * this.demands[grade]) / cover.cost),
      from: load,
    };
  }

  /** Prices swing widely from one cover to the next, so they are drawn towards the room that a sphere takes. */
  private priced({ prices, cost }: Cover, offer: (grade: number) => number): Order {
    const { kinds } = this;
    const pull = 0.02 + 0.5 * this.random.next();
    const perRoom = cost / this.roomOf(this.demands);
    return this.grades.map((kind, grade) => ({
      ...lineFor(kinds, kind, Math.ceil(offer(grade))),
      value: (1 - pull) * Math.max(prices[grade], 0) + pull * perRoom * kinds[kind].share,
    }));
  }
}
