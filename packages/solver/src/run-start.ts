import { createRandom, findPlugin, type Packing, type Plugin } from "@phipack/core";
import { certify, createInstance, toPacking } from "@phipack/geometry";
import type { Executor, StartHooks, StartJob } from "./executor.js";
import { flatten, unflatten } from "./packings.js";

/** Lets timers and messages through. */
function breathe(): Promise<void> {
  return new Promise((resolve) => (typeof setImmediate === "function" ? setImmediate(resolve) : setTimeout(resolve)));
}

/**
 * Runs one start on this thread and returns its last verified packing. Every executor ends up here. A start with no
 * packing yet runs past its deadline, until it has one or is told to stop.
 */
export async function runStart(
  job: StartJob,
  plugins: readonly Plugin[],
  hooks: StartHooks,
): Promise<Packing | undefined> {
  const { problem, deadline = Infinity } = job;
  const container = findPlugin(plugins, "container", problem.container.type);
  const strategy = findPlugin(plugins, "strategy", job.strategy);
  const instance = createInstance(problem, container);

  let verified: Packing | undefined;
  let pending: Packing | undefined;
  let least = Infinity;
  let verifyMs = instance.count / 100;
  let nextReport = 0;
  const report = (): void => {
    if (!pending) return;
    const before = Date.now();
    const arrangement = certify(problem, container, instance, pending);
    pending = undefined;
    verifyMs = Date.now() - before;
    nextReport = Date.now() + Math.max(50, Math.min(20 * verifyMs, 2000), 4 * verifyMs);
    if (arrangement) {
      verified = flatten(arrangement);
      hooks.onPacking(verified);
    } else {
      least = (verified?.size ?? Infinity) / instance.sizeUnit;
      hooks.onWarning(`A packing from the ${strategy.name} strategy failed verification and was dropped.`);
    }
  };
  // `certify` may round a size down to the goal. Which packing first gets there must not depend on the clock.
  const nearGoal = job.goal * (1 + 2e-5);
  const secondsLeft = (): number => (deadline - verifyMs - Date.now()) / 1000;

  const lp = strategy.usesLp ? await findPlugin(plugins, "lp", job.lp).open() : undefined;
  try {
    const packings = strategy.run(instance, {
      random: createRandom(job.seed, job.index),
      initial: job.initial && toPacking(instance, unflatten(problem, job.initial)),
      lp,
      secondsLeft: job.paced ? secondsLeft : undefined,
    });
    let nextBreath = 0;
    for (const packing of packings) {
      if (packing && packing.size < least) {
        least = packing.size;
        pending = { centers: packing.centers.slice(), size: packing.size };
      }
      const now = Date.now();
      if (now >= nextReport || least * instance.sizeUnit <= nearGoal) report();
      if (now >= nextBreath) {
        await breathe();
        nextBreath = now + 40;
      }
      if (hooks.signal.aborted || (verified && (verified.size <= job.goal || secondsLeft() <= 0))) break;
    }
  } finally {
    // Also when the strategy throws, so that what it had found is not lost.
    report();
    lp?.dispose();
  }
  return verified;
}

/** Runs one start at a time on the calling thread. */
export function inlineExecutor(plugins: readonly Plugin[]): Executor {
  return {
    concurrency: 1,
    trusted: true,
    run: (job, hooks) => breathe().then(() => runStart(job, plugins, hooks)),
  };
}
