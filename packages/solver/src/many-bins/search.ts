// The search for a plan: construct, generate columns where an LP backend serves, and improve group by group.
import { countBins, type Layout } from "@phipack/core/internal";
import { type Context, shareOfTime, timeLeft, within } from "../run/time-limit.js";
import { ColumnGeneration } from "./column-generation.js";
import { constructBins } from "./construct.js";
import { addTo, type Demand, emptiestFirst, fullness, wholeDemand } from "./demand.js";
import { exchange } from "./exchange.js";
import { costOf, dearestCost, Ledger } from "./ledger.js";
import { Plans } from "./plans.js";
import { chooseCheaper, packEvenly, unpackEmptiest } from "./redistribute.js";
import { packSequentially } from "./sequential.js";
import type { Group, Shop, Step } from "./shop.js";

/** Layouts that meet the whole demand, if there are any. */
type Answer = readonly Layout[] | undefined;
type Search = Generator<Answer>;

/** Column generation is the main method from this many bins for each group. With fewer, it only sketches. */
const leastBins = 8;
/** Its share of the time, with so many bins and with fewer. */
const forColumns = { many: 0.88, few: 0.15 };
/** The layouts that it asks the strategy for in a restart of fixed work. */
const fixedTurns = 8;
/** Such a layout gets this long for each item in it, but there is time for at least `leastTurns`. */
const secondsPerItem = 0.005;
const leastTurns = 16;
/** The most of its time that goes to whole numbers, unless the master promises a lower cost. */
const forRounding = { idle: 0.08, promising: 0.35 };
/** Each round's share of the time that is left, so that an answer comes early and the last round has most of the time. */
const rounds = [0.06, 0.2];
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

/** Has the master choose whole numbers of bins. */
function* round(
  columns: ColumnGeneration,
  plans: Plans,
  groups: readonly Group[],
  context: Context,
  mayBranch: boolean,
): Search {
  for (const plan of columns.dive(shareOfTime(context, mayBranch ? 0.5 : 1), plans.cost))
    yield plans.consider(plan, groups);
  (globalThis as any).trace?.("dive", plans.cost);
  if (mayBranch && timeLeft(context) > 0) yield plans.consider(columns.chooseWhole(context), groups);
  if (mayBranch) (globalThis as any).trace?.("mip", plans.cost);
}

/** Lets the strategy and the sketches add layouts in turn, and rounds the master's optimum now and then. */
function* generateColumns(
  shop: Shop,
  columns: ColumnGeneration,
  plans: Plans,
  groups: readonly Group[],
  context: Context,
  leader?: () => Answer,
): Search {
  const span = timeLeft(context);
  const items = wholeDemand(shop, groups).reduce((sum, count) => sum + count) / plans.binsOf(groups);
  const cheapest = Math.min(...shop.bins.map(({ cost }) => cost || Infinity)) / (shop.bins.length > 1 ? 4 : 1);
  let [rounding, sketching, rounded] = [0, 0, 0];
  for (let turn = 0; columns.optimum && (context.secondsLeft ? timeLeft(context) > 0 : turn < fixedTurns); turn++) {
    const usual = Math.max(0.1, secondsPerItem * items, (span - timeLeft(context)) / 100);
    const slice = Math.min(usual, span / leastTurns);
    columns.learn(leader?.() ?? []);
    yield* columns.search(within(context, (turn === 0 ? 2 : 1) * slice), turn === 0);
    let before = timeLeft(context);
    if (!(sketching > 0.4 * (span - before))) yield* columns.sketch(within(context, slice));
    sketching += before - timeLeft(context);
    before = timeLeft(context);
    const expected = (columns.optimum?.cost ?? Infinity) * dearestCost(shop) + costOf(shop, columns.others);
    const share = expected * (1 - 2e-4) <= plans.cost - cheapest ? forRounding.promising : forRounding.idle;
    const isDue = context.secondsLeft
      ? rounding <= share * (span - before) || before < 2 * slice
      : turn === fixedTurns - 1;
    if (!isDue) continue;
    yield* round(columns, plans, groups, within(context, span / 10), !context.secondsLeft || rounded++ % 3 === 1);
    rounding += before - timeLeft(context);
  }
}

/** The cost of a group's layouts, with the emptiest counted only by how full it is. */
function roughCost(shop: Shop, layouts: Answer): number {
  if (!layouts) return Infinity;
  const [emptiest] = emptiestFirst(shop, layouts);
  return costOf(shop, layouts) - (1 - fullness(shop, emptiest)) * shop.bins[emptiest.binType].cost;
}

/** One round for each open group: a new plan bin by bin, unless column generation has done better, and then moves. */
function* improveGroups(shop: Shop, plans: Plans, context: Context, scores: Map<Group, number[]> | undefined): Search {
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
function* firstBySearch(shop: Shop, context: Context): Step<Answer> {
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

/** Yields ever better plans for all the items. `known` are plans to begin from, and `leader` gives the best of other restarts. */
export function* searchBins(shop: Shop, context: Context, known: readonly Answer[], leader?: () => Answer): Search {
  const plans = new Plans(shop);
  for (const plan of known) yield plans.consider(plan);
  if (plans.layouts.length === 0) yield plans.consider(constructBins(shop, wholeDemand(shop)));
  while (plans.layouts.length === 0) {
    yield plans.consider(yield* firstBySearch(shop, shareOfTime(context, rounds[0])));
    if (plans.layouts.length === 0 && !(context.secondsLeft && timeLeft(context) > 0)) return;
  }

  const groups = plans.openGroups();
  const hasManyBins = plans.binsOf(groups) >= leastBins * groups.length;
  const columns =
    context.lp && groups.length > 0
      ? ColumnGeneration.open(shop, groups, plans.layouts, context.lp, context)
      : undefined;
  if (columns) {
    const own = shareOfTime(context, hasManyBins ? forColumns.many : forColumns.few);
    yield* columns.seed(shareOfTime(own, 0.1));
    yield* columns.sketch(shareOfTime(own, hasManyBins ? 0.4 : 0.5));
    yield* round(columns, plans, groups, shareOfTime(own, hasManyBins ? 0.4 : 1), !hasManyBins);
    if (hasManyBins) yield* generateColumns(shop, columns, plans, groups, own, leader);
  }
  const scores = hasManyBins && columns?.optimum ? undefined : new Map<Group, number[]>();
  for (let at = 0; at === 0 || (context.secondsLeft && timeLeft(context) > 0); at++) {
    yield plans.consider(leader?.(), groups);
    if (plans.openGroups().length === 0) return;
    yield* improveGroups(shop, plans, scores ? shareOfTime(context, rounds[at] ?? 1) : context, scores);
    yield;
  }
}
