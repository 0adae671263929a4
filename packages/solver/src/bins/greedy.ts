import { type Context, part, timeLeft } from "../stock/pace.js";
import {
  type Loaders,
  lineFor,
  type Pattern,
  type Plan,
  type Pool,
  planPlainly,
  repeat,
  roomFor,
  type Step,
  sample,
} from "./plan.js";

/** However large the pool, a container chooses among about this many spheres or more. */
const leastChoice = 48;

/**
 * Fills one container after another, and repeats each load as often as the pool allows. Each is offered `plenty` times
 * the spheres that it has room for: little plenty keeps the mix true to the end, and much gives the first the best.
 */
export function* planGreedily(loaders: Loaders, pool: Pool, plenty: number, context: Context): Step<Plan | undefined> {
  const { kinds } = loaders;
  const plan: Pattern[] = [];
  while (pool.some((count) => count > 0)) {
    const rest = timeLeft(context) <= 0 && planPlainly(loaders, pool.slice());
    if (rest) return [...plan, ...rest];
    const room = roomFor(kinds, pool);
    const spheres = pool.reduce((sum, count) => sum + count);
    const offer = sample(pool, Math.max(plenty / room, leastChoice / spheres));
    const order = offer.map(([kind, count], at) => ({ ...lineFor(kinds, kind, count), least: Number(at === 0) }));
    // A pattern that is repeated mostly uses up a kind.
    const patterns = Math.min(Math.ceil(room), 2 * pool.reduce((sum, count) => sum + Math.sign(count), 0));
    const load = yield* loaders.best(order, part(context, 1 / patterns), { floor: loaders.plain(order) });
    if (!load) return undefined;
    plan.push(repeat(pool, load));
  }
  return plan;
}
