import type { StartContext } from "@phipack/core";

/** What a strategy is given, other than the packing to continue from. */
export type Context = Omit<StartContext, "initial">;

/** Seconds left, which for fixed work have no end. */
export function timeLeft({ secondsLeft }: Context): number {
  return secondsLeft?.() ?? Infinity;
}

/** A context that ends after so many seconds, or sooner if its parent does. Fixed work stays as it is. */
export function within(context: Context, seconds: number): Context {
  const { secondsLeft } = context;
  if (!secondsLeft) return context;
  const kept = Math.max(0, secondsLeft() - seconds);
  return { ...context, secondsLeft: () => secondsLeft() - kept };
}

/** A context with this share of the time that is left. */
export function shareOfTime(context: Context, share: number): Context {
  return within(context, share * timeLeft(context));
}

/** Ends a series when the context's time is up, whether or not its strategy looks at the clock. */
export function* untilTime<Item>(context: Context, items: Iterable<Item>): Generator<Item> {
  for (const item of items) {
    yield item;
    if (timeLeft(context) <= 0) return;
  }
}
