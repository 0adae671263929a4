// A result layout by layout, for a workshop or a shipper. The command, the pictures, the cut list and the report only lay
// this out, so their numbers agree.
import { groupBy } from "../group-by.js";
import { groupAlike } from "../model/layouts.js";
import { nearestTotals } from "../model/totals.js";
import type { LayoutMark } from "../plugins/format.js";
import { isPinned, placedRows } from "../problem/placed.js";
import type { Tag } from "../problem/problem.js";
import type { Figure } from "./figure.js";
import {
  describeLayout,
  describeYield,
  formatMass,
  type LayoutSummary,
  massOf,
  type PartLine,
  toFigures,
} from "./layout.js";
import { findHosts } from "./nesting.js";
import { formatAmount, formatCount } from "./numbers.js";
import { type BinShape, isPriced, remnantOf, shapeOf } from "./stock.js";
import type { Summary } from "./summary.js";

/** How much is taken of one bin type. */
export interface StockUse {
  readonly stock: string;
  readonly shape: BinShape;
  readonly count: number;
  /** Such as "3", or "1 of 2" from a limited supply. */
  readonly used: string;
  /** Of all those taken, if the stock has prices. */
  readonly cost: string | undefined;
}

export interface PlanSummary {
  /** Each distinct layout, in the order of its first bin. */
  readonly layouts: readonly LayoutSummary[];
  /** By bin. */
  readonly layoutOf: readonly LayoutSummary[];
  /** By sphere: its row, and the number of the ring in whose hole it lies, or −1. */
  readonly rows: readonly number[];
  readonly hosts: Int32Array;
  /** The numbers of the pinned spheres, which are in every bin. */
  readonly pins: readonly number[];
  readonly stock: readonly StockUse[];
  /** What each group gets, such as "M75" or "2 of new, R7". Empty if no row has a group. */
  readonly groups: readonly { readonly group: Tag | undefined; readonly stock: string }[];
  /** Those that apply of "layouts", "nested", "mass" and "yield". */
  readonly totals: readonly Figure[];
}

function listParts(
  { model }: Summary,
  members: readonly number[],
  rows: readonly number[],
  hosts: Int32Array,
): PartLine[] {
  const counts = new Map<number, { count: number; nested: number }>();
  for (const i of members) {
    const { count = 0, nested = 0 } = counts.get(rows[i]) ?? {};
    counts.set(rows[i], { count: count + 1, nested: nested + Number(hosts[i] >= 0) });
  }
  return Array.from(counts, ([row, tally]) => {
    const { label = "", innerDiameter, mass } = model.problem.spheres[row];
    return { row, label, diameter: 2 * model.itemTypes[row].radius, bore: innerDiameter, mass, ...tally };
  }).sort((a, b) => a.row - b.row);
}

function tallyStock({ model }: Summary, layouts: readonly LayoutSummary[]): StockUse[] {
  const byRow = layouts.toSorted((a, b) => a.binType - b.binType);
  return Array.from(
    groupBy(byRow, ({ binType }) => binType),
    ([binType, alike]) => {
      const [{ stock, shape }] = alike;
      const { supply, cost } = model.binTypes[binType];
      const count = alike.reduce((sum, { copies }) => sum + copies, 0);
      const used = formatCount(count) + (model.problem.stock && supply < Infinity ? ` of ${formatCount(supply)}` : "");
      const total = isPriced(model.problem) ? formatAmount(nearestTotals.round([[count, cost]])) : undefined;
      return { stock, shape, count, used, cost: total };
    },
  );
}

function tallyGroups(summary: Summary, layouts: readonly LayoutSummary[]): PlanSummary["groups"] {
  if (layouts.every(({ group }) => group === undefined)) return [];
  const name = ({ stock, count }: StockUse): string => {
    if (!summary.model.problem.stock) return summary.phrases.bins(count);
    return count > 1 ? `${formatCount(count)} of ${stock}` : stock;
  };
  const filled = layouts.filter(({ parts }) => parts.length > 0);
  return Array.from(
    groupBy(filled, ({ group }) => group),
    ([group, own]) => ({
      group,
      stock: tallyStock(summary, own).map(name).join(", "),
    }),
  );
}

function describeTotals({ model, placed }: Summary, layouts: readonly LayoutSummary[], hosts: Int32Array): Figure[] {
  const { spheres } = model.problem;
  const nested = hosts.reduce((sum, host) => sum + Number(host >= 0), 0);
  const weighed = spheres.flatMap(({ mass }, row) => (mass === undefined ? [] : { mass, count: placed[row] }));
  const sum = (each: (layout: LayoutSummary) => number): number =>
    layouts.reduce((total, layout) => total + layout.copies * each(layout), 0);
  return toFigures({
    layouts: model.objective.supply > 1 && formatCount(layouts.length),
    nested: nested > 0 && formatCount(nested),
    mass: weighed.length > 0 && formatMass(model, massOf(weighed)),
    yield: describeYield(
      sum(({ material }) => material),
      sum(({ shape }) => shape.volume),
    ),
  });
}

/** `mark` is for a solution that is one layout of a larger plan. */
export function summarizePlan(summary: Summary, mark?: LayoutMark): PlanSummary {
  const { model, result, solution } = summary;
  const { problem, spheres } = solution;
  const rows = placedRows(solution);
  const pins: number[] = [];
  // A file may skip a great many bins, so only those that hold something have a list.
  const members = new Map<number, number[]>();
  for (const [i, { bin = 0 }] of spheres.entries()) {
    if (isPinned(problem, rows[i])) pins.push(i);
    else if (!members.get(bin)?.push(i)) members.set(bin, [i]);
  }
  const hosts = new Int32Array(spheres.length).fill(-1);
  for (const inBin of members.values()) findHosts(spheres, (i) => model.itemTypes[rows[i]].hole, inBin, pins, hosts);
  const reachOf = (inBin: readonly number[]): number[] =>
    Array.from({ length: problem.dimension }, (_, k) =>
      [...inBin, ...pins].reduce((most, i) => Math.max(most, spheres[i].center[k] + spheres[i].radius), -Infinity),
    );

  const shapes: BinShape[] = [];
  const layoutOf = new Array<LayoutSummary>(result.layouts.length);
  const hasPrices = isPriced(problem);
  const leavesRemnants = !model.objective.isSizeFree && !model.space.isPeriodic;
  const layouts = (result.layouts.length > 1 ? groupAlike(result.layouts) : [[0]]).map((bins, at) => {
    const [{ binType, size }, inBin] = [result.layouts[bins[0]], members.get(bins[0]) ?? []];
    shapes[binType] ??= shapeOf(model.binTypes[binType], size);
    const shape = shapes[binType];
    const own = mark ?? { number: at + 1, copies: bins.length, stock: problem.stock?.[binType].name || shape.text };
    const parts = listParts(summary, inBin, rows, hosts);
    const remnant = leavesRemnants ? remnantOf(shape, reachOf(inBin)) : undefined;
    const layout = describeLayout(
      model,
      { ...own, binType, size, shape, bins, spheres: inBin, parts, remnant },
      hasPrices,
    );
    for (const bin of bins) layoutOf[bin] = layout;
    return layout;
  });
  return {
    layouts,
    layoutOf,
    rows,
    hosts,
    pins,
    stock: tallyStock(summary, layouts),
    groups: tallyGroups(summary, layouts),
    totals: describeTotals(summary, layouts, hosts),
  };
}
