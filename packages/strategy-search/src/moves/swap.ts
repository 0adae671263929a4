import { tuning } from "../tuning.js";
import type { Move, MoveSetting } from "./move.js";

/** Two unlike spheres that are near each other in rank trade places. */
export function swap({ soft, random }: MoveSetting): Move | undefined {
  const { original } = soft;
  const { count, radii, wallReach, pairExtra } = soft.instance;
  const special = new Set([...pairExtra.keys()].flatMap((key) => [Math.floor(key / count), key % count]));
  const isLike = (i: number, j: number): boolean =>
    i === j || (radii[i] === radii[j] && wallReach[i] === wallReach[j] && !special.has(i) && !special.has(j));
  // By sphere: those like it run from `first` up to `end`.
  const first = original.map((i) => original.findIndex((j) => isLike(i, j)));
  const end = original.map((i) => original.findLastIndex((j) => isLike(i, j)) + 1);
  if (end[0] === count) return undefined;
  const spread = Math.max(1, tuning.swapSpread * count);
  return {
    weight: 1,
    apply() {
      for (;;) {
        const smaller = random.integer(count);
        const rank = end[smaller] + Math.floor(-Math.log(1 - random.next()) * spread);
        if (rank >= count) continue;
        soft.swap(smaller, first[rank] + random.integer(end[rank] - first[rank]));
        return;
      }
    },
  };
}
