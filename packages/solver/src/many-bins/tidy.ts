// Readies a plan for the workshop at the same cost. It moves what it can out of the emptiest bin of each group, and
// pushes what stays to the low end of the bin's longer side, so that the rest is one remnant.
import { createRandom, type Random } from "@phipack/core";
import type { Layout } from "@phipack/core/internal";
import { gather } from "@phipack/geometry/internal";
import { longAxis } from "../construct/plane/sketch.js";
import { countTypes, type Knapsack } from "../one-bin/knapsack.js";
import { sketchesFor } from "../one-bin/packer.js";
import type { Sketcher } from "../one-bin/sketcher.js";
import { addTo, emptiestFirst, entryFor, fullness, isMet } from "./demand.js";
import { groupOfLayout } from "./ledger.js";
import type { Shop, StockBin } from "./shop.js";

/** Besides the emptiest, a layout is pushed if it holds less than this share of what the fullest does. */
const loose = 0.85;
/** Of one group, so many layouts take items from the emptiest, and so many are pushed. */
const most = { takers: 4, pushed: 4 };
/** The sketches for each, in multiples of those for a first answer. */
const care = { taking: 1, pushing: 8 };
/** So many of the first sketches of a push are plain rows, whose length is found by bisection. */
const bisections = 14;

interface Work {
  /** About how many layouts share the sketches. */
  readonly effort: number;
  readonly random: Random;
  isLate(): boolean;
}

const everyItem = (shop: Shop, { binType, itemTypes }: Layout): Knapsack =>
  Array.from(countTypes(itemTypes), ([type, count]) => ({
    ...entryFor(shop, shop.bins[binType], type, count),
    least: count,
  }));

/** The same items in as short a part of the bin as so many sketches find. */
function shorten(
  sketcher: Sketcher,
  given: Layout,
  knapsack: Knapsack,
  sketches: number,
  { random, isLate }: Work,
): Layout {
  const { floor } = sketcher;
  const up = longAxis(floor);
  const endOf = ({ itemTypes, centers }: Layout): number =>
    itemTypes.reduce(
      (end, type, i) => Math.max(end, centers[2 * i + up] + floor.setting.itemTypes[type].radius),
      -Infinity,
    );
  let [best, low] = [given, floor.low[up]];
  for (let at = 0; at < sketches && (at < 2 || !isLate()); at++) {
    const end = endOf(best);
    const isPlain = at < Math.min(bisections, sketches / 2);
    const length = end - floor.low[up];
    const cut = at === 0 ? end : isPlain ? (low + end) / 2 : end - length * 0.03 * random.next() ** 2;
    const line = floor.low[up] + length * random.next();
    const redrawing = !isPlain && best !== given && random.next() < 0.6;
    const clears = (x: number, y: number): boolean =>
      [x, y][up] > Math.min(line, cut - floor.setting.itemTypes[knapsack[0].itemType].radius);
    const brief = { floor: sketcher.cutAt(up, cut), up, isPlain, ...(redrawing && { from: best, clears }) };
    const { layout, isFeasible } = sketcher.draw(knapsack, random, brief);
    if (layout.itemTypes.length === given.itemTypes.length && endOf(layout) < end && isFeasible()) best = layout;
    else if (isPlain && at > 0) low = cut;
  }
  return best;
}

function push(shop: Shop, stock: StockBin, layout: Layout, work: Work): Layout {
  const { sketcher } = stock.packer;
  // A round container has no end to push to.
  if (!sketcher?.mayPlace || (sketcher.floor.edges.length === 0 && !sketcher.floor.container.boundary)) return layout;
  const knapsack = stock.toOwn(everyItem(shop, layout)).toSorted((a, b) => a.itemType - b.itemType);
  const sketches = care.pushing * sketchesFor(layout.itemTypes.length, knapsack.length, work.effort);
  const own = stock.toOwnLayout(layout) as Layout;
  return { ...stock.fromOwn(shorten(sketcher, own, knapsack, sketches, work)), copies: layout.copies };
}

/** Lets layouts that have no copies take items of the first, which is the emptiest. Its own are then fewer, or none. */
function moveOut(shop: Shop, [emptiest, ...others]: Layout[], work: Work): Layout[] {
  const spare = new Int32Array(shop.itemTypes.length);
  addTo(spare, emptiest, 1);
  let takers = emptiest.copies === 1 ? most.takers : 0;
  const fuller = others.map((layout) => {
    const bin = shop.bins[layout.binType];
    if (layout.copies > 1 || takers-- <= 0 || isMet(spare)) return layout;
    const had = countTypes(layout.itemTypes);
    const types = [...new Set([...had.keys(), ...emptiest.itemTypes])];
    const knapsack = types.map((type) => ({
      ...entryFor(shop, bin, type, (had.get(type) ?? 0) + spare[type]),
      least: had.get(type) ?? 0,
    }));
    let best = layout;
    for (
      let left = care.taking * sketchesFor(layout.itemTypes.length, types.length, work.effort);
      left > 0 && !work.isLate();
      left--
    ) {
      const sketch = bin.sketch?.(knapsack, work.random, best);
      const has = countTypes(sketch?.layout.itemTypes ?? []);
      const keepsAll = [...had].every(([type, count]) => (has.get(type) ?? 0) >= count);
      if (sketch && keepsAll && fullness(shop, sketch.layout) > fullness(shop, best) + 1e-12 && sketch.isFeasible())
        best = sketch.layout;
    }
    addTo(spare, layout, 1);
    addTo(spare, best, -1);
    return best;
  });
  const places = Int32Array.from(emptiest.itemTypes.keys()).filter((i) => spare[emptiest.itemTypes[i]]-- > 0);
  const centers = gather(emptiest.centers, emptiest.centers.length / emptiest.itemTypes.length, places);
  const rest = { ...emptiest, itemTypes: places.map((i) => emptiest.itemTypes[i]), centers };
  return places.length > 0 ? [rest, ...fuller] : fuller;
}

/** The layouts come group by group, and in each the most used first. */
export function tidy(shop: Shop, stock: readonly StockBin[], plan: readonly Layout[], isLate: () => boolean): Layout[] {
  const byGroup = shop.groups.map((): Layout[] => []);
  for (const layout of plan) byGroup[groupOfLayout(shop, layout)].push(layout);
  const work = { effort: 4 * byGroup.length, random: createRandom(0), isLate };
  const firstRow = ([{ itemTypes }]: Layout[]): number =>
    shop.groups[shop.groupOf[itemTypes[0]]].types.reduce(
      (first, type) => Math.min(first, shop.itemTypes[type].rows[0]),
      Infinity,
    );
  return byGroup
    .sort((a, b) => firstRow(a) - firstRow(b))
    .flatMap((own) => {
      const layouts = emptiestFirst(shop, moveOut(shop, emptiestFirst(shop, own), work));
      const fullest = fullness(shop, layouts[layouts.length - 1]);
      const isLoose = (layout: Layout, at: number): boolean =>
        at === 0 || (at < most.pushed && fullness(shop, layout) < loose * fullest);
      const [emptiest, ...rest] = layouts.map((layout, at) =>
        isLoose(layout, at) ? push(shop, stock[layout.binType], layout, work) : layout,
      );
      return [...rest.reverse().sort((a, b) => b.copies - a.copies), emptiest];
    });
}
