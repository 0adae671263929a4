import { byId, field } from "../dom.js";
import { clearErrors, showError } from "../form/errors.js";
import { readForm } from "../form/problem.js";
import { readSettings } from "../form/settings.js";
import { showWarning, summaryOf } from "../result/figures.js";
import type { ResultView } from "../result/view.js";
import { hasCrossingPin } from "../sizes/pins.js";
import { run } from "./run.js";

/** The Solve, Stop and Continue buttons. */
export class Controls {
  private running: { readonly controller: AbortController; readonly ended: Promise<void> } | undefined;
  private readonly resultView: ResultView;
  private readonly onEnd: () => void;

  constructor(resultView: ResultView, onEnd: () => void) {
    this.onEnd = onEnd;
    this.resultView = resultView;
    byId("form").addEventListener("submit", (event) => {
      event.preventDefault();
      this.start(false);
    });
    byId("continue").addEventListener("click", () => this.start(true));
    byId("stop").addEventListener("click", () => this.running?.controller.abort());
  }

  /** Ends any run, and resolves when it has ended. */
  async stop(): Promise<void> {
    this.running?.controller.abort();
    await this.running?.ended;
  }

  /** Says what is happening, and enables the buttons that apply. */
  announce(status: string): void {
    const buttons = ["stop", "continue", "solve"].map(field);
    const focused = buttons.find((button) => button === document.activeElement);
    field("solve").disabled = this.running !== undefined;
    field("stop").disabled = !this.running;
    field("continue").disabled = this.running !== undefined || !this.resultView.result;
    // A disabled button would strand the keyboard.
    if (focused?.disabled) buttons.find((button) => !button.disabled)?.focus({ preventScroll: true });
    document.body.classList.toggle("searching", this.running !== undefined);
    byId("status").textContent = status;
  }

  start(resuming: boolean): void {
    if (this.running) return;
    clearErrors();
    const controller = new AbortController();
    const ended = this.search(resuming, controller.signal)
      .catch((error) => {
        if (controller.signal.aborted) return "Stopped before any packing was found.";
        showError(error, "solve");
        return "Not solved.";
      })
      .then((status) => {
        this.running = undefined;
        this.announce(status);
        this.onEnd();
      });
    this.running = { controller, ended };
    this.announce("Searching…");
  }

  private async search(resuming: boolean, signal: AbortSignal): Promise<string> {
    const request = { problem: readForm(), settings: readSettings(), resuming, signal };
    const solution = await run(this.resultView, request);
    const { stopReason } = solution;
    if (hasCrossingPin(solution))
      showWarning("A pinned circle crosses the wall or another pin, which the check allows.");
    if (stopReason === "interrupted") return "Stopped. Continue picks up from this packing.";
    const { whenOptimal, mayGain } = summaryOf(solution);
    return stopReason === "optimal" ? `Finished: ${whenOptimal}.` : `Finished. Continue may ${mayGain}.`;
  }
}
