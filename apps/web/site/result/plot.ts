import { scaleLinear } from "d3-scale";
import { byId } from "../dom.js";

/** When each better packing came, in seconds over all the runs that led to it. */
export interface History {
  readonly steps: { readonly time: number; readonly size: number }[];
  elapsed: number;
  /** When the present run is due to end. */
  horizon: number;
}

const box = { left: 52, right: 310, top: 10, bottom: 166 };
/** First packings are far too loose, and would flatten the rest of the line. */
const tallest = 1.15;

function shape(tag: string, attributes: Record<string, string | number>, text: string = ""): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.textContent = text;
  return element;
}

/** Draws the best size as a staircase, and the paper's height as a dashed line. */
export function drawPlot({ steps, elapsed, horizon }: History, reference: number | undefined): void {
  const [first, best] = [steps.at(0)?.size, steps.at(-1)?.size];
  if (first === undefined || best === undefined) {
    const place = { x: 160, y: 100, "text-anchor": "middle" };
    byId("plot").replaceChildren(shape("text", place, "Each better packing adds a step here."));
    return;
  }
  const low = Math.min(best, reference ?? best);
  const high = Math.max(Math.min(first, tallest * best), reference ?? best);
  const padding = Math.max(0.08 * (high - low), 1e-3 * best);
  const x = scaleLinear([0, Math.max(horizon, elapsed) || 1], [box.left, box.right]);
  const y = scaleLinear([low - padding, high + padding], [box.bottom, box.top]).clamp(true);
  const level = (size: number, kind: string): SVGElement =>
    shape("line", { class: kind, x1: box.left, x2: box.right, y1: y(size), y2: y(size) });
  const sizeFormat = y.tickFormat(4, best > 1e-2 && best < 1e5 ? "f" : "e");
  const stairs = steps.map(({ time, size }, at) => (at === 0 ? `M${x(time)} ${y(size)}` : `H${x(time)}V${y(size)}`));

  const parts = [
    ...y
      .ticks(4)
      .flatMap((size) => [
        level(size, "grid"),
        shape("text", { x: box.left - 5, y: y(size) + 4, "text-anchor": "end" }, sizeFormat(size)),
      ]),
    ...x
      .ticks(5)
      .flatMap((time) => [
        shape("line", { class: "grid", x1: x(time), x2: x(time), y1: box.top, y2: box.bottom }),
        shape("text", { x: x(time), y: box.bottom + 14, "text-anchor": "middle" }, String(time)),
      ]),
    shape("text", { x: (box.left + box.right) / 2, y: box.bottom + 30, "text-anchor": "middle" }, "seconds"),
    shape("path", { class: "best", d: `${stairs.join("")}H${x(elapsed)}` }),
    shape("circle", { cx: x(elapsed), cy: y(best), r: 3 }),
  ];
  if (reference !== undefined) {
    const place = { class: "reference", x: box.left + 4, y: y(reference) + (y(reference) < 100 ? 12 : -4) };
    parts.push(level(reference, "reference"), shape("text", place, "the paper"));
  }
  byId("plot").replaceChildren(...parts);
}
