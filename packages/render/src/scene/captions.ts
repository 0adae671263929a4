import type { Arrangement, ContainerPlugin, Solution } from "@phipack/core";
import type { Palette } from "./palette.js";

/** What a picture says in words. */
export interface Captions {
  readonly title: string;
  /** The container, the size and the density. */
  readonly facts: readonly string[];
  /** What is shown of four dimensions or more. */
  readonly projection?: string;
  readonly sizeName: string;
  /** With a space before it, or empty. */
  readonly unit: string;
  /** Spheres are described as the problem gives them. */
  readonly measure: "radius" | "diameter";
}

export function formatNumber(value: number, digits: number = 7): string {
  const rounded = Number(value.toPrecision(digits));
  return Math.abs(rounded) >= 1e7 ? rounded.toExponential().replace("+", "") : String(rounded);
}

/** A sphere's radius or diameter, whichever the problem speaks of. */
export function formatMeasure({ measure }: Captions, radius: number, digits?: number): string {
  return formatNumber(measure === "diameter" ? 2 * radius : radius, digits);
}

/** The legend's heading, and a text for each colour that has one, from the largest sphere to the smallest. */
export function legendTexts(captions: Captions, { radii, counts }: Palette): { heading: string; rows: string[] } {
  const heading = captions.unit ? `${captions.measure} (${captions.unit.trim()})` : captions.measure;
  const ticks = counts ? radii : radii.filter((_, at) => at % ((radii.length - 1) / 4) === 0);
  let digits = counts ? 5 : 3;
  const write = (): string[] => ticks.map((radius) => formatMeasure(captions, radius, digits));
  while (digits < 17 && new Set(write()).size < ticks.length) digits++;
  const rows = write().map((text, at) => (counts ? `${text} × ${counts[at].toLocaleString("en")}` : text));
  return { heading, rows: rows.reverse() };
}

const subscript = (index: number): string => [...String(index)].map((digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]).join("");

export function createCaptions(solution: Arrangement & Partial<Solution>, plugin: ContainerPlugin): Captions {
  const { problem, size, spheres, density } = solution;
  const { dimension: n, container } = problem;
  const unit = problem.unit ? ` ${problem.unit}` : "";
  // A size with a rescale hook is not a length.
  const sizeUnit = plugin.rescale ? "" : unit;
  const parameters = plugin.parameters
    .filter(({ name }) => container[name] !== undefined)
    .map(({ name }) => `, ${name} = ${[container[name]].flat().join(" × ")}`);
  const noun = `${n === 2 ? "circle" : "sphere"}${spheres.length === 1 ? "" : "s"}`;
  const count = `${spheres.length.toLocaleString("en")} ${noun}${n > 3 ? ` in ${n} dimensions` : ""}`;
  const facts = [`${plugin.name}${parameters.join("")}`, `${plugin.sizeName} ${formatNumber(size)}${sizeUnit}`];
  if (plugin.sizeName === "radius") facts.push(`diameter ${formatNumber(2 * size)}${sizeUnit}`);
  if (typeof density === "number") facts.push(`density ${formatNumber(100 * density, 3)}%`);
  const projection =
    `Projection onto x₁, x₂ and x${subscript(n)}, where spheres only seem to overlap. ` +
    "The container is its section through the middle of the other axes.";
  return {
    title: problem.name ? `${problem.name}: ${count}` : count,
    facts,
    projection: n > 3 ? projection : undefined,
    sizeName: plugin.sizeName,
    unit,
    measure: problem.spheres.every((row) => row.diameter !== undefined) ? "diameter" : "radius",
  };
}
