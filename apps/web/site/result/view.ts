import type { StatedSolution, Summary } from "@phipack/core/internal";
import { createViewer, type ViewerOptions } from "@phipack/render/viewer";
import { byId } from "../dom.js";
import { containerNamed } from "../form/container.js";
import { exampleOf } from "../form/examples.js";
import { offerDownloads } from "./downloads.js";
import { showFigures, summaryOf } from "./figures.js";
import { drawPlot, type History } from "./plot.js";

/** All that the view holds. The packing is in JSON, which is far quicker to store again and again. */
export interface ResultViewState {
  readonly result: string;
  readonly asked: string | undefined;
  readonly verdict: string;
  readonly history: History;
}

export const verified = "Verified in exact arithmetic";

const noHistory = (): History => ({ steps: [], elapsed: 0, horizon: 0 });

/** The best packing so far, and everything on the page that shows it. */
export class ResultView {
  result: StatedSolution | undefined;
  /** The problem as the form gave it, in JSON. The result's own may state more, such as its goal. */
  asked: string | undefined;
  history = noHistory();
  private verdict = "";
  private json: string | undefined;
  private readonly viewer;

  constructor(options: ViewerOptions) {
    this.viewer = createViewer(byId("viewer"), options);
  }

  /** Empties the view for another problem. */
  clear(): void {
    [this.result, this.asked, this.json, this.verdict] = [undefined, undefined, undefined, ""];
    this.history = noHistory();
    byId("warnings").replaceChildren();
    this.draw();
  }

  show(result: StatedSolution, asked: string | undefined, verdict: string = verified): void {
    const { steps, elapsed } = this.history;
    const summary = summaryOf(result);
    const score = summary.model.objective.measure.sign * summary.result.cost;
    if (score !== steps.at(-1)?.score) steps.push({ time: elapsed, score });
    [this.result, this.asked, this.json, this.verdict] = [result, asked, undefined, verdict];
    this.history.reference = exampleOf(result.problem)?.height;
    this.draw(summary);
    document.body.classList.remove("stale");
  }

  save(): ResultViewState | undefined {
    if (!this.result) return undefined;
    this.json ??= JSON.stringify(this.result);
    return { result: this.json, asked: this.asked, verdict: this.verdict, history: this.history };
  }

  restore(state: ResultViewState | undefined): void {
    this.clear();
    if (!state) return;
    this.history = structuredClone(state.history);
    this.show(JSON.parse(state.result), state.asked, state.verdict);
    this.json = state.result;
  }

  private draw(summary?: Summary): void {
    const { result } = this;
    byId("welcome").hidden = result !== undefined;
    byId("viewer").hidden = result === undefined;
    byId("verdict").textContent = this.verdict;
    byId("verdict").classList.toggle("failed", this.verdict !== verified);
    byId("report").replaceChildren();
    drawPlot(this.history);
    showFigures(result, summary, exampleOf(result?.problem));
    offerDownloads(result);
    if (result) this.viewer.show(result, containerNamed(result.problem.container.type));
  }
}
