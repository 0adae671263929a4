import { extname } from "node:path";
import type { Order } from "@phipack/core";
import type { Preview } from "@phipack/solver";
import type { Output } from "./plan.js";
import type { SweepOutput } from "./sweep.js";

/** Rough seconds to draw a picture or a surface: a fixed part, and a part for each sphere. */
const pictureCosts: Readonly<Record<string, readonly [number, number]>> = {
  ".svg": [0.15, 1.5e-5],
  ".html": [0.15, 5e-6],
  ".png": [1, 2.5e-4],
  ".stl": [0.2, 5e-5],
};
const secondsPerNumber = 2e-6;
const secondsPerFile = 4e-3;
/** To find one sphere's contacts, for the table of a sweep. */
const secondsInTable = 3e-5;
const defaultSeconds = 10;

/** About how long it takes to finish a run and write its outputs. */
export function writingSeconds({ problem, count }: Preview<Order>, outputs: readonly Output[]): number {
  const asText = secondsPerNumber * (problem.dimension + 1);
  const costs = outputs.map(({ format }) => pictureCosts[format.extension] ?? [0, asText]);
  return costs.reduce((sum, [fixed, each]) => sum + fixed + each * count, asText * count);
}

/** The same for a sweep. A picture's fixed part is mostly for loading code, so each further one takes a tenth of it. */
export function sweepWritingSeconds(counts: readonly number[], outputs: readonly SweepOutput[]): number {
  const spheres = counts.reduce((sum, count) => sum + count);
  const costs = outputs.map(({ path, format }) => {
    const [fixed, each] = pictureCosts[extname(path).toLowerCase()] ?? [0, 0];
    return fixed / 2 + (format ? counts.length * (secondsPerFile + fixed / 10) : 0) + spheres * (each + secondsInTable);
  });
  return costs.reduce((sum, cost) => sum + cost, spheres * secondsInTable);
}

/** The seconds left for the search, once so many are set aside to write the outputs. */
export function searchSeconds(
  { starts, time }: { readonly starts?: number; readonly time?: number },
  writing: number,
): number | undefined {
  const whole = time ?? (starts === undefined ? defaultSeconds : undefined);
  return whole === undefined || whole <= 0 ? whole : Math.max(whole - writing, whole / 2);
}
