import { countKinds, type Load, shareOf } from "../stock/order.js";
import { type Context, timeLeft, within } from "../stock/pace.js";
import {
  addTo,
  type Loaders,
  lineFor,
  type Pattern,
  type Plan,
  type Pool,
  roomFor,
  type Step,
  sample,
} from "./plan.js";

/** The trades in a start of fixed work, and about as many in a timed one. */
const trades = 6;
/** A kind that stays in the pool gains this much worth at each trade, until it pushes out spheres that are easier to place. */
const urgency = 1.15;

/** How many containers can change from one load to another with what the pool holds. */
function mostChanges(pool: Pool, { load, copies }: Pattern, better: Load): number {
  const had = countKinds(load.kinds);
  let changes = copies;
  for (const [kind, count] of countKinds(better.kinds)) {
    const more = count - (had.get(kind) ?? 0);
    if (more > 0) changes = Math.min(changes, Math.floor(pool[kind] / more));
  }
  return changes;
}

/** Takes the emptiest container out of a plan, and puts its spheres into the pool. */
export function dropLightest({ kinds }: Loaders, plan: Plan, pool: Pool): Plan {
  const [lightest, ...rest] = plan.toSorted((a, b) => shareOf(kinds, a.load.kinds) - shareOf(kinds, b.load.kinds));
  addTo(pool, lightest.load, 1);
  return lightest.copies > 1 ? [{ ...lightest, copies: lightest.copies - 1 }, ...rest] : rest;
}

/** Tries to empty the pool into the plan's containers. Each trade refills one from its own spheres and the pool's. */
export function* trade(loaders: Loaders, given: Plan, pool: Pool, context: Context): Step<Plan> {
  const { kinds } = loaders;
  const weights = new Float64Array(kinds.length).fill(1);
  const seconds = timeLeft(context) / trades;
  const plan = given.toSorted((a, b) => shareOf(kinds, a.load.kinds) - shareOf(kinds, b.load.kinds));
  for (let turn = 0; context.secondsLeft ? timeLeft(context) > 0 : turn < Math.min(trades, given.length); turn++) {
    const pattern = pool.some((count) => count > 0) && plan.shift();
    if (!pattern) break;
    const counts = countKinds(pattern.load.kinds);
    for (const [kind, count] of sample(pool, 1 / roomFor(kinds, pool))) {
      counts.set(kind, count + (counts.get(kind) ?? 0));
      weights[kind] = Math.min(weights[kind] * urgency, 1e6);
    }
    const order = Array.from(counts, ([kind, count]) => lineFor(kinds, kind, count, weights[kind]));
    const known = { initial: pattern.load, floor: pattern.load };
    const load = (yield* loaders.best(order, within(context, seconds), known)) as Load;
    const changes = mostChanges(pool, pattern, load);
    addTo(pool, pattern.load, changes);
    addTo(pool, load, -changes);
    if (changes < pattern.copies) plan.push({ ...pattern, copies: pattern.copies - changes });
    plan.push({ load, copies: changes });
  }
  return plan;
}
