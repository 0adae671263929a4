import type { Order, Plan } from "@phipack/core";
import { countListed, type Figure, formatNumber, isOpen, plural, type Trade } from "@phipack/core/internal";
import type { Verdict } from "phipack";

/** Indented rows whose columns line up. */
export function table(rows: readonly (readonly string[])[]): string[] {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column].length));
  return rows.map((row) => `  ${row.map((cell, column) => cell.padEnd(width(column))).join("  ")}`.trimEnd());
}

export function withUnit(length: string, { problem }: Plan): string {
  return problem.unit ? `${length} ${problem.unit}` : length;
}

/** Such as "radius 3.75 mm, diameter 7.5 mm". */
export function describeSize(sizes: readonly Figure[]): string {
  return sizes.map(({ name, text }) => `${name} ${text}`).join(", ");
}

/** The row on the container's size, if there is one container. */
export function sizeRows(sizes: readonly Figure[]): string[][] {
  if (sizes.length === 0) return [];
  return [["size", sizes[0].key === "sides" ? sizes[0].text : describeSize(sizes)]];
}

/** What is packed. An order has its own word for that. */
export const nounOf = ({ isOrder, item }: Trade): string => (isOrder ? item : "sphere");

export function describeProblem(problem: Order, noun: string = "sphere"): string {
  const spheres = problem.spheres.some(isOpen) ? `as many ${noun}s as fit` : plural(countListed(problem), noun);
  const goal = problem.goal === undefined ? "" : `, goal ${problem.goal}`;
  const what = `${spheres}, ${problem.dimension}D ${problem.container?.type ?? "stock"}${goal}`;
  return problem.name ? `${problem.name}: ${what}` : what;
}

export function describeVerification({ verification, proof }: Pick<Verdict, "verification" | "proof">): string {
  if (proof) return "pairs in exact arithmetic, and the formula by interval arithmetic";
  return verification === "exact"
    ? "in exact arithmetic"
    : "pairs exactly, but the container only in floating point: its plugin gives no exact walls";
}

/** Such as `-1e-7, between sphere 3 ("fragile") and sphere 8`. */
export function describeGap(
  { gap, spheres, wall }: Verdict["worst"],
  arrangement: Plan,
  noun: string = "sphere",
): string {
  if (spheres.length === 0) return `none, as no ${noun} is placed`;
  const sides = spheres.map((i) => {
    const { label } = arrangement.spheres[i];
    return label ? `${noun} ${i} (${JSON.stringify(label)})` : `${noun} ${i}`;
  });
  if (spheres[0] === spheres[1]) sides[1] = "its own periodic image";
  if (wall) sides.push(`the ${wall}`);
  return `${withUnit(formatNumber(gap, "down", 4), arrangement)}, between ${sides.join(" and ")}`;
}
