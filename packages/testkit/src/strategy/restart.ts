import { createRandom, type Instance, type LpBackend, type StartContext, type Strategy } from "@phipack/core";
import { refuse } from "@phipack/core/internal";
import { ensure, rounded } from "../check.js";

/** The strategy under one check. */
export interface Subject {
  readonly strategy: Strategy;
  readonly lp?: LpBackend;
  readonly seed: number;
  readonly seconds: number;
  readonly startedAt: number;
}

const snapshot = (instance: Instance): string => JSON.stringify([instance, [...instance.pairExtra]]);

/**
 * Runs one restart as the solver would, and gives a copy of each feasible result. With `secondsLeft`, it stops the
 * restart once the time is up and there is one.
 */
export async function restart<Result extends object>(
  { strategy, lp: backend, seed, seconds, startedAt }: Subject,
  instance: Instance,
  start: (context: Pick<StartContext, "random" | "lp">) => Iterable<Result | undefined> | undefined,
  isFeasible: (result: Result) => boolean,
  secondsLeft?: () => number,
): Promise<Result[]> {
  if (strategy.usesLp && !backend) refuse("lp", "an LP backend, as the strategy sets usesLp", backend);
  const before = snapshot(instance);
  const lp = strategy.usesLp ? await backend?.open() : undefined;
  const found: Result[] = [];
  try {
    const results = start({ random: createRandom(seed), lp });
    ensure(
      results?.[Symbol.iterator],
      () => "It returns nothing to loop over. Make it a generator, such as *run(…) { yield … }, and not async.",
    );
    for (const result of results) {
      if (result) {
        ensure(snapshot(instance) === before, () => "It changed its instance, which is shared. Work on a copy.");
        if (isFeasible(result)) found.push(structuredClone(result));
      }
      if (secondsLeft && secondsLeft() <= 0 && found.length > 0) break;
      ensure(
        Date.now() - startedAt < 1000 * seconds,
        () =>
          rounded`It was still going after ${seconds} s. ` +
          (secondsLeft
            ? "It had found no packing."
            : "Without context.secondsLeft, it must end after a fixed amount of work."),
      );
    }
  } finally {
    lp?.dispose();
  }
  ensure(
    found.length > 0,
    () => "It ended with no feasible result for a few spheres. Yield each one: what a generator returns is ignored.",
  );
  return found;
}
