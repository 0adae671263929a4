import type { Random } from "@phipack/core";
import type { SoftPacking } from "../kernel/soft-packing.js";

/** Finds the empty places in a packing, by letting random probes climb away from whatever is near them. */
export class Holes {
  /** Each hole's centre, n numbers each, and the radius that fits there. */
  readonly centers: Float64Array;
  readonly room: Float64Array;
  /** The distinct holes, largest first. */
  ranked: number[] = [];
  private readonly push: Float64Array;
  private readonly weight: Float64Array;
  private readonly soft: SoftPacking;
  private readonly length: number;

  constructor(soft: SoftPacking, length: number, probes: number) {
    this.soft = soft;
    this.length = length;
    this.centers = new Float64Array(probes * soft.instance.dimension);
    this.push = new Float64Array(this.centers.length);
    this.room = new Float64Array(probes);
    this.weight = new Float64Array(probes);
  }

  /** Looks in the container of this size. */
  find(size: number, random: Random): void {
    const { centers, room, push, weight, soft, length } = this;
    const n = soft.instance.dimension;
    for (let probe = 0; probe < room.length; probe++) {
      const slot = random.integer(soft.instance.count);
      const spread = (2.2 * soft.pairReach[slot]) / Math.sqrt(n);
      for (let k = 0; k < n; k++)
        centers[probe * n + k] = soft.position[slot * soft.stride + k] + spread * (2 * random.next() - 1);
    }
    room.fill(0);
    for (let step = 0; step < 7; step++) {
      this.measure(size, 0.5 * length * 0.75 ** step);
      for (let at = 0; at < centers.length; at++)
        centers[at] += push[at] / Math.max(1, 0.5 * weight[Math.floor(at / n)]);
    }
    this.measure(size, 0);

    this.ranked = [];
    const isSame = (a: number, b: number): boolean => {
      let squared = 0;
      for (let k = 0; k < n; k++) squared += (centers[a * n + k] - centers[b * n + k]) ** 2;
      return squared < room[a] * room[a];
    };
    for (const probe of [...room.keys()].sort((a, b) => room[b] - room[a])) {
      if (!this.ranked.some((kept) => isSame(kept, probe))) this.ranked.push(probe);
      if (this.ranked.length === 40) break;
    }
  }

  /** Grows each probe beyond its room by `growth`, and sums the pushes that it then feels. Updates the room. */
  private measure(size: number, growth: number): void {
    const { centers, room, push, weight } = this;
    const { position, pairReach, stride, batch, instance } = this.soft;
    const { dimension: n, count, container } = instance;
    push.fill(0);
    weight.fill(0);
    for (let from = 0; from < room.length; from += count) {
      batch.count = Math.min(count, room.length - from);
      batch.size = size;
      batch.centers.set(centers.subarray(from * n, (from + batch.count) * n));
      batch.reach.fill(0);
      const radius = room.slice(from, from + batch.count).map((r) => Math.max(r, 0) + growth);
      room.fill(Infinity, from, from + batch.count);
      for (const wall of container.walls) {
        wall.evaluate(batch);
        for (let i = 0; i < batch.count; i++) {
          room[from + i] = Math.min(room[from + i], batch.phi[i]);
          const depth = radius[i] - batch.phi[i];
          if (depth <= 0) continue;
          weight[from + i]++;
          for (let k = 0; k < n; k++) push[(from + i) * n + k] += depth * batch.gradient[i * n + k];
        }
      }
      for (let i = 0, probe = from; i < batch.count; i++, probe++) {
        const far = Math.max(radius[i], Math.min(room[probe], 2 * radius[i]));
        for (let slot = 0; slot < count; slot++) {
          let squared = 0;
          for (let k = 0; k < n; k++) {
            const difference = centers[probe * n + k] - position[slot * stride + k];
            squared += difference * difference;
          }
          if (squared >= (far + pairReach[slot]) * (far + pairReach[slot])) continue;
          const distance = Math.sqrt(squared);
          room[probe] = Math.min(room[probe], distance - pairReach[slot]);
          const factor = (radius[i] + pairReach[slot] - distance) / distance;
          if (!(factor > 0 && factor < 1e9)) continue;
          weight[probe]++;
          for (let k = 0; k < n; k++)
            push[probe * n + k] += factor * (centers[probe * n + k] - position[slot * stride + k]);
        }
      }
    }
    this.soft.kernel.addWork(room.length * n * (count / 2 + 4 * container.walls.length));
  }
}
