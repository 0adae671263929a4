// Lowers the cost of a group by sharing the items of its emptiest bins evenly among fewer or cheaper ones.
import type { Random } from "@phipack/core";
import type { Layout } from "@phipack/core/internal";
import { countTypes } from "../one-bin/knapsack.js";
import { sketchesFor } from "../one-bin/packer.js";
import { type Context, shareOfTime, timeLeft } from "../run/time-limit.js";
import { addTo, type Demand, emptiestFirst, entryFor, fullness } from "./demand.js";
import type { Ledger } from "./ledger.js";
import type { Group, Shop, Step } from "./shop.js";

/** Every bin is hoped to get this near to the fullest. */
const attainable = 0.98;
const mostEmptied = 20;
const mostNodes = 2000;

interface Assignment {
  readonly binType: number;
  readonly items: readonly number[];
  readonly copies: number;
}

/** Assigns the items to bins of these types, largest first, each to the bin that it leaves emptiest. */
function assignEvenly(shop: Shop, demand: Demand, binTypes: readonly number[]): Assignment[] {
  const bins = binTypes.map((binType) => ({ binType, items: [] as number[], share: 0 }));
  for (const [type, wanted] of demand.entries()) {
    const withOneMore = ({ binType, share }: (typeof bins)[number]): number => share + shop.bins[binType].shareOf(type);
    for (let copy = 0; copy < wanted && bins.length > 0; copy++) {
      const emptiest = bins.reduce((best, bin) => (withOneMore(bin) < withOneMore(best) ? bin : best));
      if (withOneMore(emptiest) === Infinity) break;
      emptiest.share = withOneMore(emptiest);
      emptiest.items.push(type);
    }
  }
  const alike = new Map<string, Assignment>();
  for (const { binType, items } of bins.filter(({ share }) => share > 0)) {
    const key = `${binType};${items}`;
    alike.set(key, { binType, items, copies: 1 + (alike.get(key)?.copies ?? 0) });
  }
  return [...alike.values()];
}

/**
 * Returns the emptiest bins' items to the demand: of so many bins that one fewer would do, if each were nearly as full
 * as the fullest. With `random`, where there is a choice of stock, it may be fewer. Gives the other bins.
 */
export function unpackEmptiest(shop: Shop, layouts: readonly Layout[], demand: Demand, random?: Random): Layout[] {
  const rest = emptiestFirst(shop, layouts).map((layout) => ({ ...layout }));
  const full = attainable * fullness(shop, rest[rest.length - 1]);
  const most = random && random.next() < 0.5 ? 1 + random.integer(3) : mostEmptied;
  for (let taken = 0, spare = 0; rest.length > 0 && taken < most && (spare < full || taken < 2); taken++) {
    addTo(demand, rest[0], 1);
    spare += full - fullness(shop, rest[0]);
    if (--rest[0].copies === 0) rest.shift();
  }
  return rest;
}

/** The bin types, one for each bin, that have most room for a demand among those that the ledger has and that cost less. */
export function chooseCheaper(
  shop: Shop,
  group: Group,
  demand: Demand,
  ledger: Ledger,
  budget: number,
): number[] | undefined {
  const open = group.types.filter((type) => demand[type] > 0);
  /** The share of the demand that one bin of a type could take. */
  const roomIn = (k: number): number => {
    const fitting = open.filter((type) => shop.bins[k].capacity(type) > 0);
    const sum = (types: number[], each: (type: number) => number): number =>
      types.reduce((all, type) => all + demand[type] * each(type), 0);
    const weightOf = (type: number): number => shop.itemTypes[type].weight;
    const part = sum(fitting, weightOf) / sum(open, weightOf);
    return fitting.length === open.length
      ? 1 / sum(open, shop.bins[k].shareOf)
      : part / Math.max(sum(fitting, shop.bins[k].shareOf), 1);
  };
  const offers = group.bins.map((k) => ({ k, cost: shop.bins[k].cost, room: roomIn(k), supply: ledger.supplies[k] }));
  const useful = offers
    .filter(({ room, supply }) => room > 0 && supply > 0)
    .sort((a, b) => a.cost / a.room - b.cost / b.room);
  let [best, most, nodes]: [number[] | undefined, number, number] = [undefined, 1 - 1e-9, 0];
  const branch = (at: number, chosen: number[], cost: number, room: number, binsLeft: number): void => {
    // Past twice the room that is needed, more is of no help.
    if (room > most && most < 2 && chosen.some((k) => shop.bins[k].capacity(open[0]) > 0))
      [best, most] = [chosen, room];
    if (at === useful.length || room >= 2 || nodes++ > mostNodes) return;
    const offer = useful[at];
    const affordable = offer.cost > 0 ? Math.ceil((budget * (1 - 1e-9) - cost) / offer.cost) - 1 : Infinity;
    for (let count = Math.min(affordable, offer.supply, binsLeft, Math.ceil(2 / offer.room)); count >= 0; count--)
      branch(
        at + 1,
        [...chosen, ...new Array<number>(count).fill(offer.k)],
        cost + count * offer.cost,
        room + count * offer.room,
        binsLeft - count,
      );
  };
  if (budget > 0) branch(0, [], 0, 0, Math.min(ledger.allowances[shop.groupOf[open[0]]], mostEmptied));
  return best;
}

/** Shares the demand evenly among bins of these types, and fills each from its share. What does not fit stays in the demand. */
export function* packEvenly(shop: Shop, demand: Demand, binTypes: readonly number[], context: Context): Step<Layout[]> {
  const assignments = assignEvenly(shop, demand, binTypes);
  const layouts: Layout[] = [];
  for (const [at, { binType, items, copies }] of assignments.entries()) {
    if (timeLeft(context) <= 0) break;
    const bin = shop.bins[binType];
    const knapsack = Array.from(countTypes(items), ([type, count]) => entryFor(shop, bin, type, count));
    // The assignments are much alike, so each goes on from the layout of the last.
    const known = {
      toBeat: bin.construct(knapsack, sketchesFor(items.length, knapsack.length, 20)),
      initial: layouts.at(-1),
    };
    const layout = yield* bin.search(knapsack, shareOfTime(context, 1 / (assignments.length - at)), known);
    if (!layout) continue;
    addTo(demand, layout, -copies);
    layouts.push({ ...layout, copies });
  }
  return layouts;
}
