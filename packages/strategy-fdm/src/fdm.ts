import type { Instance, Packing, StartContext, Strategy } from "@phipack/core";
import { refuse } from "@phipack/core/internal";
import { addAtRandom } from "@phipack/geometry/internal";
import { descend, type FdmOptions } from "./descend.js";
import { restore } from "./restore.js";

function* run(
  instance: Instance,
  context: StartContext,
  options: Required<FdmOptions>,
): Generator<Packing | undefined> {
  const resumed = context.initial && (yield* restore(instance, context, context.initial));
  if (resumed) {
    yield* descend(instance, context, options, resumed);
    if (!context.secondsLeft) return;
  }
  // Every restart of a resumed run would reach that same minimum, so the time that is left goes to random starts.
  do {
    // Steps 1 and 2 give the random start.
    yield* descend(instance, context, options, yield* addAtRandom(instance, context.random));
  } while (context.initial && (context.secondsLeft?.() ?? 0) > 0);
}

/** The feasible directions method with other settings than the paper's, or with a listener. */
export function createFdm({ epsilon = 1, tau = 1e-6, onIteration = () => {} }: FdmOptions = {}): Strategy {
  for (const [name, value] of Object.entries({ epsilon, tau })) {
    if (!(value > 0 && value < Infinity)) refuse(name, "a positive number", value);
  }
  return {
    kind: "strategy",
    name: "fdm",
    summary: "The feasible directions method of Stoyan et al.: one local minimum from each random start",
    usesLp: true,
    honoursPeriodic: true,
    run: (instance, context) => run(instance, context, { epsilon, tau, onIteration }),
  };
}

export const fdm: Strategy = createFdm();
