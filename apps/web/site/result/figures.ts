import type { Arrangement, PaperExample, Solution } from "phipack";
import { byId, create } from "../dom.js";
import { containerNamed } from "../form/container.js";

/** A solver's result, or an arrangement from a file, which may lack the other fields. */
export type Result = Arrangement & Partial<Solution>;

const round = (value: number, digits: number): string => String(Number(value.toPrecision(digits)));

function comparison(size: number, { height, comparable }: PaperExample): [string, string][] {
  const percent = 100 * (size / height - 1);
  const verdict = `${Math.abs(percent).toFixed(2)}% ${percent < 0 ? "lower" : "higher"}`;
  return [
    ["The paper's height", String(height)],
    ["This packing is", comparable ? verdict : "not comparable"],
  ];
}

export function showFigures(result: Result | undefined, paper: PaperExample | undefined): void {
  const plugin = result && containerNamed(result.problem.container.type);
  byId("size-name").textContent = plugin ? `${plugin.sizeName} of the ${plugin.name}` : "Size of the container";
  if (!result || !plugin) {
    byId("size").textContent = "–";
    byId("figures").replaceChildren();
    return;
  }
  const { problem, size, density, lowerBound, seed } = result;
  // A size with a rescale hook is not a length.
  const length = (value: number): string => `${round(value, 7)} ${plugin.rescale ? "" : (problem.unit ?? "")}`.trim();
  const rows = paper ? comparison(size, paper) : [];
  if (plugin.sizeName === "radius") rows.push(["Diameter", length(2 * size)]);
  if (density !== undefined) rows.push(["Density", `${round(100 * density, 4)}%`]);
  if (lowerBound !== undefined) rows.push(["Lower bound", length(lowerBound)]);
  rows.push(["Spheres", result.spheres.length.toLocaleString("en")]);
  if (seed !== undefined) rows.push(["Seed", String(seed)]);
  byId("size").textContent = length(size);
  byId("figures").replaceChildren(
    ...rows.flatMap(([name, value]) => [create("dt", {}, name), create("dd", {}, value)]),
  );
}

const mostWarnings = 3;

export function showWarning(message: string): void {
  const list = byId("warnings");
  if ([...list.children].some((item) => item.textContent === message)) return;
  if (list.children.length === mostWarnings) list.firstElementChild?.remove();
  list.append(create("li", {}, message));
}
