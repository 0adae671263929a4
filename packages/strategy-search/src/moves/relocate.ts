import { Holes } from "../soft/holes.js";
import { tuning } from "../tuning.js";
import type { Move, MoveSetting } from "./move.js";

/** A sphere that nearly fits, or one of the smallest, goes into one of the larger holes. */
export function relocate({ soft, length, pace, random }: MoveSetting): Move {
  const { count, dimension: n, radii } = soft.instance;
  const holes = new Holes(soft, length, Math.min(3 * count + 10, 400));
  const radius = Float64Array.from(soft.original, (i) => radii[i]);
  // Grows as the packing changes and as the known holes are used.
  let holesAge = Infinity;
  return {
    weight: pace.relocations,
    noteChange: () => void holesAge++,
    apply() {
      holesAge += 0.2;
      if (holesAge > 20) {
        holes.find(soft.size, random);
        holesAge = 0;
      }
      const hole = holes.ranked[Math.floor(holes.ranked.length * random.next() ** 3)];
      const largest = Math.max(tuning.squeeze * holes.room[hole], 1.3 * radius[0]);
      let candidates = 1;
      while (candidates < count && radius[candidates] <= largest) candidates++;
      const row = soft.slotOf[random.integer(candidates)] * soft.stride;
      for (let k = 0; k < n; k++) soft.position[row + k] = holes.centers[hole * n + k] + 1e-3 * (random.next() - 0.5);
    },
  };
}
