import { findContainers, type Order, type OrderAnswer, type PictureOptions } from "@phipack/core";
import { type Summary, summarize } from "@phipack/core/internal";
import type { QueueExecutor } from "@phipack/queue";
import { type Preview, previewProblem } from "@phipack/solver";
import { NoPackingError, type ProgressEvent, type SolveOptions, solve } from "phipack";
import { allPlugins, loadProblem, loadResume, type PluginFlags, type ProblemFlags } from "../input/load.js";
import { writingSeconds } from "../output/cost.js";
import { isSameFile, noteIdlePictureFlags, type Output, planOutputs } from "../output/plan.js";
import { Progress } from "../output/progress.js";
import { Saver } from "../output/saver.js";
import { startedAt } from "../process/clock.js";
import { watchInterrupts } from "../process/interrupt.js";
import { exitStatus } from "../process/status.js";
import { messageOf, print, say } from "../process/terminal.js";
import { noteOpenLid } from "../words/lid.js";
import { summaryLines } from "../words/summary.js";

type SearchFlags = Pick<SolveOptions, "strategy" | "lp" | "time" | "starts" | "target" | "seed" | "workers">;

export interface SolveFlags extends SearchFlags, ProblemFlags, PluginFlags, PictureOptions {
  readonly stock?: string;
  readonly resume?: string;
  readonly queue?: string;
  readonly json?: boolean;
}

const defaultSeconds = 10;
/** A longer run that fails to fit saves the packing that came nearest, to be resumed. */
const secondsWorthKeeping = 15;

/** The seconds left for the search, once enough is set aside to write the outputs. */
function searchSeconds(flags: SolveFlags, preview: Preview<Order>, outputs: readonly Output[]): number | undefined {
  const { starts, time = starts === undefined ? defaultSeconds : undefined } = flags;
  if (time === undefined || time <= 0) return time;
  return Math.max(time - writingSeconds(preview, outputs), time / 2);
}

async function openQueue({ queue, workers }: SolveFlags): Promise<QueueExecutor | undefined> {
  if (queue === undefined) return undefined;
  if (workers !== undefined) say("note: With --queue, each worker's own --workers counts, and this one does not.");
  const { createQueueExecutor } = await import("@phipack/queue");
  return createQueueExecutor({ url: queue, password: process.env.PHIPACK_REDIS_PASSWORD });
}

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
  const { strategy, lp, starts, target, seed, workers, plugin } = flags;
  const time = searchSeconds(flags, preview, outputs);
  const options = { strategy, lp, time, starts, target, seed, workers, plugins: plugin, resume, startedAt };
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
