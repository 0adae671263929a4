import { findPlugin, isInputError, type Plugin, parseProblem } from "@phipack/core";
import type { StartJob } from "@phipack/solver";
import type { Redis } from "ioredis";
import { fromWire, protocolVersion, type SharedInput, type Task, type WireInput } from "../protocol.js";
import { inputKey } from "../redis/keys.js";

/** A job; or why this worker cannot run it, though another might; or neither, if Redis has lost its shared input. */
export interface Reading {
  readonly job?: StartJob;
  readonly refusal?: string;
}

/** Turns a run's tasks into jobs. It fetches and checks a shared input once for all the tasks that have it. */
export class TaskReader {
  private latest: { readonly cargo: number; readonly shared: Promise<SharedInput | undefined> } | undefined;
  private readonly redis: Redis;
  private readonly run: string;
  private readonly plugins: readonly Plugin[];

  constructor(redis: Redis, run: string, plugins: readonly Plugin[]) {
    this.redis = redis;
    this.run = run;
    this.plugins = plugins;
  }

  /** Rejects only if Redis refuses a command. */
  async read({ version, job, cargo }: Task): Promise<Reading> {
    // Only the same release is sure to give the packing that a local run would.
    if (version !== protocolVersion)
      return { refusal: `it has phipack ${protocolVersion}, and the run needs ${version}.` };
    if (!this.latest || this.latest.cargo !== cargo) this.latest = { cargo, shared: this.fetch(cargo) };
    try {
      const shared = await this.latest.shared;
      if (!shared) {
        this.latest = undefined;
        return {};
      }
      if (findPlugin(this.plugins, "strategy", job.strategy).usesLp) findPlugin(this.plugins, "lp", job.lp);
      return { job: { ...job, ...shared } };
    } catch (error) {
      this.latest = undefined;
      if (isInputError(error)) return { refusal: `it may lack a --plugin. ${error.message}` };
      if (error instanceof SyntaxError || error instanceof TypeError) return { refusal: "it cannot read the job." };
      throw error;
    }
  }

  private async fetch(cargo: number): Promise<SharedInput | undefined> {
    const text = await this.redis.get(inputKey(this.run, cargo));
    if (text === null) return undefined;
    const { problem, initial }: WireInput = JSON.parse(text);
    findPlugin(this.plugins, "container", parseProblem(problem).container.type);
    return { problem, initial: initial && fromWire(initial) };
  }
}
