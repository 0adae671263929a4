import type { Instance } from "@phipack/core";

/** Whether the radii vary so widely and so evenly that no length of annealing makes a crystal or sorts them. */
export function isGlassy({ pairReach, count }: Instance): boolean {
  const mean = pairReach.reduce((sum, reach) => sum + reach) / count;
  const variance = pairReach.reduce((sum, reach) => sum + (reach - mean) ** 2, 0) / count;
  return (
    variance > (0.15 * mean) ** 2 &&
    new Set(pairReach.toSorted().filter((_, at) => at % Math.ceil(count / 100) === 0)).size >= 10
  );
}
