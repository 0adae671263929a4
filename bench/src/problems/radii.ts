import { createRandom, type Random } from "@phipack/core";

/** Radii as a chart's data has them. The power law is Pareto's, with twice the radius four times as rare. */
export const distributions: Readonly<Record<string, (random: Random) => number>> = {
  uniform: (random) => 1 + 9 * random.next(),
  lognormal: (random) => Math.exp(0.6 * random.normal()),
  "power law": (random) => 1 / Math.sqrt(1 - random.next()),
};

export function drawRadii(distribution: string, count: number, seed: number): number[] {
  const random = createRandom(seed, count);
  return Array.from({ length: count }, () => distributions[distribution](random));
}
