import { tuning } from "../tuning.js";
import type { Move, MoveSetting } from "./move.js";

/** Two unlike spheres that are near each other in rank trade places. */
export function swap({ soft, random }: MoveSetting): Move | undefined {
  const { original } = soft;
  const { count, radii, wallReach, pairExtra } = soft.instance;
  const special = new Set([...pairExtra.keys()].flatMap((key) => [Math.floor(key / count), key % count]));
  const isLike = (i: number, j: number): boolean =>
    radii[i] === radii[j] && wallReach[i] === wallReach[j] && !special.has(i) && !special.has(j);
  // By sphere: those like it run from `first` up to `end`.
  const first = new Int32Array(count);
  const end = new Int32Array(count).fill(count);
  for (let at = 1; at < count; at++) first[at] = isLike(original[at - 1], original[at]) ? first[at - 1] : at;
  for (let at = count - 2; at >= 0; at--) end[at] = first[at + 1] === first[at] ? end[at + 1] : at + 1;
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
