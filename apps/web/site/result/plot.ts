import { element, text } from "@phipack/render/internal";
import { scaleLinear } from "d3-scale";
import { byId } from "../dom.js";

/** When each better packing came, in seconds over all the runs that led to it. */
export interface History {
  readonly steps: { readonly time: number; readonly score: number }[];
  elapsed: number;
  /** When the present run is due to end. */
  horizon: number;
  /** The paper's height. */
  reference?: number;
}

const box = { left: 52, right: 310, top: 10, bottom: 166 };
/** First packings are far too poor, and would flatten the rest of the line. */
const widest = 1.15;

/** Draws the best score as a staircase, and the paper's height as a dashed line. */
export function drawPlot({ steps, elapsed, horizon, reference }: History): void {
  const [first, best] = [steps.at(0)?.score, steps.at(-1)?.score];
  // A packing that was opened has no history.
  byId("progress").hidden = best === undefined || elapsed === 0;
  if (first === undefined || best === undefined || elapsed === 0) {
    byId("plot").replaceChildren();
    return;
  }
  const isCount = best < 50 && steps.every(({ score }) => Number.isInteger(score));
  const reach = isCount ? 2 : widest;
  const ends = [best, Math.max(best / reach, Math.min(first, reach * best)), reference ?? best];
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  const padding = Math.max(0.08 * (high - low), 1e-3 * best) || 1;
  const x = scaleLinear([0, Math.max(horizon, elapsed) || 1], [box.left, box.right]);
  const y = scaleLinear([low - padding, high + padding], [box.bottom, box.top]).clamp(true);
  const level = (score: number, kind: string): string =>
    element("line", { class: kind, x1: box.left, x2: box.right, y1: y(score), y2: y(score) });
  const scoreFormat = y.tickFormat(4, isCount ? "d" : best > 1e-2 && best < 1e5 ? "f" : "e");
  const stairs = steps.map(({ time, score }, at) => (at === 0 ? `M${x(time)} ${y(score)}` : `H${x(time)}V${y(score)}`));

  const parts = [
    ...y
      .ticks(4)
      .filter((score) => !isCount || Number.isInteger(score))
      .flatMap((score) => [
        level(score, "grid"),
        text(scoreFormat(score), { x: box.left - 5, y: y(score) + 4, "text-anchor": "end" }),
      ]),
    ...x
      .ticks(5)
      .flatMap((time) => [
        element("line", { class: "grid", x1: x(time), x2: x(time), y1: box.top, y2: box.bottom }),
        text(String(time), { x: x(time), y: box.bottom + 14, "text-anchor": "middle" }),
      ]),
    text("seconds", { x: (box.left + box.right) / 2, y: box.bottom + 30, "text-anchor": "middle" }),
    element("path", { class: "best", d: `${stairs.join("")}H${x(elapsed)}` }),
    element("circle", { cx: x(elapsed), cy: y(best), r: 3 }),
  ];
  if (reference !== undefined) {
    const place = { class: "reference", x: box.left + 4, y: y(reference) + (y(reference) < 100 ? 12 : -4) };
    parts.push(level(reference, "reference"), text("the paper", place));
  }
  byId("plot").innerHTML = parts.join("");
}
