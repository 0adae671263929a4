import type { Kind } from "../stock/catalogue.js";
import type { Known } from "../stock/loader.js";
import { countKinds, type Line, type Load, type Order } from "../stock/order.js";
import type { Context } from "../stock/pace.js";

/** A load, and how many containers get it. */
export interface Pattern {
  readonly load: Load;
  readonly copies: number;
}

export type Plan = readonly Pattern[];

/** How many spheres of each kind are still to be placed. */
export type Pool = Int32Array;

/** A step that lets the clock be looked at while it works. */
export type Step<Result> = Generator<undefined, Result>;

/** The two ways to fill one container. */
export interface Loaders {
  readonly kinds: readonly Kind[];
  plain(order: Order): Load | undefined;
  /** The best load that the strategy finds, or else the floor. */
  best(order: Order, context: Context, known: Known): Step<Load | undefined>;
}

export function everything(kinds: readonly Kind[]): Pool {
  return Int32Array.from(kinds, ({ count }) => count);
}

export function binsOf(plan: Plan): number {
  return plan.reduce((sum, { copies }) => sum + copies, 0);
}

/** Adds copies of a load's spheres to the pool, or takes them out if `copies` is negative. */
export function addTo(pool: Pool, { kinds }: Load, copies: number): void {
  for (const kind of kinds) pool[kind] += copies;
}

/** Takes as many copies of a load out of the pool as it holds, up to `most`. */
export function repeat(pool: Pool, load: Load, most: number = Infinity): Pattern {
  let copies = most;
  for (const [kind, count] of countKinds(load.kinds)) copies = Math.min(copies, Math.floor(pool[kind] / count));
  addTo(pool, load, -copies);
  return { load, copies };
}

/** Up to so many of a kind. Large spheres are worth a little more than their room, being harder to place later. */
export function lineFor(kinds: readonly Kind[], kind: number, count: number, weight: number = 1): Line {
  const { share, capacity, radius } = kinds[kind];
  return {
    kind,
    least: 0,
    most: Math.min(count, capacity),
    value: weight * share * (1 + (0.1 * radius) / kinds[0].radius),
  };
}

/** The room that a pool needs, in containers. */
export function roomFor(kinds: readonly Kind[], pool: Pool): number {
  return pool.reduce((sum, count, kind) => sum + count * kinds[kind].share, 0);
}

/** This share of the pool, evenly over its sizes and with one of the largest, as pairs of kind and count. */
export function sample(pool: Pool, share: number): [kind: number, count: number][] {
  const taken: [number, number][] = [];
  let owed = 1 - 1e-9;
  for (const [kind, count] of pool.entries()) {
    owed += count * Math.min(share, 1);
    const whole = Math.min(Math.floor(owed), count);
    if (whole > 0) taken.push([kind, whole]);
    owed -= whole;
  }
  return taken;
}

/** Empties the pool into containers plainly, largest first. Returns nothing if a sphere finds no place. */
export function planPlainly({ kinds, plain }: Omit<Loaders, "best">, pool: Pool): Plan | undefined {
  const plan: Pattern[] = [];
  for (let first = 0; first < pool.length; ) {
    if (pool[first] === 0) {
      first++;
      continue;
    }
    const order: Line[] = [];
    for (let kind = first, room = 0; kind < pool.length && room < 1; kind++) {
      if (pool[kind] > 0) order.push({ ...lineFor(kinds, kind, pool[kind]), least: Number(kind === first) });
      room += pool[kind] * kinds[kind].share;
    }
    const load = plain(order);
    if (!load) return undefined;
    plan.push(repeat(pool, load));
  }
  return plan;
}
