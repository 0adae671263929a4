import { createRandom, findContainers, findPlugin, type Packing, type Plugin } from "@phipack/core";
import { createModel, resultOf } from "@phipack/core/internal";
import { createEncoding } from "../adapters/encoding.js";
import { chooseMethod } from "../methods/index.js";
import type { Proposal } from "../methods/method.js";
import type { Executor, StartHooks, StartJob } from "./executor.js";
import { follow } from "./follow.js";
import { backendFor, openGuarded, openOptional } from "./guard-lp.js";

/** Lets timers and messages through. */
export function yieldToEvents(): Promise<void> {
  return new Promise((resolve) => (typeof setImmediate === "function" ? setImmediate(resolve) : setTimeout(resolve)));
}

/**
 * Runs one restart on this thread and returns its last verified packing. Every executor ends up here. A restart with no
 * packing yet runs past its deadline, until it has one or is told to stop.
 */
export async function runStart(
  job: StartJob,
  plugins: readonly Plugin[],
  hooks: StartHooks,
): Promise<Packing | undefined> {
  const { problem, deadline = Infinity } = job;
  const strategy = findPlugin(plugins, "strategy", job.strategy);
  const model = createModel(problem, findContainers(problem, plugins));
  const method = chooseMethod(model, job.deadline && (deadline - Date.now()) / 1000);
  const { encode, decode } = createEncoding(model, method.bound);

  let verified: Packing | undefined;
  let pending: Proposal | undefined;
  let least = Infinity;
  let hasDropped = false;
  let verifyMs = method.count / 100;
  let nextReport = 0;
  const report = (proposal: Proposal): void => {
    const before = Date.now();
    const layouts = proposal.certify();
    verifyMs = Date.now() - before;
    if (!layouts && proposal.isTentative) return;
    pending = undefined;
    least = layouts ? proposal.cost : (verified?.size ?? Infinity);
    nextReport = Date.now() + Math.max(50, Math.min(20 * verifyMs, 2000), 4 * verifyMs);
    if (layouts) {
      verified = encode(resultOf(model, layouts, method.bound));
      hooks.onPacking(verified);
    } else {
      hasDropped = true;
      hooks.onWarning(`A packing from the ${strategy.name} strategy failed verification and was dropped.`);
    }
  };
  // `certify` may round a size down to the goal. Which packing first gets there must not depend on the clock.
  const nearGoal = job.goal + 2e-5 * Math.abs(job.goal);
  const secondsLeft = (): number => (deadline - verifyMs - Date.now()) / 1000;

  const backend = backendFor(plugins, job.lp, strategy, method);
  const lp =
    backend &&
    (await (strategy.usesLp ? openGuarded(backend) : openOptional(backend, (message) => hooks.onWarning(message))));
  try {
    const random = createRandom(job.seed, job.index);
    const context = {
      random,
      initial: job.initial && decode(job.initial)?.layouts,
      lp,
      callHelp: hooks.callHelp,
      leader: job.paced && hooks.leader ? follow(hooks.leader, (packing) => decode(packing)?.layouts) : undefined,
      secondsLeft: job.paced ? secondsLeft : undefined,
    };
    let nextYield = 0;
    for (const proposal of method.search(strategy, context)) {
      // Where costs may be too close for a double, a method's word that its later proposal is the better must do.
      if (proposal && (proposal.cost < least || model.objective.breakTie)) {
        if (proposal.isTentative) report(proposal);
        else [pending, least] = [proposal, proposal.cost];
      }
      const now = Date.now();
      if (pending && (now >= nextReport || least <= nearGoal)) report(pending);
      if (now >= nextYield) {
        await yieldToEvents();
        nextYield = now + 40;
      }
      if (hooks.signal.aborted || (verified && (verified.size <= job.goal || secondsLeft() <= 0))) break;
    }
  } finally {
    // Also when the strategy throws, so that what it had found is not lost.
    if (pending) report(pending);
    lp?.dispose();
  }
  if (hasDropped && !verified) throw new Error(`No packing from the ${strategy.name} strategy was feasible.`);
  return verified;
}

/** Runs one restart at a time on the calling thread. */
export function inlineExecutor(plugins: readonly Plugin[]): Executor {
  return {
    concurrency: 1,
    trusted: true,
    run: (job, hooks) => yieldToEvents().then(() => runStart(job, plugins, hooks)),
  };
}
