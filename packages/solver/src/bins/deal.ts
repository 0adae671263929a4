import type { Kind } from "../stock/catalogue.js";
import { countKinds, type Load, shareOf } from "../stock/order.js";
import { type Context, part, timeLeft } from "../stock/pace.js";
import { addTo, type Loaders, lineFor, type Pattern, type Plan, type Pool, type Step } from "./plan.js";

const attainable = 0.98;
const mostDealt = 20;

/** Deals the spheres into hands, largest first. In each round the emptiest hand is served first. */
function dealHands(kinds: readonly Kind[], pool: Pool, bins: number): { hand: number[]; copies: number }[] {
  const hands = Array.from({ length: bins }, () => ({ hand: [] as number[], room: 0 }));
  let next = 0;
  for (const [kind, count] of pool.entries()) {
    for (let copy = 0; copy < count; copy++, next = (next + 1) % bins) {
      if (next === 0) hands.sort((a, b) => a.room - b.room);
      hands[next].hand.push(kind);
      hands[next].room += kinds[kind].share;
    }
  }
  const alike = new Map<string, { hand: number[]; copies: number }>();
  for (const { hand } of hands.filter(({ room }) => room > 0)) {
    const key = hand.join();
    alike.set(key, { hand, copies: 1 + (alike.get(key)?.copies ?? 0) });
  }
  return [...alike.values()];
}

/**
 * Empties the emptiest containers into the pool: so many that one fewer would do, if each were nearly as full as the
 * fullest. Returns the others.
 */
export function takeLightest({ kinds }: Loaders, plan: Plan, pool: Pool): Plan {
  const rest = plan.map((pattern) => ({ ...pattern, share: shareOf(kinds, pattern.load.kinds) }));
  rest.sort((a, b) => b.share - a.share);
  const full = attainable * rest[0].share;
  for (let taken = 0, spare = 0; rest.length > 0 && taken < mostDealt && (spare < full || taken < 2); taken++) {
    const lightest = rest[rest.length - 1];
    addTo(pool, lightest.load, 1);
    spare += full - lightest.share;
    if (--lightest.copies === 0) rest.pop();
  }
  return rest;
}

/** Shares the pool evenly among so many containers, and fills each from its share. What does not fit stays in the pool. */
export function* planEvenly(loaders: Loaders, pool: Pool, bins: number, context: Context): Step<Plan> {
  const hands = dealHands(loaders.kinds, pool, bins);
  const plan: Pattern[] = [];
  let initial: Load | undefined;
  for (const [at, { hand, copies }] of hands.entries()) {
    if (timeLeft(context) <= 0) break;
    const order = Array.from(countKinds(hand), ([kind, count]) => lineFor(loaders.kinds, kind, count));
    const load = yield* loaders.best(order, part(context, 1 / (hands.length - at)), {
      floor: loaders.plain(order),
      initial,
    });
    if (!load?.kinds.length) continue;
    // The hands are much alike, so each goes on from where the last one got to.
    initial = load;
    addTo(pool, load, -copies);
    plan.push({ load, copies });
  }
  return plan;
}
