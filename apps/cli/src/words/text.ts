import type { AnyArrangement, AnyProblem, ContainerPlugin } from "@phipack/core";
import type { Verdict } from "phipack";

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function rounded(value: number, digits: number): string {
  return String(Number(value.toPrecision(digits)));
}

/** Indented rows whose columns line up. */
export function table(rows: readonly (readonly string[])[]): string[] {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column].length));
  return rows.map((row) => `  ${row.map((cell, column) => cell.padEnd(width(column))).join("  ")}`.trimEnd());
}

export function withUnit(length: string, { problem }: AnyArrangement): string {
  return problem.unit ? `${length} ${problem.unit}` : length;
}

/** Such as "radius 3.75 mm, diameter 7.5 mm". It is given in full, because a rounded size might not be feasible. */
export function describeSize(arrangement: AnyArrangement, container: ContainerPlugin): string {
  const { size } = arrangement;
  // A container that must be rescaled has a size that is not a length.
  const value = container.rescale ? String(size) : withUnit(String(size), arrangement);
  const diameter = container.sizeName === "radius" ? `, diameter ${withUnit(String(2 * size), arrangement)}` : "";
  return `${container.sizeName} ${value}${diameter}`;
}

/** Rows that offer any number do not count. */
function countSpheres(problem: AnyProblem): number {
  return problem.spheres.reduce((sum, { count = 1 }) => sum + (count === "any" ? 0 : count), 0);
}

export function describeProblem(problem: AnyProblem): string {
  const isOpen = problem.spheres.some(({ count, run }) => count === "any" || run !== undefined);
  const spheres = isOpen ? "as many spheres as fit" : plural(countSpheres(problem), "sphere");
  const goal = problem.goal === undefined ? "" : `, goal ${problem.goal}`;
  const what = `${spheres}, ${problem.dimension}D ${problem.container.type}${goal}`;
  return problem.name ? `${problem.name}: ${what}` : what;
}

export function describeVerification(verification: Verdict["verification"]): string {
  return verification === "exact"
    ? "in exact arithmetic"
    : "pairs exactly, but the container only in floating point: its plugin gives no exact walls";
}

/** Such as `-1e-7, between sphere 3 ("fragile") and sphere 8`. */
export function describeGap({ gap, spheres, wall }: Verdict["worst"], arrangement: AnyArrangement): string {
  if (spheres.length === 0) return "none, as no sphere is placed";
  const sides = spheres.map((i) => {
    const { label } = arrangement.spheres[i];
    return label ? `sphere ${i} (${JSON.stringify(label)})` : `sphere ${i}`;
  });
  if (spheres[0] === spheres[1]) sides[1] = "its own periodic image";
  if (wall) sides.push(`the ${wall}`);
  return `${withUnit(rounded(gap, 4), arrangement)}, between ${sides.join(" and ")}`;
}
