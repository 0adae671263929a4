import { createViewer } from "@phipack/render/viewer";
import type { PaperExample } from "phipack";
import { byId } from "../dom.js";
import { containerNamed } from "../form/container.js";
import { answerOf, type Result } from "./answer.js";
import { offerDownloads } from "./downloads.js";
import { showFigures } from "./figures.js";
import { drawPlot, type History } from "./plot.js";

/** The best packing so far, and everything on the page that shows it. */
export class Board {
  result: Result | undefined;
  /** The problem as the form gave it, in JSON. The result's own may state more, such as its goal. */
  asked: string | undefined;
  history: History = { steps: [], elapsed: 0, horizon: 0 };
  private paper: PaperExample | undefined;
  private shown: Result | undefined;
  private readonly viewer = createViewer(byId("viewer"));

  /** Empties the board for another problem. */
  clear(paper?: PaperExample): void {
    this.result = undefined;
    this.asked = undefined;
    this.history = { steps: [], elapsed: 0, horizon: 0 };
    this.paper = paper;
    byId("warnings").replaceChildren();
  }

  record(result: Result, time: number): void {
    const score = answerOf(result).score.value;
    if (score !== this.history.steps.at(-1)?.score) this.history.steps.push({ time, score });
    this.result = result;
  }

  draw(): void {
    const { result, paper } = this;
    drawPlot(this.history, paper?.height);
    if (result && result === this.shown) return;
    this.shown = result;
    byId("welcome").hidden = result !== undefined;
    byId("viewer").hidden = result === undefined;
    showFigures(result, paper);
    offerDownloads(result);
    if (result) this.viewer.show(result, containerNamed(result.problem.container.type));
  }
}
