import type { Random } from "@phipack/core";

type Comparison = (a: number, b: number) => number;

/** Tournament selection: of about `draws()` random slots, the one that this comparison would sort first. */
export function tournament(count: number, draws: () => number, random: Random, compare: Comparison): number {
  let chosen = random.integer(count);
  for (let left = draws(); left > 1; left--) {
    const other = random.integer(count);
    if (compare(other, chosen) < 0) chosen = other;
  }
  return chosen;
}
