// The files of a sweep. Its solutions are written as they improve, so that a sweep that is killed can be resumed.
import { dirname, extname, resolve } from "node:path";
import type { AnyArrangement, AnyProblem, PlanFormat } from "@phipack/core";
import { countFree, fault } from "@phipack/core/internal";
import { checkWritable, writeAtomically } from "@phipack/io/node";
import { exportSweep, type SweepSolution, type SweepTableOptions } from "phipack";
import { messageOf, printRaw, say } from "../process/terminal.js";
import { claimFreshFile } from "./fresh-file.js";
import { fillPattern, isPattern } from "./pattern.js";
import { formatOf, isSameFile, jsonFormat, statOf } from "./plan.js";
import { nameRange, type WriteOptions, writeOutput } from "./write.js";

const slot = "{count}";
const wholeFormats = [".json", ".csv", ".svg", ".png"];
const checkpointMs = 1000;

/** With a format it is a pattern, for one file for each count. Without, it holds the whole sweep. */
export interface SweepOutput {
  readonly path: string;
  readonly format?: PlanFormat;
}

const holdsSolutions = ({ path, format }: SweepOutput): boolean =>
  format ? format === jsonFormat : extname(path).toLowerCase() === ".json";

async function planOne(path: string, problem: AnyProblem): Promise<SweepOutput> {
  const refuse = (reason: string): never => {
    throw fault("bad-value", `--out ${path} ${reason}.`, "out");
  };
  if (isPattern(path)) refuse(`has {layout} in its name; a sweep takes ${slot}`);
  if (isPattern(dirname(path), slot)) refuse(`has ${slot} in a folder's name; put it in the file's`);
  if (!isPattern(path, slot)) {
    if (wholeFormats.includes(extname(path).toLowerCase()) && !/\.cuts\.csv$/i.test(path)) return { path };
    refuse(`cannot hold a whole sweep; end it with one of ${wholeFormats.join(", ")}, or put ${slot} in the name`);
  }
  const format = await formatOf(path);
  const refusal = format.refuse(problem);
  if (refusal) throw fault("unsupported", `Cannot write ${path}: ${refusal}`, "out");
  return { path, format };
}

/** Refuses now whatever could not be written later, and an output that would replace one of the `kept` files or another output. */
export async function planSweepOutputs(
  paths: readonly string[],
  problem: AnyProblem,
  counts: readonly number[],
  kept: readonly (string | undefined)[],
): Promise<SweepOutput[]> {
  const outputs: SweepOutput[] = [];
  const taken = new Set<string>();
  for (const path of new Map(paths.map((given) => [resolve(given), given])).values()) {
    const output = await planOne(path, problem);
    for (const target of output.format ? counts.map((count) => fillPattern(path, count, slot)) : [path]) {
      const isInput = kept.some((input) => input && isSameFile(target, input));
      if (isInput || taken.has(resolve(target))) {
        const other = isInput ? "an input file" : "another output";
        throw fault(
          "conflict",
          `--out ${path} would replace ${target}, which is ${other}; choose another name.`,
          "out",
        );
      }
      taken.add(resolve(target));
      await checkWritable(target);
    }
    outputs.push(output);
  }
  return outputs;
}

interface SaverOptions extends WriteOptions, SweepTableOptions {
  readonly outputs: readonly SweepOutput[];
  /** Whether the solutions go to standard output. */
  readonly json?: boolean;
  /** Solutions that have no output to go to are saved in a fresh file, named after this. */
  readonly source: string;
  /** Checkpoints hold these until the sweep has taken them in, since they may replace the file that these came from. */
  readonly resume: readonly AnyArrangement[];
}

const byCount = (solutions: readonly SweepSolution[]): Map<number, SweepSolution> =>
  new Map(solutions.map((solution) => [countFree(solution), solution]));

export class SweepSaver {
  /** The best so far, by count. */
  private solutions: Map<number, SweepSolution>;
  private readonly options: SaverOptions;
  private readonly unsaved = new Set<number>();
  private fresh: SweepOutput | undefined;
  private saving: Promise<void> = Promise.resolve();
  private timer: NodeJS.Timeout | undefined;
  private hasWarned = false;

  constructor(options: SaverOptions) {
    this.options = options;
    this.solutions = byCount(options.resume as readonly SweepSolution[]);
  }

  offer(solution: SweepSolution): void {
    const count = countFree(solution);
    this.solutions.set(count, solution);
    this.unsaved.add(count);
    this.timer ??= setTimeout(() => this.flush(), checkpointMs);
  }

  /** Writes the solutions that have changed, to the outputs that hold solutions. */
  flush(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.saving = this.saving.then(() => (this.unsaved.size > 0 ? this.checkpoint() : undefined));
    return this.saving;
  }

  /** Writes every output, and resolves with whether all were written. If none holds the solutions, they are saved elsewhere. */
  async finish(solutions: readonly SweepSolution[]): Promise<boolean> {
    const { outputs, json } = this.options;
    clearTimeout(this.timer);
    await this.saving;
    this.solutions = byCount(solutions);
    const written: SweepOutput[] = [];
    for (const output of outputs.toSorted((a, b) => Number(holdsSolutions(b)) - Number(holdsSolutions(a)))) {
      try {
        say(`Wrote ${await this.write(output, this.counts())}`);
        written.push(output);
      } catch (error) {
        say(`error: ${messageOf(error)}`);
      }
    }
    const isPrinted = json && (await printRaw(await this.whole(".json")));
    if (this.fresh || !(isPrinted || written.some(holdsSolutions))) await this.write(await this.freshOutput(), []);
    return written.length === outputs.length;
  }

  private counts(): number[] {
    return [...this.solutions.keys()].sort((a, b) => a - b);
  }

  private whole(extension: string): Promise<string | Uint8Array> {
    return exportSweep(
      this.counts().map((count) => this.solutions.get(count) as SweepSolution),
      extension,
      this.options,
    );
  }

  /** Resolves with the names of what it wrote. */
  private async write({ path, format }: SweepOutput, counts: readonly number[]): Promise<string> {
    if (!format) return writeAtomically(path, await this.whole(extname(path))).then(() => path);
    const paths = counts.map((count) => fillPattern(path, count, slot));
    for (const [at, count] of counts.entries()) {
      await writeOutput({ path: paths[at], format }, this.solutions.get(count) as SweepSolution, this.options);
    }
    return nameRange(paths);
  }

  private async checkpoint(): Promise<void> {
    const { outputs, json } = this.options;
    const counts = [...this.unsaved];
    this.unsaved.clear();
    try {
      const needsFreshFile = !json && !outputs.some(holdsSolutions);
      // A pipe can take one list only.
      const files = outputs.filter((output) => holdsSolutions(output) && statOf(output.path)?.isFile() !== false);
      for (const output of needsFreshFile ? [await this.freshOutput()] : files) await this.write(output, counts);
    } catch (error) {
      if (!this.hasWarned) say(`warning: A checkpoint failed: ${messageOf(error)}`);
      this.hasWarned = true;
    }
  }

  private async freshOutput(): Promise<SweepOutput> {
    if (!this.fresh) {
      this.fresh = { path: await claimFreshFile(this.options.source, "sweep") };
      say(`Saving the solutions in ${this.fresh.path}`);
    }
    return this.fresh;
  }
}
