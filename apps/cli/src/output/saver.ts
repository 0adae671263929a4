import type { Containers, OrderAnswer } from "@phipack/core";
import { watchInterrupts } from "../process/interrupt.js";
import { messageOf, printRaw, say } from "../process/terminal.js";
import { claimFreshFile } from "./fresh-file.js";
import { isPattern } from "./pattern.js";
import { jsonFormat, type Output } from "./plan.js";
import { isStream, type WriteOptions, writeOutput, writeOutputs } from "./write.js";

export interface SaverOptions extends WriteOptions {
  readonly outputs: readonly Output[];
  /** Whether the solution goes to standard output. */
  readonly json?: boolean;
  /** The input's path. A solution that has no output to go to is saved in a fresh file, named after it. */
  readonly source: string;
}

const checkpointMs = 1000;
/** How long a run that was interrupted waits for a pipe's reader. A finished run waits until Ctrl-C. */
const readerMs = 2000;

const holdsSolution = ({ path, format }: Output): boolean => format === jsonFormat && !isPattern(path);

/** Whether the user asked for files that each hold the whole answer, in whatever format. */
const areWhole = (outputs: readonly Output[]): boolean =>
  outputs.length > 0 && !outputs.some(({ path }) => isPattern(path));

async function printSolution(solution: OrderAnswer, containers: Containers): Promise<boolean> {
  for (const chunk of jsonFormat.chunks(solution, containers)) if (!(await printRaw(chunk))) return false;
  return true;
}

/** Sees that a run's best packing is never lost: it writes checkpoints during the run, and every output at the end. */
export class Saver {
  private readonly options: SaverOptions;
  private readonly failing = new Set<Output>();
  private fresh: Output | undefined;
  private unsaved: OrderAnswer | undefined;
  private saving: Promise<void> = Promise.resolve();
  private timer: NodeJS.Timeout | undefined;
  private hasEnded = false;

  constructor(options: SaverOptions) {
    this.options = options;
  }

  /** Writes the first packing at once, and later ones at most once a second. */
  offer(solution: OrderAnswer): void {
    this.unsaved = solution;
    this.timer ??= setTimeout(() => this.checkpointLatest());
  }

  /** Writes every output, and resolves with whether all were written. If not, the solution is saved elsewhere. */
  async finish(solution: OrderAnswer): Promise<boolean> {
    const { outputs, json, containers } = this.options;
    this.hasEnded = true;
    clearTimeout(this.timer);
    await this.saving;
    // Solutions come first: a picture can be drawn again from one.
    const ordered = outputs.toSorted((a, b) => Number(holdsSolution(b)) - Number(holdsSolution(a)));
    const waitLimit = solution.stopReason === "interrupted" ? () => AbortSignal.timeout(readerMs) : watchInterrupts;
    const written = await writeOutputs(ordered, solution, { ...this.options, waitLimit });
    const isPrinted = json && (await printSolution(solution, containers));
    const isComplete = written.length === outputs.length;
    const isKept = isPrinted || written.some(holdsSolution) || (isComplete && areWhole(outputs));
    if (isKept && !this.fresh) return isComplete;
    return (await this.saveElsewhere(solution)) && isComplete;
  }

  /** Saves a packing that is not the answer, in a fresh file and never in an output. */
  async saveNearest(solution: OrderAnswer): Promise<void> {
    try {
      const path = await claimFreshFile(this.options.source);
      await writeOutput({ path, format: jsonFormat }, solution, this.options);
      say(`The packing that came nearest is in ${path}; --resume continues from it.`);
    } catch (error) {
      say(`warning: The packing that came nearest could not be saved: ${messageOf(error)}`);
    }
  }

  private checkpointLatest(): void {
    const solution = this.unsaved;
    this.unsaved = undefined;
    if (!solution) {
      this.timer = undefined;
      return;
    }
    const began = Date.now();
    this.saving = this.checkpoint(solution).then(() => {
      if (!this.hasEnded)
        this.timer = setTimeout(() => this.checkpointLatest(), Math.max(checkpointMs, Date.now() - began));
    });
  }

  private async checkpoint(solution: OrderAnswer): Promise<void> {
    const { outputs, json } = this.options;
    const files = outputs.filter((output) => holdsSolution(output) && !isStream(output));
    for (const output of files) await this.attempt(output, solution);
    const needsFreshFile =
      files.length > 0
        ? files.every((file) => this.failing.has(file))
        : !areWhole(outputs) && !outputs.some(holdsSolution) && !json;
    if (!needsFreshFile) return;
    const fresh = await this.freshOutput().catch(() => undefined);
    if (fresh) await this.attempt(fresh, solution);
  }

  private async attempt(output: Output, solution: OrderAnswer): Promise<void> {
    try {
      await writeOutput(output, solution, this.options);
      this.failing.delete(output);
    } catch (error) {
      if (!this.failing.has(output)) say(`warning: A checkpoint failed: ${messageOf(error)}`);
      this.failing.add(output);
    }
  }

  private async freshOutput(): Promise<Output> {
    if (!this.fresh) {
      this.fresh = { path: await claimFreshFile(this.options.source), format: jsonFormat };
      say(`Saving the solution in ${this.fresh.path}`);
    }
    return this.fresh;
  }

  /** Saves the solution in a fresh file or, failing that, on standard output. */
  private async saveElsewhere(solution: OrderAnswer): Promise<boolean> {
    const { json, containers } = this.options;
    try {
      await writeOutput(await this.freshOutput(), solution, this.options);
      return true;
    } catch (error) {
      say(`error: The solution could not be saved: ${messageOf(error)}`);
      if (!json) await printSolution(solution, containers);
      return false;
    }
  }
}
