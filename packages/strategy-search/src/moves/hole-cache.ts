import { pow, type Random } from "@phipack/core";
import { Holes } from "../holes/holes.js";
import type { SoftPacking } from "../kernel/soft-packing.js";
import { tuning } from "../tuning.js";

/** The holes of a packing that changes, looked for again when they are out of date. */
export class HoleCache {
  private readonly holes: Holes;
  private readonly soft: SoftPacking;
  private readonly random: Random;
  /** Grows as the packing changes and as the known holes are used. */
  private age = Infinity;

  constructor(soft: SoftPacking, length: number, random: Random) {
    this.holes = new Holes(soft, length, Math.min(3 * soft.instance.count + 10, 400));
    this.soft = soft;
    this.random = random;
  }

  forget(): void {
    this.age = Infinity;
  }

  noteChange(): void {
    this.age += tuning.holeAging;
  }

  /** One of the larger holes. */
  choose(): number {
    const { holes, random } = this;
    this.age += 0.2;
    if (this.age > 20) {
      holes.find(this.soft.size, random);
      this.age = 0;
    }
    return holes.ranked[Math.floor(holes.ranked.length * pow(random.next(), 3))];
  }

  /** The radius that fits there. */
  roomIn(hole: number): number {
    return this.holes.room[hole];
  }

  moveTo(hole: number, slot: number): void {
    const { position, stride, instance } = this.soft;
    const n = instance.dimension;
    for (let k = 0; k < n; k++) {
      position[slot * stride + k] = this.holes.centers[hole * n + k] + 1e-3 * (this.random.next() - 0.5);
    }
  }
}
