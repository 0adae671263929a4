import { findContainers, findPlugin, isInputError, type Plugin, parseOrder } from "@phipack/core";
import { objectiveOf } from "@phipack/core/internal";
import type { StartJob } from "@phipack/solver";
import type { Redis } from "ioredis";
import { fromWire, protocolVersion, type SharedInput, type Task, type WireInput } from "../protocol.js";
import { inputKey } from "../redis/keys.js";

/**
 * Gives a task's job; or why this worker cannot run it, though another might; or neither, if Redis has lost its shared
 * input. It rejects only if Redis refuses a command.
 */
export type TaskReader = (task: Task) => Promise<{ readonly job?: StartJob; readonly refusal?: string }>;

/** The reader fetches and checks a shared input once, for all the tasks that have it. */
export function createTaskReader(redis: Redis, run: string, plugins: readonly Plugin[]): TaskReader {
  let latest: { readonly number: number; readonly input: Promise<SharedInput | undefined> } | undefined;
  const fetchInput = async (number: number): Promise<SharedInput | undefined> => {
    const text = await redis.get(inputKey(run, number));
    if (text === null) return undefined;
    const { problem, initial }: WireInput = JSON.parse(text);
    findContainers(parseOrder(problem), plugins);
    return { problem, initial: initial && fromWire(initial) };
  };
  return async ({ version, job, cargo: number }) => {
    // Only the same release is sure to give the packing that a local run would.
    if (version !== protocolVersion) {
      return { refusal: `it has phipack ${protocolVersion}, and the run needs ${version}.` };
    }
    if (!latest || latest.number !== number) latest = { number, input: fetchInput(number) };
    try {
      const input = await latest.input;
      if (!input) {
        latest = undefined;
        return {};
      }
      const { usesLp } = findPlugin(plugins, "strategy", job.strategy);
      if (usesLp || objectiveOf(input.problem).supply > 1) findPlugin(plugins, "lp", job.lp);
      return { job: { ...job, ...input } };
    } catch (error) {
      latest = undefined;
      if (isInputError(error)) return { refusal: `it may lack a --plugin. ${error.message}` };
      if (error instanceof SyntaxError || error instanceof TypeError) return { refusal: "it cannot read the job." };
      throw error;
    }
  };
}
