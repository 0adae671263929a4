import type { AnyProblem } from "@phipack/core";
import {
  countListed,
  defaultSizeOf,
  type Figure,
  formatCount,
  formatNumber,
  lotsOf,
  type PlanSummary,
  type Summary,
  takesFormula,
} from "@phipack/core/internal";
import type { Palette } from "../scene/palette.js";

/** What a picture says in words. */
export interface Captions {
  readonly title: string;
  /** Tells problems apart. Unlike the title, it is the same for every packing of one problem. */
  readonly subject: string;
  /** The container, the size and the density. */
  readonly facts: readonly string[];
  /** What is shown of four dimensions or more. */
  readonly projection?: string;
  /** The spheres that are not placed, a size at a time. */
  readonly leftOver: readonly string[];
  /** Absent for a rectangle or a drawn container, whose size is no length in it. */
  readonly sizeName?: string;
  /** With a space before it, or empty. */
  readonly unit: string;
  /** Spheres are described as the problem gives them. */
  readonly measure: "radius" | "diameter";
}

/** A sphere's radius or diameter, whichever the problem speaks of. */
export function formatMeasure({ measure }: Pick<Captions, "measure">, radius: number, digits?: number): string {
  return formatNumber(measure === "diameter" ? 2 * radius : radius, "nearest", digits);
}

/** The legend's heading, and a text for each colour that has one, from the largest sphere to the smallest. */
export function legendTexts(captions: Captions, { radii, counts }: Palette): { heading: string; rows: string[] } {
  const heading = captions.unit ? `${captions.measure} (${captions.unit.trim()})` : captions.measure;
  const ticks = counts ? radii : radii.filter((_, at) => at % ((radii.length - 1) / 4) === 0);
  let digits = counts ? 5 : 3;
  const write = (): string[] => ticks.map((radius) => formatMeasure(captions, radius, digits));
  while (digits < 17 && new Set(write()).size < ticks.length) digits++;
  const rows = write().map((text, at) => (counts ? `${text} × ${formatCount(counts[at])}` : text));
  return { heading, rows: rows.reverse() };
}

const subscript = (index: number): string => [...String(index)].map((digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]).join("");

const inWords = ({ name, text }: Figure): string => `${name} ${text}`;

const [mostLots, mostStock] = [40, 8];

/** The spheres that were on offer and are not placed: a lot for each size and label, from the largest down. */
function describeLeftOver(summary: Summary, measure: Captions["measure"], unit: string): string[] {
  const unfinished = [...summary.leftOver.keys()].filter((type) => summary.leftOver[type] > 0);
  const lots = lotsOf(summary, unfinished);
  const listed = lots.slice(0, mostLots).map(({ leftOver, radius, label }) => {
    const size = `${measure} ${formatMeasure({ measure }, radius)}${unit}`;
    return `${formatCount(leftOver)} of ${size}${label ? ` (${label})` : ""}`;
  });
  const rest = lots.slice(mostLots).reduce((sum, { leftOver }) => sum + leftOver, 0);
  return rest > 0 ? [...listed, `and ${formatCount(rest)} more`] : listed;
}

const longestFormula = 80;

function shortFormula(text: string): string {
  const line = text.replace(/\s+/g, " ").trim();
  return line.length > longestFormula ? `${line.slice(0, longestFormula - 1)}…` : line;
}

/** The shape with its parameters, and its size. A drawn shape has its overall lengths instead of parameters, and stock is listed as it is used. */
function describeContainer({ model, result, sizes }: Summary, { layouts, stock }: PlanSummary, unit: string): string[] {
  if (model.problem.stock)
    return stock.length > mostStock ? [] : stock.map(({ stock, count }) => `${formatCount(count)} of ${stock}`);
  const [[{ container: plugin }], [{ size }]] = [model.binTypes, result.layouts];
  const { container } = model.binTypes[0].problem;
  const scaleFactor = size === 1 ? [] : sizes.map(inWords);
  if (takesFormula(plugin)) return [shortFormula(container.inside as string), ...scaleFactor];
  if (plugin.drawn && plugin.parameters.length === 0) {
    const sides = layouts[0].shape.sides.map((side) => formatNumber(side, "nearest", 5));
    return [`${plugin.name}, ${sides.join(" × ")}${unit}`, ...scaleFactor];
  }
  if (sizes.some(({ key }) => key === "sides")) return [plugin.name, ...sizes.map(inWords)];
  const parameters = plugin.parameters
    .filter(({ name }) => container[name] !== undefined)
    .map(({ name }) => `, ${name} = ${[container[name]].flat().join(" × ")}`);
  return [`${plugin.name}${parameters.join("")}`, ...sizes.map(inWords)];
}

function describeBed({ periodic = [], structure }: AnyProblem): string[] {
  const axes = periodic.flatMap((repeats, k) =>
    repeats ? [periodic.length > 3 ? `x${subscript(k + 1)}` : "xyz"[k]] : [],
  );
  return [
    ...(axes.length > 0 ? [`periodic in ${axes.join(", ")}`] : []),
    ...(structure && structure !== "densest" ? [structure] : []),
  ];
}

/** For each layout, what to write under it, from the fullest wording to the shortest. */
export function nameLayouts({ model, phrases }: Summary, { layouts }: PlanSummary): string[][] {
  return layouts.map(({ number, copies, stock, group, spheres }) => {
    const many = model.problem.stock ? `${formatCount(copies)} of ${stock}` : phrases.bins(copies);
    const [name, tag] = [`Layout ${number}: ${many}`, group === undefined ? "" : ` for ${group}`];
    const times = `${number} (×${copies})`;
    return [
      `${name}${tag}, ${phrases.items(spheres.length)}${copies > 1 ? " each" : ""}`,
      name + tag,
      name,
      `Layout ${times}`,
      times,
    ];
  });
}

export function createCaptions(summary: Summary, plan: PlanSummary): Captions {
  const { model, contents, usage, figures } = summary;
  const [{ container: plugin }] = model.binTypes;
  const { name, dimension: n, spheres: rows } = model.problem;
  const unit = model.problem.unit ? ` ${model.problem.unit}` : "";
  const measure = rows.every((row) => row.diameter !== undefined) ? "diameter" : "radius";
  const projection =
    `Projection onto x₁, x₂ and x${subscript(n)}, where spheres only seem to overlap. ` +
    "The container is its section through the middle of the other axes.";
  return {
    title: name ? `${name}: ${contents}` : contents,
    subject: [name, n, plugin.name, rows.length, countListed(model.problem)].join(),
    facts: [
      ...describeContainer(summary, plan, unit),
      ...describeBed(model.binTypes[0].problem),
      ...[...usage, ...figures].filter(({ isKey }) => isKey).map(inWords),
    ],
    projection: n > 3 ? projection : undefined,
    leftOver: describeLeftOver(summary, measure, unit),
    sizeName: defaultSizeOf(plugin) === undefined ? plugin.sizeName : undefined,
    unit,
    measure,
  };
}
