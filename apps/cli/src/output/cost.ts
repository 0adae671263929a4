import type { Order } from "@phipack/core";
import type { Preview } from "@phipack/solver";
import type { Output } from "./plan.js";

/** Rough seconds to draw a picture or a surface: a fixed part, and a part for each sphere. */
const pictureCosts: Readonly<Record<string, readonly [number, number]>> = {
  ".svg": [0.15, 1.5e-5],
  ".html": [0.15, 5e-6],
  ".png": [1, 2.5e-4],
  ".stl": [0.2, 5e-5],
};
const secondsPerNumber = 2e-6;

/** About how long it takes to finish a run and write its outputs. */
export function writingSeconds({ problem, count }: Preview<Order>, outputs: readonly Output[]): number {
  const asText = secondsPerNumber * (problem.dimension + 1);
  const costs = outputs.map(({ format }) => pictureCosts[format.extension] ?? [0, asText]);
  return costs.reduce((sum, [fixed, each]) => sum + fixed + each * count, asText * count);
}
