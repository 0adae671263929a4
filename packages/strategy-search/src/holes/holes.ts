import { pow, type Random } from "@phipack/core";
import { forEachImage, NeighborSearch, nearestOffset } from "@phipack/geometry";
import type { SoftPacking } from "../kernel/soft-packing.js";

/** How far a probe sees, in lengths: as far as it can move and grow. */
const sight = 2.5;

/** Finds the empty places in a packing, by letting random probes climb away from whatever is near them. */
export class Holes {
  /** Each hole's centre, n numbers each, and the radius that fits there. */
  readonly centers: Float64Array;
  readonly room: Float64Array;
  /** The distinct holes, largest first. */
  ranked: number[] = [];
  /** By probe: the centre and then the reach of each sphere, or image of one, that it could come to touch. */
  private neighbors: number[][] = [];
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
      let slot = random.integer(soft.instance.count);
      // Among many spheres, look beside those that have few neighbours.
      for (let tries = Math.min(8, soft.instance.count / 100); tries > 1; tries--) {
        const other = random.integer(soft.instance.count);
        if (soft.degree[other] < soft.degree[slot]) slot = other;
      }
      const spread = (2.2 * soft.pairReach[slot]) / Math.sqrt(n);
      for (let k = 0; k < n; k++)
        centers[probe * n + k] = soft.position[slot * soft.stride + k] + spread * (2 * random.next() - 1);
    }
    room.fill(0);
    this.listNeighbors();
    for (let step = 0; step < 7; step++) {
      this.measure(size, 0.5 * length * pow(0.75, step));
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

  private listNeighbors(): void {
    const { centers, room, soft } = this;
    const { count, dimension: n } = soft.instance;
    const points = new Float64Array((count + room.length) * n);
    for (let slot = 0; slot < count; slot++) {
      for (let k = 0; k < n; k++) points[slot * n + k] = soft.position[slot * soft.stride + k];
    }
    points.set(centers, count * n);
    const reach = new Float64Array(count + room.length).fill(sight * this.length);
    reach.set(soft.pairReach);
    const { periods } = soft;
    const offset = new Float64Array(n);
    const search = new NeighborSearch(n);
    this.neighbors = Array.from(room, () => []);
    const found = search.find(points, reach, periods);
    for (let at = 0; at < 2 * found; at += 2) {
      const slot = Math.min(search.pairs[at], search.pairs[at + 1]);
      const probe = Math.max(search.pairs[at], search.pairs[at + 1]) - count;
      if (slot >= count || probe < 0) continue;
      const near = this.neighbors[probe];
      nearestOffset(points, slot, count + probe, periods, offset);
      // In a high dimension the images in sight are too many, and the nearest must do.
      forEachImage(offset, n <= 4 ? periods : undefined, reach[slot] + reach[count + probe], () => {
        for (let k = 0; k < n; k++) near.push(centers[probe * n + k] + offset[k]);
        near.push(reach[slot]);
      });
    }
    soft.kernel.addWork(10 * n * (reach.length + found));
  }

  /** Grows each probe beyond its room by `growth`, and sums the pushes that it then feels. Updates the room. */
  private measure(size: number, growth: number): void {
    const { centers, room, push, weight } = this;
    const { batch, instance } = this.soft;
    const { dimension: n, count, container } = instance;
    let work = 4 * room.length * container.walls.length;
    const reach = sight * this.length;
    // The walls of a drawn container are far quicker when they need not look far.
    const isDrawn = container.boundary !== undefined;
    push.fill(0);
    weight.fill(0);
    for (let from = 0; from < room.length; from += count) {
      batch.count = Math.min(count, room.length - from);
      batch.size = size;
      batch.centers.set(centers.subarray(from * n, (from + batch.count) * n));
      const radius = room.slice(from, from + batch.count).map((r) => Math.max(r, 0) + growth);
      room.fill(reach, from, from + batch.count);
      batch.reach.fill(isDrawn ? reach / 2 : 0);
      for (const wall of container.walls) {
        wall.evaluate(batch);
        for (let i = 0; i < batch.count; i++) {
          const distance = batch.phi[i] + batch.reach[i];
          room[from + i] = Math.min(room[from + i], distance);
          const depth = radius[i] - distance;
          if (depth <= 0) continue;
          weight[from + i]++;
          for (let k = 0; k < n; k++) push[(from + i) * n + k] += depth * batch.gradient[i * n + k];
        }
      }
      for (let i = 0, probe = from; i < batch.count; i++, probe++) {
        const far = Math.max(radius[i], Math.min(room[probe], 2 * radius[i]));
        const near = this.neighbors[probe];
        work += near.length / (n + 1);
        for (let at = 0; at < near.length; at += n + 1) {
          let squared = 0;
          for (let k = 0; k < n; k++) {
            const difference = centers[probe * n + k] - near[at + k];
            squared += difference * difference;
          }
          if (squared >= (far + near[at + n]) * (far + near[at + n])) continue;
          const distance = Math.sqrt(squared);
          room[probe] = Math.min(room[probe], distance - near[at + n]);
          const factor = (radius[i] + near[at + n] - distance) / distance;
          if (!(factor > 0 && factor < 1e9)) continue;
          weight[probe]++;
          for (let k = 0; k < n; k++) push[probe * n + k] += factor * (centers[probe * n + k] - near[at + k]);
        }
      }
    }
    this.soft.kernel.addWork(n * work);
  }
}
