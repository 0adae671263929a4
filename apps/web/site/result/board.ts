import { createViewer } from "@phipack/render/viewer";
import type { PaperExample } from "phipack";
import { byId } from "../dom.js";
import { containerNamed } from "../form/container.js";
import { offerDownloads } from "./downloads.js";
import { type Result, showFigures } from "./figures.js";
import { drawPlot, type History } from "./plot.js";

/** The best packing so far, and everything on the page that shows it. */
export class Board {
  result: Result | undefined;
  history: History = { steps: [], elapsed: 0, horizon: 0 };
  private paper: PaperExample | undefined;
  private shown: Result | undefined;
  private readonly viewer = createViewer(byId("viewer"));

  /** Empties the board for another problem. */
  clear(paper?: PaperExample): void {
    this.result = undefined;
    this.history = { steps: [], elapsed: 0, horizon: 0 };
    this.paper = paper;
    byId("warnings").replaceChildren();
  }

  record(result: Result, time: number): void {
    if (result.size !== this.history.steps.at(-1)?.size) this.history.steps.push({ time, size: result.size });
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
    offerDownloads(result?.problem);
    if (result) this.viewer.show(result, containerNamed(result.problem.container.type));
  }
}
