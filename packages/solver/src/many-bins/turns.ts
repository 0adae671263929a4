// Shares the time of column generation among the strategy, the sketches and the search for whole numbers.
import { type Context, shareOfTime, timeLeft, within } from "../run/time-limit.js";
import type { ColumnGeneration } from "./column-generation.js";
import { wholeDemand } from "./demand.js";
import { costOf, dearestCost } from "./ledger.js";
import type { Answer, Plans, Search } from "./plans.js";
import type { Group, Shop } from "./shop.js";

/** The layouts that the strategy is asked for in a restart of fixed work. */
const fixedTurns = 8;
/** In a timed one, each gets this long for each item in a bin, but there is time for about so many. */
const secondsPerItem = 0.004;
const turns = { least: 16, most: 48 };
/** After each, sketches get this share of its time. */
const sketching = { least: 0.05, most: 1 };
/** A plan is drawn up whenever the master's cost has fallen by this share of a bin's, so that other restarts learn of it. */
const newsworthy = 0.2;

/** Has the master choose whole numbers of bins. */
export function* round(
  columns: ColumnGeneration,
  plans: Plans,
  groups: readonly Group[],
  context: Context,
  mayBranch: boolean,
): Search {
  for (const plan of columns.dive(shareOfTime(context, mayBranch ? 0.5 : 1), plans.cost))
    yield plans.consider(plan, groups);
  if (mayBranch && timeLeft(context) > 0) yield plans.consider(columns.chooseWhole(context), groups);
}

/** Lets the strategy and the sketches add layouts in turn, and rounds the master's optimum when that may save something. */
export function* takeTurns(
  shop: Shop,
  columns: ColumnGeneration,
  plans: Plans,
  groups: readonly Group[],
  context: Context,
  leader?: () => Answer,
): Search {
  const span = timeLeft(context);
  const saving = Math.min(...shop.bins.map(({ cost }) => cost || Infinity)) / (shop.bins.length > 1 ? 4 : 1);
  const items = wholeDemand(shop, groups).reduce((sum, count) => sum + count) / plans.binsOf(groups);
  const costNow = (): number => columns.optimum?.cost ?? Infinity;
  let [forSketches, rounded, costRounded] = [sketching.most, 0, costNow()];
  for (let turn = 0; columns.optimum && (context.secondsLeft ? timeLeft(context) > 0 : turn < fixedTurns); turn++) {
    const slice = Math.max(span / turns.most, Math.min(secondsPerItem * items, span / turns.least));
    columns.learn(leader?.() ?? []);
    const before = costNow();
    yield* columns.search(within(context, slice), turn === 0);
    const between = costNow();
    yield* columns.sketch(within(context, forSketches * slice));
    // Sketches get more time while they gain more for it than the strategy does.
    const isAhead = between - costNow() > forSketches * (before - between) + 1e-9;
    forSketches = Math.max(sketching.least, Math.min(forSketches * (isAhead ? 2 : 0.5), sketching.most));

    const expected = costNow() * dearestCost(shop) + costOf(shop, columns.others);
    const isPromising = expected * (1 - 2e-4) <= plans.cost - saving;
    const isLast = context.secondsLeft ? timeLeft(context) < slice / 2 : turn === fixedTurns - 1;
    const isDue = isPromising ? costNow() < costRounded || turn % 3 === 0 : costNow() < costRounded - newsworthy;
    if (!isLast && !(isDue && context.secondsLeft)) continue;
    costRounded = costNow();
    yield* round(
      columns,
      plans,
      groups,
      within(context, isLast ? slice : slice / 2),
      isLast || (isPromising && rounded++ % 2 === 1),
    );
  }
}
