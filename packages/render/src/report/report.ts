// The printable report of a plan, as HTML that needs no script.
import {
  type Figure,
  formatAmount,
  formatCount,
  formatNumber,
  type LayoutSummary,
  type PlanSummary,
  type Summary,
  toFigures,
} from "@phipack/core/internal";
import { element, escapeText } from "../markup.js";
import { extentOf } from "../page/extent.js";
import { css } from "../scene/palette.js";
import { ballsOf, firstView, isPinnedIn, type Scene, shellIn, shellsOf } from "../scene/scene.js";
import { drawPanels } from "../svg/panels.js";
import { alone, svgElement } from "../svg/svg.js";

/** In pixels. Two layouts of this height share a printed page. */
const [mostWidth, mostHeight] = [300, 400];

type Column<Row> = readonly [heading: string, cell: (row: Row) => string | false | undefined, isText?: boolean];

/** A column with nothing in it is left out. `keyOf` gives markup to start a row with. */
function table<Row>(rows: readonly Row[], columns: readonly Column<Row>[], keyOf?: (row: Row) => string): string {
  const used = columns.filter(([, textOf]) => rows.some(textOf));
  const line = (tag: string, key: string | undefined, textOf: (column: Column<Row>) => string): string => {
    const cells = used.map(
      (column) => `<${tag}${column[2] ? "" : ' class="number"'}>${escapeText(textOf(column))}</${tag}>`,
    );
    return `<tr>${key === undefined ? "" : `<td>${key}</td>`}${cells.join("")}</tr>`;
  };
  const head = line("th", keyOf && "", ([heading]) => heading);
  const body = rows.map((row) => line("td", keyOf?.(row), ([, textOf]) => textOf(row) || ""));
  return rows.length > 0 ? `<table><thead>${head}</thead><tbody>${body.join("\n")}</tbody></table>` : "";
}

const list = (figures: readonly Omit<Figure, "key">[]): string =>
  `<dl>${figures.map(({ name, text }) => `<dt>${escapeText(name)}</dt><dd>${escapeText(text)}</dd>`).join("")}</dl>`;

function layoutSection(
  { model, phrases }: Summary,
  layout: LayoutSummary,
  picture: string,
  colors: ReadonlyMap<number, string>,
): string {
  const { number, copies, stock, shape, group, spheres, figures } = layout;
  const { unit, massUnit } = model.problem;
  const inUnit = (name: string, symbol?: string): string => (symbol ? `${name} (${symbol})` : name);
  const facts = list([
    { name: "copies", text: formatCount(copies) },
    { name: "stock", text: stock === shape.text ? stock : `${stock}, ${shape.text}` },
    ...(group === undefined ? [] : [{ name: "group", text: String(group) }]),
    { name: copies > 1 ? "each holds" : "holds", text: phrases.items(spheres.length) },
    ...toFigures(figures),
  ]);
  const parts = table(
    layout.parts,
    [
      ["Part", ({ label }) => label, true],
      [inUnit("Diameter", unit), ({ diameter }) => formatNumber(diameter)],
      [inUnit("Bore", unit), ({ bore }) => bore !== undefined && formatNumber(bore)],
      [inUnit("Mass", massUnit), ({ mass }) => mass !== undefined && formatAmount(mass)],
      ["Count", ({ count }) => formatCount(count)],
      ["Nested", ({ nested }) => nested > 0 && formatCount(nested)],
      ["In all copies", ({ count }) => copies > 1 && formatCount(copies * count)],
    ],
    ({ diameter }) => `<i style="color: ${colors.get(diameter)}">●</i>`,
  );
  return `<section><h2>Layout ${number}</h2><div class="layout">${picture}<div>${facts}${parts}</div></div></section>`;
}

function totalsSection({ contents, figures }: Summary, { totals, stock, groups }: PlanSummary): string {
  const used = table(stock, [
    ["Stock", (row) => row.stock, true],
    ["Size", ({ stock: name, shape }) => name !== shape.text && shape.text, true],
    ["Used", (row) => row.used],
    ["Cost", ({ cost }) => cost],
  ]);
  const schedule = table(groups, [
    ["Group", ({ group = "none" }) => String(group), true],
    ["Gets", (row) => row.stock, true],
  ]);
  const all = list([{ name: "plan", text: contents }, ...totals, ...figures]);
  return `<section><h2>Totals</h2>${all}${used}${schedule}</section>`;
}

/** Each layout once, all at one scale, and then the totals. */
export function drawReport(scene: Scene, summary: Summary, plan: PlanSummary): string {
  const [view, balls] = [firstView(scene), ballsOf(scene)];
  const cells = shellsOf(scene).map((shell) => {
    const own = balls.filter(({ bin }) => shellIn(scene, bin) === shell);
    return extentOf({ ...scene, ...shell, otherShells: [] }, own, view);
  });
  const zoom = Math.min(
    ...cells.flatMap((cell) => [mostWidth / (cell.right - cell.left), mostHeight / (cell.top - cell.bottom)]),
  );
  const { colors: paints, shades } = scene.palette;
  const free = scene.spheres.flatMap(({ radius }, at) =>
    isPinnedIn(scene, at) ? [] : [[2 * radius, shades[at]] as const],
  );
  const colors = new Map(Array.from(new Map(free), ([diameter, shade]) => [diameter, css(paints[shade])]));
  const { shared, blocks } = drawPanels(scene, balls, { view, zoom }, cells);
  return [
    element("svg", { width: 0, height: 0, style: "position: absolute", "aria-hidden": "true" }, shared),
    ...plan.layouts.map((layout, at) =>
      layoutSection(summary, layout, svgElement(alone(blocks[at]), scene.panels[at].names[0]), colors),
    ),
    totalsSection(summary, plan),
  ].join("\n");
}
