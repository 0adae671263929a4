import type { Kind } from "../stock/catalogue.js";
import { countKinds } from "../stock/order.js";
import { type Context, part, timeLeft } from "../stock/pace.js";
import { addTo, type Loaders, lineFor, type Pattern, type Plan, type Pool, type Step } from "./plan.js";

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

/** Shares the pool evenly among so many containers, and fills each from its share. What does not fit stays in the pool. */
export function* planEvenly(loaders: Loaders, pool: Pool, bins: number, context: Context): Step<Plan> {
  const hands = dealHands(loaders.kinds, pool, bins);
  const plan: Pattern[] = [];
  for (const [at, { hand, copies }] of hands.entries()) {
    if (timeLeft(context) <= 0) break;
    const order = Array.from(countKinds(hand), ([kind, count]) => lineFor(loaders.kinds, kind, count));
    const load = yield* loaders.best(order, part(context, 1 / (hands.length - at)), { floor: loaders.plain(order) });
    if (!load?.kinds.length) continue;
    addTo(pool, load, -copies);
    plan.push({ load, copies });
  }
  return plan;
}
