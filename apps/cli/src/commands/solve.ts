import { findContainers, type OrderAnswer, type PictureOptions } from "@phipack/core";
import { type Summary, summarize } from "@phipack/core/internal";
import { previewProblem } from "@phipack/solver";
import { NoPackingError, type ProgressEvent, type SolveOptions, solve } from "phipack";
import { allPlugins, loadProblem, loadResume, type PluginFlags, type ProblemFlags } from "../input/load.js";
import { searchSeconds, writingSeconds } from "../output/cost.js";
import { isSameFile, noteIdlePictureFlags, planOutputs } from "../output/plan.js";
import { Progress } from "../output/progress.js";
import { Saver } from "../output/saver.js";
import { startedAt } from "../process/clock.js";
import { watchInterrupts } from "../process/interrupt.js";
import { openQueue } from "../process/queue.js";
import { exitStatus } from "../process/status.js";
import { messageOf, print, say } from "../process/terminal.js";
import { noteOpenLid } from "../words/lid.js";
import { summaryLines } from "../words/summary.js";

type SearchFlags = Pick<SolveOptions, "strategy" | "lp" | "time" | "starts" | "target" | "seed" | "workers" | "finish">;

export interface SolveFlags extends SearchFlags, ProblemFlags, PluginFlags, PictureOptions {
  readonly stock?: string;
  readonly resume?: string;
  readonly queue?: string;
  readonly json?: boolean;
}

/** A longer run that fails to fit saves the packing that came nearest, to be resumed. */
const secondsWorthKeeping = 15;

function missesTarget({ model, result }: Summary, { target }: SolveFlags): boolean {
  const { sign } = model.objective.measure;
  if (target === undefined || result.cost <= sign * target) return false;
  const side = sign > 0 ? "below the lower bound" : "above the upper bound";
  const why = sign * target < result.bound ? `: it is ${side}, so no packing can meet it` : "";
  say(`The target ${target} was missed${why}.`);
  return true;
}

export async function run(argument: string | undefined, flags: SolveFlags): Promise<number> {
  const isFromFlags = (flags.radius ?? flags.diameter) !== undefined;
  const file = argument ?? (isFromFlags ? undefined : flags.resume);
  const source = file ?? "-";
  const plugins = await allPlugins(flags);
  const preview = previewProblem(await loadProblem(file, flags, plugins), plugins);
  const { problem } = preview;
  for (const note of preview.notes) say(`note: ${note}`);
  const containers = findContainers(problem, plugins);
  for (const note of noteOpenLid(problem)) say(`note: ${note}`);
  const resume = flags.resume === undefined ? undefined : await loadResume(flags.resume, problem, flags, plugins);
  // A solution may be improved in place. A problem file is never replaced.
  const isResumed = flags.resume !== undefined && isSameFile(source, flags.resume);
  const inputs = { kept: [isResumed ? undefined : file, flags.container, flags.stock], resumed: flags.resume };
  const outputs = await planOutputs(flags.out ?? [], problem, inputs, preview.count);
  noteIdlePictureFlags(outputs, flags);
  const executor = await openQueue(flags);

  const saver = new Saver({ ...flags, outputs, containers, source });
  const progress = new Progress(containers, preview);
  const signal = watchInterrupts();
  const onProgress = (event: ProgressEvent<OrderAnswer>): void => {
    progress.note(event);
    if (event.type === "improved") saver.offer(event.solution);
  };
  const { strategy, lp, starts, target, seed, workers, finish, plugin } = flags;
  const time = searchSeconds(flags, writingSeconds(preview, outputs));
  const options = { strategy, lp, time, starts, target, seed, workers, finish, plugins: plugin, resume, startedAt };
  try {
    const solution = await solve(problem, { ...options, executor, signal, onProgress }).finally(() => progress.stop());
    const summary = summarize(solution, containers, {}, problem);
    (flags.json ? say : print)(...summaryLines(solution, summary));
    const isWritten = await saver.finish(solution);
    if (solution.stopReason === "interrupted") return exitStatus.interrupted;
    const isMissed = missesTarget(summary, flags);
    if (!isWritten) return exitStatus.badInput;
    return isMissed ? exitStatus.failed : exitStatus.done;
  } catch (error) {
    if (progress.best) await saver.finish({ ...progress.best, stopReason: "interrupted" });
    const nearest = error instanceof NoPackingError && !error.isProved ? error.nearest : undefined;
    if (nearest && nearest.time > secondsWorthKeeping) await saver.saveNearest(nearest);
    if (!signal.aborted) throw error;
    say(messageOf(error));
    return exitStatus.interrupted;
  } finally {
    await executor?.close();
  }
}
