// Improves a plan group by group, with no LP: by filling bin after bin afresh, and by moves on the emptiest bins.
import { countBins, type Layout } from "@phipack/core/internal";
import { type Context, shareOfTime, timeLeft } from "../run/time-limit.js";
import { constructBins } from "./construct.js";
import { addTo, type Demand, emptiestFirst, fullness } from "./demand.js";
import { exchange } from "./exchange.js";
import { costOf, Ledger } from "./ledger.js";
import type { Answer, Plans, Search } from "./plans.js";
import { chooseCheaper, packEvenly, unpackEmptiest } from "./redistribute.js";
import { packSequentially } from "./sequential.js";
import type { Group, Shop, Step } from "./shop.js";

/** How many bins' worth of items each bin may choose among. The first rounds try these, and later ones use the better. */
const offers = [1.1, 4];

/** Places a group's demand by exchanges, and gives what is left bins of its own. */
function* complete(shop: Shop, own: Layout[], others: Layout[], demand: Demand, context: Context): Step<Answer> {
  const plan = [...others, ...(yield* exchange(shop, own, demand, context))];
  const rest = constructBins(shop, demand, plan, 0.2);
  return rest && [...plan, ...rest];
}

function* redistribute(shop: Shop, plans: Plans, group: Group, context: Context): Step<Answer> {
  const [own, others] = plans.split(group);
  const demand = new Int32Array(shop.itemTypes.length);
  const kept = unpackEmptiest(shop, own, demand, group.bins.length > 1 ? context.random : undefined);
  const ledger = new Ledger(shop, [...others, ...kept]);
  const binTypes = chooseCheaper(shop, group, demand, ledger, plans.cost - ledger.cost);
  if (!binTypes) return undefined;
  const fewer = yield* packEvenly(shop, demand, binTypes, shareOfTime(context, 0.6));
  return yield* complete(shop, [...kept, ...fewer], others, demand, context);
}

function* dropEmptiest(shop: Shop, plans: Plans, group: Group, context: Context): Step<Answer> {
  const [own, others] = plans.split(group);
  const demand = new Int32Array(shop.itemTypes.length);
  const [emptiest, ...rest] = emptiestFirst(shop, own);
  addTo(demand, emptiest, 1);
  if (emptiest.copies > 1) rest.unshift({ ...emptiest, copies: emptiest.copies - 1 });
  return yield* complete(shop, rest, others, demand, context);
}

function* improve(shop: Shop, plans: Plans, group: Group, context: Context): Search {
  for (const [move, share] of [
    [redistribute, 0.6],
    [dropEmptiest, 1],
  ] as const) {
    for (let before = Infinity; plans.cost < before && timeLeft(context) > 0 && plans.openGroups().includes(group); ) {
      before = plans.cost;
      yield plans.consider(yield* move(shop, plans, group, shareOfTime(context, share)));
    }
  }
}

/** The cost of a group's layouts, with the emptiest counted only by how full it is. */
function roughCost(shop: Shop, layouts: Answer): number {
  if (!layouts) return Infinity;
  const [emptiest] = emptiestFirst(shop, layouts);
  return costOf(shop, layouts) - (1 - fullness(shop, emptiest)) * shop.bins[emptiest.binType].cost;
}

/**
 * One round for each open group: a new plan bin by bin, and then moves. `scores` has how well each of the offers has
 * done. Without it there are only moves.
 */
export function* improveGroups(
  shop: Shop,
  plans: Plans,
  context: Context,
  scores: Map<Group, number[]> | undefined,
): Search {
  const groups = plans.openGroups();
  for (const [at, group] of groups.entries()) {
    const own = shareOfTime(context, 1 / (groups.length - at));
    if (timeLeft(context) <= 0 && plans.layouts.length > 0) return;
    if (scores) {
      const known = scores.get(group) ?? [];
      const choice = known.length < offers.length ? known.length : known.indexOf(Math.min(...known));
      const [before, others] = plans.split(group);
      // With many bins the first layouts decide, and with few, how the items are shared out.
      const slice = shareOfTime(own, countBins(before) < 20 ? 0.3 : 0.8);
      const layouts = yield* packSequentially(shop, group, others, offers[choice], slice);
      known[choice] = roughCost(shop, layouts);
      scores.set(group, known);
      yield plans.consider(layouts && [...others, ...layouts]);
    }
    yield* improve(shop, plans, group, own);
  }
}

/** With no constructed plan to begin from, as where disorder is asked for, the strategy fills every bin of the first. */
export function* firstBySearch(shop: Shop, context: Context): Step<Answer> {
  const plan: Layout[] = [];
  for (const [at, group] of shop.groups.entries()) {
    const layouts = yield* packSequentially(
      shop,
      group,
      plan,
      offers[0],
      shareOfTime(context, 1 / (shop.groups.length - at)),
    );
    if (!layouts) return undefined;
    plan.push(...layouts);
  }
  return plan;
}
