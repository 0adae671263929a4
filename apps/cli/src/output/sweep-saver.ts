import { extname } from "node:path";
import type { AnyArrangement } from "@phipack/core";
import { countFree } from "@phipack/core/internal";
import { exportSweep, type SweepRow, type SweepSolution, type SweepTableOptions } from "phipack";
import { printRaw, say } from "../process/terminal.js";
import { Keeper } from "./keeper.js";
import { countSlot, fillPattern } from "./pattern.js";
import { isSameFile, jsonFormat } from "./plan.js";
import type { SweepOutput } from "./sweep.js";
import {
  isStream,
  nameRange,
  type WriteOptions,
  waitLimitAfter,
  writeData,
  writeOutput,
  writeOutputs,
} from "./write.js";

interface SaverOptions extends WriteOptions, SweepTableOptions {
  readonly outputs: readonly SweepOutput[];
  /** Whether the solutions go to standard output. */
  readonly json?: boolean;
  /** The input's path. Solutions that have no output to go to are saved in a fresh file, named after it. */
  readonly source: string;
  /** The name that `--resume` has, and its packings. If that list is replaced, it keeps those that have no answer yet. */
  readonly resumed?: { readonly path: string; readonly packings: readonly AnyArrangement[] };
}

const holdsSolutions = ({ path, format }: SweepOutput): boolean =>
  format ? format === jsonFormat : extname(path).toLowerCase() === ".json";

/** The last for each count, in the order of the counts. */
function lastByCount<T extends AnyArrangement>(packings: readonly T[]): T[] {
  const byCount = new Map(packings.map((packing) => [countFree(packing), packing]));
  return [...byCount].sort(([a], [b]) => a - b).map(([, packing]) => packing);
}

/** Writes checkpoints of a sweep, so that one that is killed can be resumed, and every output at the end. */
export class SweepSaver {
  private options: SaverOptions & { readonly rows?: readonly SweepRow[] };
  private readonly keeper: Keeper;
  /** The best so far, by count. */
  private readonly solutions = new Map<number, SweepSolution>();
  /** What each file of a pattern holds, by its path. */
  private readonly saved = new Map<string, SweepSolution>();

  constructor(options: SaverOptions) {
    const { outputs, json, source } = options;
    this.options = options;
    this.keeper = new Keeper({
      kind: "sweep",
      source,
      files: outputs.filter((output) => holdsSolutions(output) && !isStream(output)).map(({ path }) => path),
      isKeptAtEnd: json || outputs.some(holdsSolutions),
      write: (path) => this.write(outputs.find((output) => output.path === path) ?? { path }),
      print: json ? undefined : () => this.print(),
    });
  }

  offer(solution: SweepSolution): void {
    this.solutions.set(countFree(solution), solution);
    this.keeper.noteChange();
  }

  /** For a sweep that has ended in an error. */
  flush(): Promise<void> {
    return this.keeper.stop({ flush: true });
  }

  /** Writes every output, and resolves with whether all were written. If none holds the solutions, they are saved elsewhere. */
  async finish(
    solutions: readonly SweepSolution[],
    rows: readonly SweepRow[],
    isInterrupted: boolean,
  ): Promise<boolean> {
    const { outputs, json } = this.options;
    await this.keeper.stop();
    for (const solution of solutions) this.solutions.set(countFree(solution), solution);
    this.options = { ...this.options, rows, waitLimit: waitLimitAfter(isInterrupted) };
    const ordered = outputs.toSorted((a, b) => Number(holdsSolutions(b)) - Number(holdsSolutions(a)));
    const written = await writeOutputs(ordered, async (output) => say(`Wrote ${await this.write(output)}`));
    const isPrinted = json && (await this.print());
    return (await this.keeper.secure(isPrinted || written.some(holdsSolutions))) && written.length === outputs.length;
  }

  private whole(extension: string, given: readonly AnyArrangement[] = []): Promise<string | Uint8Array> {
    const all = lastByCount([...(given as readonly SweepSolution[]), ...this.solutions.values()]);
    return exportSweep(all, extension, this.options);
  }

  private async print(): Promise<boolean> {
    return printRaw(await this.whole(".json"));
  }

  /** Resolves with the names of its files. */
  private async write({ path, format }: SweepOutput): Promise<string> {
    const { resumed } = this.options;
    if (!format) {
      const given = resumed && isSameFile(path, resumed.path) ? resumed.packings : [];
      await writeData(path, await this.whole(extname(path), given), this.options);
      return path;
    }
    const files: string[] = [];
    for (const solution of lastByCount([...this.solutions.values()])) {
      const file = fillPattern(path, countFree(solution), countSlot);
      if (this.saved.get(file) !== solution) await writeOutput({ path: file, format }, solution, this.options);
      this.saved.set(file, solution);
      files.push(file);
    }
    return nameRange(files);
  }
}
