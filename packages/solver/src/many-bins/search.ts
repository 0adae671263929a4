// The search for a plan: construct, generate columns where an LP backend serves, and improve group by group.
import { type Context, shareOfTime, timeLeft } from "../run/time-limit.js";
import { ColumnGeneration } from "./column-generation.js";
import { constructBins } from "./construct.js";
import { wholeDemand } from "./demand.js";
import { firstBySearch, improveGroups } from "./improve.js";
import { type Answer, Plans, type Search } from "./plans.js";
import type { Group, Shop } from "./shop.js";
import { round, takeTurns } from "./turns.js";

/** Column generation is the main method from this many bins for each group. With fewer, it only sketches. */
const leastBins = 8;
/** Its share of the time, and its own shares for the first sketches and the first whole numbers. */
const forColumns = {
  many: { all: 0.95, sketches: 0.1, rounding: 0.06 },
  few: { all: 0.15, sketches: 0.5, rounding: 1 },
};
/** Each round's share of the time that is left, so that an answer comes early and the last round has most of the time. */
const rounds = [0.06, 0.2];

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
    const shares = hasManyBins ? forColumns.many : forColumns.few;
    const own = shareOfTime(context, shares.all);
    yield* columns.seed(shareOfTime(own, 0.1));
    yield* columns.sketch(shareOfTime(own, shares.sketches));
    yield* round(columns, plans, groups, shareOfTime(own, shares.rounding), !hasManyBins);
    if (hasManyBins) yield* takeTurns(shop, columns, plans, groups, own, leader);
  }
  const scores = hasManyBins && columns?.optimum ? undefined : new Map<Group, number[]>();
  for (let at = 0; at === 0 || (context.secondsLeft && timeLeft(context) > 0); at++) {
    yield plans.consider(leader?.(), groups);
    if (plans.openGroups().length === 0) return;
    yield* improveGroups(shop, plans, scores ? shareOfTime(context, rounds[at] ?? 1) : context, scores);
    yield;
  }
}
