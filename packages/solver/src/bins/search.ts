import { shareOf } from "../stock/order.js";
import { type Context, part, timeLeft } from "../stock/pace.js";
import { planEvenly } from "./deal.js";
import { planGreedily } from "./greedy.js";
import { binsOf, type Loaders, type Plan, type Pool, planPlainly, type Step } from "./plan.js";
import { dropLightest, trade } from "./trade.js";

/** Each round's share of the time that is left, so that a plan comes early and the last round has most of the time. */
const rounds = [0.06, 0.2];
/** The first rounds try these amounts of plenty, and the later ones use the better. */
const plenties = [1.1, 4];

/** The containers of a plan, with the emptiest counted only by how full it is. */
function roughBins({ kinds }: Loaders, plan: Plan | undefined): number {
  return plan
    ? binsOf(plan) - 1 + plan.reduce((least, { load }) => Math.min(least, shareOf(kinds, load.kinds)), 1)
    : Infinity;
}

/** Yields plans for all the spheres with ever fewer containers, down to `bound`. */
export function* searchPlans(
  loaders: Loaders,
  bound: number,
  context: Context,
  resumed?: Plan,
): Generator<Plan | undefined> {
  const { kinds } = loaders;
  const everything = (): Pool => Int32Array.from(kinds, ({ count }) => count);
  let best = resumed;
  const isOpen = (round: Context): boolean => (!best || binsOf(best) > bound) && timeLeft(round) > 0;

  /** Keeps a plan if it is better. Returns whether it saves a container. */
  function* consider(plan: Plan | undefined): Generator<Plan, boolean> {
    const saves = plan !== undefined && (!best || binsOf(plan) < binsOf(best));
    if (roughBins(loaders, plan) < roughBins(loaders, best)) best = plan;
    if (saves) yield plan;
    return saves;
  }
  /** Trades the pool into a plan, and gives what is left containers of its own. */
  function* complete(plan: Plan, pool: Pool, slice: Context): Step<Plan | undefined> {
    const traded = yield* trade(loaders, plan, pool, slice);
    const rest = planPlainly(loaders, pool);
    return rest && [...traded, ...rest];
  }
  function* dealFewer(plan: Plan, slice: Context): Step<Plan | undefined> {
    const pool = everything();
    return yield* complete(yield* planEvenly(loaders, pool, binsOf(plan) - 1, part(slice, 0.6)), pool, slice);
  }
  function* emptyLightest(plan: Plan, slice: Context): Step<Plan | undefined> {
    const pool = new Int32Array(kinds.length);
    return yield* complete(dropLightest(loaders, plan, pool), pool, slice);
  }

  const scores = plenties.map(() => Infinity);
  for (let at = 0; at === 0 ? !best || isOpen(context) : context.secondsLeft && isOpen(context); at++) {
    const round = part(context, rounds[at] ?? 1);
    const choice = at < plenties.length ? at : scores.indexOf(Math.min(...scores));
    // With many containers the patterns decide, and with few, how the spheres are shared out.
    const greedy = yield* planGreedily(loaders, everything(), plenties[choice], part(round, bound < 20 ? 0.3 : 0.8));
    scores[choice] = roughBins(loaders, greedy);
    yield* consider(greedy);
    for (const [improve, share] of [
      [dealFewer, 0.6],
      [emptyLightest, 1],
    ] as const) {
      while (best && isOpen(round) && (yield* consider(yield* improve(best, part(round, share)))));
    }
    yield;
  }
}
