import { Holes } from "./holes.js";
import type { Run } from "./run.js";
import { tuning } from "./tuning.js";

/** The changes to a relaxed packing that may lead to a better minimum. */
export class Moves {
  private readonly run: Run;
  private readonly holes: Holes;
  /** By sphere: its radius, and the spheres of that radius, which run from `first` up to `end`. */
  private readonly radius: Float64Array;
  private readonly first: Int32Array;
  private readonly end: Int32Array;
  /** Grows as the packing changes and as the known holes are used. */
  private holesAge = Infinity;

  constructor(run: Run) {
    const { original, instance } = run.soft;
    const { count, radii, wallReach, pairExtra } = instance;
    this.run = run;
    this.holes = new Holes(run, Math.min(3 * count + 10, 400));
    this.radius = Float64Array.from(original, (i) => radii[i]);
    const special = new Set([...pairExtra.keys()].flatMap((key) => [Math.floor(key / count), key % count]));
    const isLike = (i: number, j: number): boolean =>
      i === j || (radii[i] === radii[j] && wallReach[i] === wallReach[j] && !special.has(i) && !special.has(j));
    this.first = original.map((i) => original.findIndex((j) => isLike(i, j)));
    this.end = original.map((i) => original.findLastIndex((j) => isLike(i, j)) + 1);
  }

  noteChange(): void {
    this.holesAge++;
  }

  perturb(): void {
    const { soft, random, scales, pace } = this.run;
    const swaps = this.end[0] < this.end.length ? 1 : 0;
    const pick = random.next() * (swaps + pace.relocations + tuning.shakes);
    if (pick < swaps) this.swap();
    else if (pick < swaps + pace.relocations) this.relocate();
    else soft.jiggle(random, tuning.shake * scales.length * (0.2 + 0.8 * random.next()));
  }

  /** Two unlike spheres that are near each other in rank trade places. */
  private swap(): void {
    const { first, end } = this;
    const { soft, random } = this.run;
    const count = end.length;
    const spread = Math.max(1, tuning.swapSpread * count);
    for (;;) {
      const smaller = random.integer(count);
      const rank = end[smaller] + Math.floor(-Math.log(1 - random.next()) * spread);
      if (rank >= count) continue;
      soft.swap(smaller, first[rank] + random.integer(end[rank] - first[rank]));
      return;
    }
  }

  /** A sphere that nearly fits, or one of the smallest, goes into one of the larger holes. */
  private relocate(): void {
    const { holes, radius } = this;
    const { soft, random } = this.run;
    const n = soft.instance.dimension;
    this.holesAge += 0.2;
    if (this.holesAge > 20) {
      holes.find(soft.size);
      this.holesAge = 0;
    }
    const hole = holes.ranked[Math.floor(holes.ranked.length * random.next() ** 3)];
    const largest = Math.max(tuning.squeeze * holes.room[hole], 1.3 * radius[0]);
    let candidates = 1;
    while (candidates < radius.length && radius[candidates] <= largest) candidates++;
    const row = soft.slotOf[random.integer(candidates)] * soft.stride;
    for (let k = 0; k < n; k++) soft.position[row + k] = holes.centers[hole * n + k] + 1e-3 * (random.next() - 0.5);
  }
}
