import { type AnyArrangement, findContainers } from "@phipack/core";
import { countFree, fault, plural } from "@phipack/core/internal";
import { type SweepEvent, type SweepOptions, type SweepSolution, sweep, tabulateSweep } from "phipack";
import { allPlugins } from "../input/load.js";
import { filesToResume, loadKnown, loadSolutions, loadSweepProblem } from "../input/sweep.js";
import { searchSeconds, sweepWritingSeconds } from "../output/cost.js";
import { isSameFile } from "../output/plan.js";
import { planSweepOutputs, type SweepOutput } from "../output/sweep.js";
import { SweepSaver } from "../output/sweep-saver.js";
import { startedAt } from "../process/clock.js";
import { watchInterrupts } from "../process/interrupt.js";
import { inFlags } from "../process/notices.js";
import { openQueue } from "../process/queue.js";
import { exitStatus } from "../process/status.js";
import { clearStatus, print, say, showStatus } from "../process/terminal.js";
import { sweepLines } from "../words/sweep.js";
import type { SolveFlags } from "./solve.js";

interface SweepFlags extends Omit<SolveFlags, "count"> {
  readonly count: SweepOptions["counts"];
  readonly known?: string;
}

/** A list may be improved in place, unless it has counts that the sweep would leave out. */
function refuseLoss(
  { count, resume = "" }: SweepFlags,
  given: readonly AnyArrangement[],
  outputs: readonly SweepOutput[],
): void {
  const counts = [count.from, count.to, ...given.map(countFree)];
  const [from, to] = [Math.min(...counts), Math.max(...counts)];
  if ((from === count.from && to === count.to) || !outputs.some(({ path }) => isSameFile(path, resume))) return;
  const message = `${resume} would lose some of its counts; use --count ${from}..${to}, or another --out.`;
  throw fault("conflict", message, "out");
}

function createListener(saver: SweepSaver, counts: number): (event: SweepEvent) => void {
  const answered = new Set<number>();
  return (event) => {
    if (event.type === "warning") {
      say(`${event.isNote ? "note" : "warning"}: ${inFlags(event)}`);
      return;
    }
    saver.offer(event.solution);
    const done = `${answered.add(event.count).size} of ${plural(counts, "count")}`;
    showStatus(`${((Date.now() - startedAt) / 1000).toFixed(1)} s: ${done}, the last gain at ${event.count}`);
  };
}

export async function run(argument: string | undefined, flags: SweepFlags): Promise<number> {
  const { count: counts, ...rest } = flags;
  const all = Array.from({ length: counts.to - counts.from + 1 }, (_, at) => counts.from + at);
  const plugins = await allPlugins(flags);
  const problem = await loadSweepProblem(argument, rest, counts.to, plugins);
  const known = flags.known === undefined ? undefined : await loadKnown(flags.known, problem);
  const resume = flags.resume === undefined ? [] : await loadSolutions(filesToResume(flags.resume));
  const outputs = await planSweepOutputs(flags.out ?? [], problem, all, [argument, flags.container, flags.known]);
  refuseLoss(flags, resume, outputs);
  const executor = await openQueue(flags);

  const containers = findContainers(problem, plugins);
  const resumed = flags.resume === undefined ? undefined : { path: flags.resume, packings: resume };
  const saver = new SweepSaver({ ...rest, outputs, containers, plugins, known, resumed, source: argument ?? "-" });
  const signal = watchInterrupts();
  const onProgress = createListener(saver, all.length);
  const time = searchSeconds(flags, sweepWritingSeconds(all, outputs));
  const { strategy, lp, starts, seed, workers, finish, plugin } = flags;
  const options = { counts, strategy, lp, time, starts, seed, workers, finish, plugins: plugin, resume, startedAt };
  let solutions: SweepSolution[];
  try {
    solutions = await sweep(problem, { ...options, executor, signal, onProgress });
  } catch (error) {
    await saver.flush();
    throw error;
  } finally {
    clearStatus();
    await executor?.close();
  }
  if (solutions.length === 0) return exitStatus.interrupted;
  const rows = await tabulateSweep(solutions, { plugins, known });
  (flags.json ? say : print)(...sweepLines(solutions, rows, known !== undefined));
  const isWritten = await saver.finish(solutions, rows, signal.aborted);
  if (signal.aborted) return exitStatus.interrupted;
  return isWritten ? exitStatus.done : exitStatus.badInput;
}
