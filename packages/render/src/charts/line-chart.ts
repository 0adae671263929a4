import { formatNumber } from "@phipack/core/internal";
import { element, pixels, text } from "../markup.js";
import { ink } from "../scene/palette.js";
import type { Block } from "../svg/block.js";

export interface Chart {
  readonly title: string;
  readonly across: { readonly name: string; readonly values: readonly number[] };
  readonly up: { readonly name: string; readonly values: readonly number[] };
  /** A level to compare with, drawn dashed. */
  readonly level?: number;
  /** For separate values: a dot of this colour on each. The axes then need not begin at 0. */
  readonly dots?: readonly string[];
}

export const lineColor = "#2563b0";

/** From two to seven round numbers that span the values, and are `finest` or more apart. */
function ticksFor(values: readonly number[], finest: number = 0): number[] {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const rough = Math.max((most - least || 1) / 5, finest);
  const decade = Number(`1e${Math.floor(Math.log10(rough))}`);
  const step = decade * ([1, 2, 5].find((times) => times * decade >= rough) ?? 10);
  const first = Math.floor(least / step);
  return Array.from({ length: Math.max(2, Math.ceil(most / step) - first + 1) }, (_, at) => (first + at) * step);
}

function scaleOf(ticks: readonly number[], from: number, to: number): (value: number) => number {
  return (value) => from + ((to - from) * (value - ticks[0])) / (ticks[ticks.length - 1] - ticks[0]);
}

/** One line on a grid, with its axes. */
export function chartBlock({ across, up, level, dots }: Chart, width: number, height: number): Block {
  const box = { left: 50, right: width - 16, top: 10, bottom: height - 42 };
  const xTicks = dots ? ticksFor(across.values, 1) : ticksFor([0, ...across.values]);
  const yTicks = dots ? ticksFor(up.values, 1e-3) : ticksFor([0, ...up.values, level ?? 0]);
  const [x, y] = [scaleOf(xTicks, box.left, box.right), scaleOf(yTicks, box.bottom, box.top)];
  const rule = (value: number): string => `M${box.left} ${pixels(y(value))}H${box.right}`;
  const grid = [...yTicks.map(rule), ...xTicks.map((value) => `M${pixels(x(value))} ${box.top}V${box.bottom}`)];
  const points = across.values.map((value, at) => `${pixels(x(value))} ${pixels(y(up.values[at]))}`);
  const middle = { "text-anchor": "middle" };
  const parts = [
    element("path", { d: grid.join(""), stroke: "#e2e7ee" }),
    ...(level === undefined ? [] : [element("path", { d: rule(level), stroke: ink.faint, "stroke-dasharray": "5 3" })]),
    element("path", {
      class: "curve",
      d: `M${points.join(" ")}`,
      fill: "none",
      stroke: lineColor,
      "stroke-width": 1.6,
    }),
    ...(dots ?? []).map((fill, at) =>
      element("circle", { cx: x(across.values[at]), cy: y(up.values[at]), r: 3, fill }),
    ),
    ...xTicks.map((value) => text(formatNumber(value, "nearest", 4), { x: x(value), y: box.bottom + 15, ...middle })),
    ...yTicks.map((value) =>
      text(formatNumber(value, "nearest", 4), { x: box.left - 5, y: y(value) + 4, "text-anchor": "end" }),
    ),
    text(across.name, { x: (box.left + box.right) / 2, y: height - 8, ...middle }),
    text(up.name, { transform: `translate(12 ${(box.top + box.bottom) / 2}) rotate(-90)`, ...middle }),
  ];
  return { width, height, parts };
}

/** A small chart, as an SVG element for a page. */
export function drawChart(chart: Chart): string {
  const { width, height, parts } = chartBlock(chart, 320, 230);
  const attributes = { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": chart.title, fill: ink.line };
  return element("svg", { ...attributes, "font-size": 11 }, parts);
}
