import type { Containers, OrderAnswer } from "@phipack/core";
import { messageOf, printRaw, say } from "../process/terminal.js";
import { claimFreshFile } from "./fresh-file.js";
import { Keeper } from "./keeper.js";
import { isPattern } from "./pattern.js";
import { jsonFormat, type Output } from "./plan.js";
import { isStream, type WriteOptions, waitLimitAfter, writeAnswer, writeOutput, writeOutputs } from "./write.js";

export interface SaverOptions extends WriteOptions {
  readonly outputs: readonly Output[];
  /** Whether the solution goes to standard output. */
  readonly json?: boolean;
  /** The input's path. A solution that has no output to go to is saved in a fresh file, named after it. */
  readonly source: string;
}

const holdsSolution = ({ path, format }: Output): boolean => format === jsonFormat && !isPattern(path);

/** Whether the user asked for files that each hold the whole answer, in whatever format. */
const areWhole = (outputs: readonly Output[]): boolean =>
  outputs.length > 0 && !outputs.some(({ path }) => isPattern(path));

async function printSolution(solution: OrderAnswer, containers: Containers): Promise<boolean> {
  for (const chunk of jsonFormat.chunks(solution, containers)) if (!(await printRaw(chunk))) return false;
  return true;
}

/** Writes checkpoints of a run's best packing, and every output at the end. */
export class Saver {
  private readonly options: SaverOptions;
  private readonly keeper: Keeper;
  private latest: OrderAnswer | undefined;

  constructor(options: SaverOptions) {
    const { outputs, json, source, containers } = options;
    const latest = (): OrderAnswer => this.latest as OrderAnswer;
    this.options = options;
    this.keeper = new Keeper({
      kind: "solution",
      source,
      files: outputs.filter((output) => holdsSolution(output) && !isStream(output)).map(({ path }) => path),
      isKeptAtEnd: json || areWhole(outputs) || outputs.some(holdsSolution),
      write: (path) => writeOutput({ path, format: jsonFormat }, latest(), options),
      print: json ? undefined : () => printSolution(latest(), containers),
    });
  }

  offer(solution: OrderAnswer): void {
    this.latest = solution;
    this.keeper.noteChange();
  }

  /** Writes every output, and resolves with whether all were written. If not, the solution is saved elsewhere. */
  async finish(solution: OrderAnswer): Promise<boolean> {
    const { outputs, json, containers } = this.options;
    await this.keeper.stop();
    this.latest = solution;
    // Solutions come first: a picture can be drawn again from one.
    const ordered = outputs.toSorted((a, b) => Number(holdsSolution(b)) - Number(holdsSolution(a)));
    const waitLimit = waitLimitAfter(solution.stopReason === "interrupted");
    const written = await writeOutputs(ordered, (output) =>
      writeAnswer(output, solution, { ...this.options, waitLimit }),
    );
    const isPrinted = json && (await printSolution(solution, containers));
    const isComplete = written.length === outputs.length;
    const isKept = isPrinted || written.some(holdsSolution) || (isComplete && areWhole(outputs));
    return (await this.keeper.secure(isKept)) && isComplete;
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
}
