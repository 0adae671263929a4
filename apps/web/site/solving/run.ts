import type { AnyProblem, AnySolution } from "@phipack/core";
import { fromFailure } from "@phipack/core/internal";
import { byId } from "../dom.js";
import { inFormTerms } from "../form/errors.js";
import type { Settings } from "../form/settings.js";
import type { Board } from "../result/board.js";
import { showWarning } from "../result/figures.js";
import { drawPlot } from "../result/plot.js";
import type { Command, News } from "./coordinator.js";

export interface Request {
  readonly problem: AnyProblem;
  readonly settings: Settings;
  /** Whether to continue from the packing on the board. */
  readonly resuming: boolean;
  readonly signal: AbortSignal;
}

/** How long a run that has shown nothing may take to stop, before its threads are ended. */
const patienceMs = 500;

/** Solves in Web Workers and keeps the board up to date. A run that finds nothing leaves the board as it was. */
export async function run(board: Board, { problem, settings, resuming, signal }: Request): Promise<AnySolution> {
  const asked = JSON.stringify(problem);
  const resume = resuming ? board.result : undefined;
  const extendsPlot = resume !== undefined && board.asked === asked;
  const earlier = extendsPlot ? board.history.elapsed : 0;
  const startedAt = Date.now();
  const elapsed = (): number => earlier + (Date.now() - startedAt) / 1000;
  const warnings: string[] = [];
  let hasPacking = false;

  const show = (solution: AnySolution): void => {
    if (!hasPacking && !extendsPlot) board.clear();
    // On a small screen the form lies below the packing.
    if (!hasPacking) byId("result").scrollIntoView({ block: "nearest" });
    hasPacking = true;
    document.body.classList.remove("awaiting");
    for (const message of warnings.splice(0)) showWarning(message);
    board.history.horizon = earlier + settings.time;
    board.history.elapsed = elapsed();
    board.show(solution, asked);
  };
  const clock = setInterval(() => {
    if (!hasPacking) return;
    board.history.elapsed = elapsed();
    drawPlot(board.history);
  }, 250);

  const worker = new Worker(new URL("./coordinator.ts", import.meta.url), { type: "module" });
  const send = (command: Command): void => worker.postMessage(command);
  const ended = new Promise<AnySolution>((resolve, reject) => {
    worker.onerror = (event) => reject(new Error(event.message ?? "A worker could not be loaded."));
    worker.onmessage = (event: MessageEvent<News>) => {
      const [before, news] = [performance.now(), event.data];
      if (news.type === "warning")
        return hasPacking ? showWarning(inFormTerms(news)) : void warnings.push(inFormTerms(news));
      if (news.type === "failed") return reject(fromFailure(news.failure));
      show(news.solution);
      if (news.type === "done") return resolve(news.solution);
      // Showing packings takes at most a fifth of this thread's time.
      setTimeout(() => send("more"), Math.max(150, 4 * (performance.now() - before)));
    };
    signal.addEventListener("abort", () => {
      send("stop");
      setTimeout(() => hasPacking || reject(signal.reason), patienceMs);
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
