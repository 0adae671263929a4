// Fills one bin of a given size, whatever its limits and whether or not its items nest.
import { createRandom, type Random, type Strategy } from "@phipack/core";
import type { Layout } from "@phipack/core/internal";
import { createShelver } from "../construct/one-bin.js";
import { mostGreedy } from "../construct/plane/sketch.js";
import type { Presolved } from "../presolve/presolve.js";
import { type Context, shareOfTime, timeLeft } from "../run/time-limit.js";
import { isDisordered } from "../shape.js";
import { countTypes, type Knapsack, shareOf, valueIn, wholeBin, worthwhile } from "./knapsack.js";
import { Limits } from "./limits.js";
import { type Known, searchBin } from "./search.js";
import { type Brief, type Sketch, Sketcher } from "./sketcher.js";

/** The share of the sketches that redraw a part of the best so far. The others start afresh. */
const redrawing = 0.7;
/** Of the time for a search: the shares for holes, and for sketches. Fixed work has `fixedSketches`. */
const shares = { holes: 0.1, sketches: 0.08 };
const fixedSketches = 40;
/** An item that is worth less than this share of the others, for its volume, is left to the gaps that a strategy leaves. */
const leastRate = 0.35;
/** Under a limit, so many choices of items are tried. */
const choicesTried = 3;

/** About the steps that the sketches for a first answer may take, and that even one for each layout may. */
const steps = { usual: 2e7, most: 4e8 };
const mostFirstSketches = 12;

/** How many sketches each layout of a first answer gets, if there are so many layouts, of so many items and types. */
export function sketchesFor(items: number, types: number, layouts: number): number {
  const placed = Math.min(items, mostGreedy);
  const each = layouts * (types === 1 ? 20 * items + placed * placed : placed * (placed + 200) * Math.min(types, 16));
  return each > steps.most || items > 25 * mostGreedy
    ? 0
    : Math.max(1, Math.min(Math.floor(steps.usual / each), mostFirstSketches));
}

/** Picks the items in a round patch of a layout, or all on one side of a line through it. */
function clearing({ centers }: Layout, random: Random): Brief["clears"] {
  const [first, second] = [0, 1].map(() => 2 * random.integer(centers.length / 2));
  const [x, y] = [centers[first], centers[first + 1]];
  if (random.next() < 0.5) {
    const radius = 0.6 * random.next() * Math.hypot(centers[second] - x, centers[second + 1] - y);
    return (atX, atY) => (atX - x) ** 2 + (atY - y) ** 2 <= radius * radius;
  }
  const [towardX, towardY] = [
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
  ][random.integer(4)];
  return (atX, atY) => (atX - x) * towardX + (atY - y) * towardY >= 0;
}

export class Packer {
  readonly presolved: Presolved;
  readonly limits: Limits;
  /** Present in the plane, unless disorder is asked for. */
  readonly sketcher: Sketcher | undefined;
  private readonly shelve: (knapsack: Knapsack) => Layout | undefined;

  constructor(presolved: Presolved) {
    const { model, itemTypes } = presolved;
    this.presolved = presolved;
    this.limits = new Limits(presolved);
    const hasRuns = itemTypes.some(({ run }) => run !== undefined);
    const isPlane = model.space.dimension === 2 && itemTypes.length > 0;
    this.sketcher = isPlane && !hasRuns && !isDisordered(model) ? new Sketcher(presolved, this.limits) : undefined;
    this.shelve = createShelver(presolved);
  }

  valueIn(knapsack: Knapsack, layout: Layout | undefined): number {
    return valueIn(this.presolved.itemTypes, knapsack, layout?.itemTypes);
  }

  /** The first layout, unless a sketch is worth more and is feasible. */
  private better(knapsack: Knapsack, best: Layout | undefined, sketch: Sketch | undefined): Layout | undefined {
    const gains = sketch && this.valueIn(knapsack, sketch.layout) > Math.max(this.valueIn(knapsack, best), 0);
    return gains && sketch.isFeasible() ? sketch.layout : best;
  }

  private holdsAll(knapsack: Knapsack, layout: Layout | undefined): boolean {
    return (
      layout?.itemTypes.length === knapsack.reduce((sum, { most }) => sum + most, 0) &&
      this.valueIn(knapsack, layout) >= 0
    );
  }

  /** One sketch at random, which mostly keeps a part of a layout if it is given one. */
  sketch(knapsack: Knapsack, random: Random, from?: Layout, isChoosy?: boolean): Sketch | undefined {
    const isRedrawn = from && from.itemTypes.length > 0 && random.next() < redrawing;
    return this.sketcher?.draw(
      knapsack,
      random,
      isRedrawn ? { from, clears: clearing(from, random), isChoosy } : { isChoosy },
    );
  }

  /**
   * A layout with no search: the best of so many sketches and, where they may gain or if `isThorough`, of shelves. The same
   * questions always get the same answers.
   */
  construct(knapsack: Knapsack, sketches: number, isThorough: boolean = false): Layout | undefined {
    const { sketcher, limits } = this;
    const random = createRandom(0);
    const narrowed = limits.narrow(knapsack, 0.8) ?? [];
    const { itemTypes } = this.presolved;
    const suitsRows =
      knapsack.length === 1 || knapsack.some(({ itemType, most }) => most * itemTypes[itemType].share > 0.4);
    let best: Layout | undefined;
    for (
      let at = 0;
      sketcher?.mayPlace &&
      (at < sketches || (!best && at < 4 * Math.sign(sketches))) &&
      !this.holdsAll(knapsack, best);
      at++
    ) {
      const offer = at % 3 === 2 ? narrowed : knapsack;
      const sketch =
        at < 3
          ? sketcher.draw(offer, random, { isPlain: true, hasRows: (at === 1) !== suitsRows })
          : this.sketch(offer, random, best);
      best = this.better(knapsack, best, sketch);
    }
    // Shelves find exact fits at any scale, and sketches only at short decimals.
    const mayGain = !best || isThorough || knapsack.length === 1 || shareOf(itemTypes, best.itemTypes) < 0.5;
    if (!mayGain || this.holdsAll(knapsack, best)) return best;
    for (let tries = 0; tries < 2; tries++) {
      const offer = limits.narrow(knapsack, wholeBin);
      const shelved = offer && this.shelve(offer);
      if (shelved && !limits.allow(shelved.itemTypes)) continue;
      const flat = this.valueIn(knapsack, shelved) > this.valueIn(knapsack, best) ? shelved : best;
      return shelved && sketcher?.nester
        ? this.better(knapsack, flat, sketcher.draw(knapsack, random, { from: shelved }))
        : flat;
    }
    return best;
  }

  /** Yields layouts of ever greater value, by sketches alone. */
  *searchBySketches(knapsack: Knapsack, context: Context, given: Layout | undefined): Generator<Layout | undefined> {
    let best = given;
    for (
      let at = 0;
      this.sketcher?.mayPlace && (context.secondsLeft ? timeLeft(context) > 0 : at < fixedSketches);
      at++
    ) {
      if (this.holdsAll(knapsack, best)) return;
      const before = best;
      best = this.better(knapsack, best, this.sketch(knapsack, context.random, best));
      yield best === before ? undefined : best;
    }
  }

  /** Yields layouts of ever greater value. With `isSketched`, and wherever a strategy knows too little, sketches come first. */
  *search(
    strategy: Strategy,
    knapsack: Knapsack,
    context: Context,
    known: Known,
    isSketched?: boolean,
  ): Generator<Layout | undefined> {
    const { sketcher, limits, presolved } = this;
    const isPlain = !sketcher?.nester && limits.shares.length === 0;
    if (isPlain && !isSketched && presolved.model.clearance.classes.length === 0)
      return yield* searchBin(presolved, strategy, knapsack, context, known);
    let best = known.toBeat ?? known.construct?.();
    const nesting = sketcher?.openNesting(knapsack, context.random);
    if (nesting) yield* nesting.search(strategy, shareOfTime(context, shares.holes));
    for (const layout of this.searchBySketches(knapsack, shareOfTime(context, shares.sketches), best)) {
      best = layout ?? best;
      yield layout;
    }
    for (let left = choicesTried; left > 0 && timeLeft(context) > 0 && !this.holdsAll(knapsack, best); left--) {
      const offer = limits.narrow(knapsack, left === choicesTried ? wholeBin : 0.5 + 0.5 * context.random.next());
      if (!offer) return;
      const own = offer === knapsack ? context : shareOfTime(context, 1 / left);
      for (const layout of this.searchOutermost(strategy, offer, own, {
        initial: known.initial ?? best,
        toBeat: best,
      })) {
        const gains =
          layout && this.valueIn(knapsack, layout) > this.valueIn(knapsack, best) && limits.allow(layout.itemTypes);
        if (gains) best = layout;
        yield gains ? layout : undefined;
      }
      if (offer === knapsack) return;
    }
  }

  /**
   * A strategy places only the outermost items. It is not offered those that are nested in the layout to beat, and to it
   * a ring is worth as much more as its hole may hold. The holes and gaps are filled afresh in what it finds.
   */
  private *searchOutermost(
    strategy: Strategy,
    knapsack: Knapsack,
    context: Context,
    known: Known,
  ): Generator<Layout | undefined> {
    const { sketcher, presolved } = this;
    const nesting = sketcher?.openNesting(knapsack, context.random);
    if (!sketcher || (!nesting && !sketcher.mayPlace))
      return yield* searchBin(presolved, strategy, knapsack, context, known);
    const [initial, toBeat] = [known.initial, known.toBeat].map((layout) => layout && sketcher.outermostOf(layout));
    const [all, outer] = [known.toBeat, toBeat].map((layout) => countTypes(layout?.itemTypes ?? []));
    const offer = knapsack.flatMap(({ itemType, least, most, value: own }) => {
      const nested = (all.get(itemType) ?? 0) - (outer.get(itemType) ?? 0);
      const value = nesting?.worth.get(itemType) ?? own;
      return most > nested ? { itemType, least: Math.max(least - nested, 0), most: most - nested, value } : [];
    });
    const main = sketcher.mayPlace ? worthwhile(presolved.itemTypes, offer, leastRate) : offer;
    if (main.length === 0) return;
    for (const from of searchBin(presolved, strategy, main, context, { initial, toBeat })) {
      if (!nesting && main.length === offer.length) {
        yield from;
        continue;
      }
      const filled = from && sketcher.draw(knapsack, context.random, { from });
      yield filled?.isFeasible() ? filled.layout : from;
    }
  }
}
