// Lays the layouts of a plan out as lines of text.
import {
  formatCount,
  type LayoutSummary,
  type PlanSummary,
  plural,
  type Summary,
  toFigures,
} from "@phipack/core/internal";
import { table } from "./text.js";

const [mostLayouts, mostRows] = [12, 30];

type Column<Row> = readonly [heading: string, cell: (row: Row) => string | false | undefined];

/** After an empty line. A column with nothing in it is left out. */
function headed<Row>(rows: readonly Row[], columns: readonly Column<Row>[], more: number, noun: string): string[] {
  const used = columns.filter(([, cell]) => rows.some(cell));
  const lines = table([
    used.map(([heading]) => heading),
    ...rows.map((row) => used.map(([, cell]) => cell(row) || "-")),
  ]);
  return ["", ...lines, ...(more > 0 ? [`  and ${plural(more, `more ${noun}`)}; an .html report has them all`] : [])];
}

/** Of many layouts, the first few, and the one with the largest remnant. */
function layoutLines({ model, phrases }: Summary, { layouts }: PlanSummary): string[] {
  const left = ({ remnant = [0] }: LayoutSummary): number => remnant.reduce((product, side) => product * side);
  const emptiest = layouts.reduce((best, layout) => (left(layout) > left(best) ? layout : best));
  const listed = layouts.filter((layout, at) => at < mostLayouts || layout === emptiest);
  const figure = (name: string): Column<LayoutSummary> => [name, ({ figures }) => figures[name]];
  const columns: Column<LayoutSummary>[] = [
    ["layout", ({ number }) => String(number)],
    ["copies", ({ copies }) => formatCount(copies)],
    ["stock", ({ stock }) => model.problem.stock && stock],
    ["group", ({ group }) => group?.toString()],
    [`${phrases.itemName}s`, ({ spheres }) => formatCount(spheres.length)],
    ...Object.keys(emptiest.figures).map(figure),
  ];
  return headed(listed, columns, layouts.length - listed.length, "layout");
}

function stockLines({ stock }: PlanSummary): string[] {
  const columns: Column<(typeof stock)[number]>[] = [
    ["stock", (row) => row.stock],
    ["size", ({ stock: name, shape }) => name !== shape.text && shape.text],
    ["used", ({ used }) => used],
    ["cost", ({ cost }) => cost],
  ];
  return headed(stock.slice(0, mostRows), columns, stock.length - mostRows, "row");
}

function groupLines({ groups }: PlanSummary): string[] {
  const rows = groups.slice(0, mostRows).map(({ group = "no group", stock }) => [String(group), `→ ${stock}`]);
  const more = groups.length - mostRows;
  return [
    "",
    ...table(rows),
    ...(more > 0 ? [`  and ${plural(more, "more group")}; an .html report has them all`] : []),
  ];
}

/** What an order adds to a table of figures. One container has no table of layouts, so its own figures go here. */
export function orderRows({ model, contents }: Summary, { totals, layouts: [first] }: PlanSummary): string[][] {
  const shown =
    model.objective.supply > 1
      ? toFigures({ plan: contents }).concat(totals)
      : [...totals, ...toFigures(first.figures)];
  return [...new Map(shown.map(({ name, text }) => [name, text]))];
}

/** The layouts, the stock that they take, and what each group gets. */
export function planLines(summary: Summary, plan: PlanSummary): string[] {
  if (summary.model.objective.supply === 1) return [];
  return [
    ...layoutLines(summary, plan),
    ...(summary.model.problem.stock ? stockLines(plan) : []),
    ...(plan.groups.length > 0 ? groupLines(plan) : []),
  ];
}
