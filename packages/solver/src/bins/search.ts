import { shareOf } from "../stock/order.js";
import { type Context, part, timeLeft } from "../stock/pace.js";
import { planEvenly, takeLightest } from "./deal.js";
import { planGreedily } from "./greedy.js";
import { planByPatterns } from "./patterns.js";
import { binsOf, everything, type Loaders, type Plan, type Pool, planPlainly, type Step } from "./plan.js";
import { dropLightest, trade } from "./trade.js";

/** The share of the time that goes to patterns, where they serve. */
const forPatterns = 0.85;
/** Each round's share of the time that is left, so that a plan comes early and the last round has most of the time. */
const rounds = [0.06, 0.2];
/** The first rounds try these amounts of plenty, and the later ones use the better. */
const plenties = [1.1, 4];

/** The containers of a plan, with the emptiest counted only by how full it is. */
function roughBins({ kinds }: Loaders, plan: Plan | undefined): number {
  if (!plan) return Infinity;
  return binsOf(plan) - 1 + plan.reduce((least, { load }) => Math.min(least, shareOf(kinds, load.kinds)), 1);
}

/** Trades the pool into a plan, and gives what is left containers of its own. */
function* complete(loaders: Loaders, plan: Plan, pool: Pool, context: Context): Step<Plan | undefined> {
  const traded = yield* trade(loaders, plan, pool, context);
  const rest = planPlainly(loaders, pool);
  return rest && [...traded, ...rest];
}

/** Shares the spheres of the emptiest containers among one fewer. */
function* dealFewer(loaders: Loaders, plan: Plan, context: Context): Step<Plan | undefined> {
  const pool = new Int32Array(loaders.kinds.length);
  const kept = takeLightest(loaders, plan, pool);
  const dealt = yield* planEvenly(loaders, pool, binsOf(plan) - binsOf(kept) - 1, part(context, 0.6));
  return yield* complete(loaders, [...kept, ...dealt], pool, context);
}

function* emptyLightest(loaders: Loaders, plan: Plan, context: Context): Step<Plan | undefined> {
  const pool = new Int32Array(loaders.kinds.length);
  return yield* complete(loaders, dropLightest(loaders, plan, pool), pool, context);
}

/** Yields plans for all the spheres with ever fewer containers, down to `bound`. */
export function* searchPlans(
  loaders: Loaders,
  bound: number,
  context: Context,
  resumed?: Plan,
): Generator<Plan | undefined> {
  const { kinds } = loaders;
  let best = resumed;
  const isOpen = (round: Context): boolean => (!best || binsOf(best) > bound) && timeLeft(round) > 0;

  /** Keeps a plan if it is better. Returns whether it saves a container. */
  function* consider(plan: Plan | undefined): Generator<Plan | undefined, boolean> {
    const saves = plan !== undefined && (!best || binsOf(plan) < binsOf(best));
    if (roughBins(loaders, plan) < roughBins(loaders, best)) best = plan;
    yield saves ? plan : undefined;
    return saves;
  }
  function* improve(round: Context): Generator<Plan | undefined> {
    for (const [move, share] of [
      [dealFewer, 0.6],
      [emptyLightest, 1],
    ] as const) {
      while (best && isOpen(round) && (yield* consider(yield* move(loaders, best, part(round, share)))));
    }
  }

  yield* consider(planPlainly(loaders, everything(kinds)));
  let hasPatterns = false;
  for (const plan of planByPatterns(loaders, part(context, forPatterns))) {
    hasPatterns = true;
    yield* consider(plan);
  }
  const scores = plenties.map(() => Infinity);
  for (let at = 0; at === 0 ? !best || isOpen(context) : context.secondsLeft && isOpen(context); at++) {
    const round = hasPatterns ? context : part(context, rounds[at] ?? 1);
    if (!hasPatterns) {
      const choice = at < plenties.length ? at : scores.indexOf(Math.min(...scores));
      // With many containers the first loads decide, and with few, how the spheres are shared out.
      const slice = part(round, bound < 20 ? 0.3 : 0.8);
      const greedy = yield* planGreedily(loaders, everything(kinds), plenties[choice], slice);
      scores[choice] = roughBins(loaders, greedy);
      yield* consider(greedy);
    }
    yield* improve(round);
    yield;
  }
}
