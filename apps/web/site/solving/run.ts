import type { AnyProblem, AnySolution } from "@phipack/core";
import { fromFailure } from "@phipack/core/internal";
import { byId } from "../dom.js";
import { inFormTerms } from "../form/errors.js";
import type { Settings } from "../form/settings.js";
import { showWarning } from "../result/figures.js";
import { drawPlot } from "../result/plot.js";
import type { ResultView } from "../result/view.js";
import type { Command, Update } from "./coordinator.js";

export interface Request {
  readonly problem: AnyProblem;
  readonly settings: Settings;
  /** Whether to continue from the packing on show. */
  readonly resuming: boolean;
  readonly signal: AbortSignal;
}

/** How long a run that has shown nothing may take to stop, before its threads are ended. */
const stopWaitMs = 500;

/** Solves in Web Workers and keeps the view up to date. A run that finds nothing leaves it as it was. */
export async function run(
  resultView: ResultView,
  { problem, settings, resuming, signal }: Request,
): Promise<AnySolution> {
  const asked = JSON.stringify(problem);
  const resume = resuming ? resultView.result : undefined;
  const extendsPlot = resume !== undefined && resultView.asked === asked;
  const earlier = extendsPlot ? resultView.history.elapsed : 0;
  const startedAt = Date.now();
  const elapsed = (): number => earlier + (Date.now() - startedAt) / 1000;
  const warnings: string[] = [];
  let hasPacking = false;

  const show = (solution: AnySolution): void => {
    if (!hasPacking && !extendsPlot) resultView.clear();
    // On a small screen the form lies below the packing.
    if (!hasPacking) byId("result").scrollIntoView({ block: "nearest" });
    hasPacking = true;
    document.body.classList.remove("awaiting");
    for (const message of warnings.splice(0)) showWarning(message);
    resultView.history.horizon = earlier + settings.time;
    resultView.history.elapsed = elapsed();
    resultView.show(solution, asked);
  };
  const clock = setInterval(() => {
    if (!hasPacking) return;
    resultView.history.elapsed = elapsed();
    drawPlot(resultView.history);
  }, 250);

  const worker = new Worker(new URL("./coordinator.ts", import.meta.url), { type: "module" });
  const send = (command: Command): void => worker.postMessage(command);
  const ended = new Promise<AnySolution>((resolve, reject) => {
    worker.onerror = (event) => reject(new Error(event.message ?? "A worker could not be loaded."));
    worker.onmessage = (event: MessageEvent<Update>) => {
      const [before, update] = [performance.now(), event.data];
      if (update.type === "warning")
        return hasPacking ? showWarning(inFormTerms(update)) : void warnings.push(inFormTerms(update));
      if (update.type === "failed") return reject(fromFailure(update.failure));
      show(update.solution);
      if (update.type === "done") return resolve(update.solution);
      // Showing packings takes at most a fifth of this thread's time.
      setTimeout(() => send("more"), Math.max(150, 4 * (performance.now() - before)));
    };
    signal.addEventListener("abort", () => {
      send("stop");
      setTimeout(() => hasPacking || reject(signal.reason), stopWaitMs);
    });
  });
  // Until this run has a packing, the one on show is dimmed.
  document.body.classList.add("awaiting");
  send({ problem: asked, settings, resume, startedAt });
  return ended.finally(() => {
    document.body.classList.remove("awaiting");
    clearInterval(clock);
    worker.terminate();
  });
}
