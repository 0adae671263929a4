import type { AnyProblem, AnySolution } from "@phipack/core";
import { type PaperExample, type ProgressEvent, solve } from "phipack";
import { byId } from "../dom.js";
import type { Settings } from "../form/settings.js";
import type { Board } from "../result/board.js";
import { showWarning } from "../result/figures.js";
import { createWorkerExecutor } from "./executor.js";

export interface Request {
  readonly problem: AnyProblem;
  readonly settings: Settings;
  readonly paper: PaperExample | undefined;
  /** Whether to continue from the packing on the board. */
  readonly resuming: boolean;
  readonly signal: AbortSignal;
}

/** Calls `draw` until told to stop, leaving it at most a fifth of this thread's time. */
function keepDrawing(draw: () => void): () => void {
  const tick = (): void => {
    const before = performance.now();
    draw();
    timer = setTimeout(tick, Math.max(150, 4 * (performance.now() - before)));
  };
  let timer = setTimeout(tick, 150);
  return () => clearTimeout(timer);
}

/** Solves in Web Workers and keeps the board up to date. A run that finds nothing leaves the board as it was. */
export async function run(board: Board, { problem, settings, paper, resuming, signal }: Request): Promise<AnySolution> {
  const { workers, ...options } = settings;
  const resume = resuming ? board.result : undefined;
  const asked = JSON.stringify(problem);
  const extendsPlot = resume !== undefined && (board.asked ?? JSON.stringify(resume.problem)) === asked;
  const earlier = extendsPlot ? board.history.elapsed : 0;
  const startedAt = Date.now();
  const elapsed = (): number => earlier + (Date.now() - startedAt) / 1000;
  let hasPacking = false;

  const onProgress = (event: ProgressEvent): void => {
    if (event.type === "warning") showWarning(event.message);
    if (event.type !== "improved") return;
    if (!hasPacking && !extendsPlot) board.clear(paper);
    // On a small screen the packing lies below the form.
    if (!hasPacking) byId("result").scrollIntoView({ block: "nearest" });
    hasPacking = true;
    board.asked = asked;
    board.history.horizon = earlier + settings.time;
    board.record(event.solution, elapsed());
  };
  const draw = (): void => {
    if (!hasPacking) return;
    board.history.elapsed = elapsed();
    board.draw();
  };

  const executor = createWorkerExecutor(workers);
  const stopDrawing = keepDrawing(draw);
  try {
    const solution = await solve(problem, { ...options, resume, signal, executor, onProgress, startedAt });
    onProgress({ type: "improved", solution });
    return solution;
  } finally {
    executor.close();
    stopDrawing();
    draw();
  }
}
