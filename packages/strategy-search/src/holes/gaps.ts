import type { Filling, Random, Stock } from "@phipack/core";
import { createSampler, createWallBatch, NeighborSearch, periodsAt, reachFor } from "@phipack/geometry";
import type { Clock } from "../clock.js";
import type { Work } from "../phase.js";

/** A container at one size, and the kinds of sphere that layouts of it name. */
export type Bin = Pick<Stock, "kinds" | "size">;

const climbs = 14;

/** Above a few dimensions every probe is near every other, and listing neighbours takes time for each pair. */
export function mostProbes(dimension: number): number {
  return dimension > 4 ? 300 : 20_000;
}

/**
 * The empty places among hard spheres, found by random probes that climb away from whatever is nearest. Room is
 * measured as a pair reach, and up to `widest`. Spheres that are then put at some probes take room from the others.
 */
export class Gaps {
  /** The probes, roomiest first. */
  ranked: number[] = [];
  private readonly n: number;
  /** The spheres, then the probes. A probe's reach is 0 until it is taken. */
  private readonly points: Float64Array;
  private readonly reach: Float64Array;
  private readonly first: number;
  private readonly room: Float64Array;
  private readonly widest: number;
  private readonly periods: Float64Array | undefined;
  /** By probe: the points that it could come to touch. */
  private neighbors: number[][] = [];
  private readonly offset: Float64Array;
  private readonly bin: Bin;
  private readonly clock: Clock;

  constructor(bin: Bin, layout: Filling, widest: number, probes: number, random: Random, clock: Clock) {
    const { container, dimension: n, pairReach, cell } = bin.kinds;
    this.bin = bin;
    this.clock = clock;
    this.n = n;
    this.widest = widest;
    this.first = layout.kinds.length;
    this.periods = periodsAt(cell, bin.size);
    this.offset = new Float64Array(n);
    this.points = new Float64Array((this.first + probes) * n);
    this.points.set(layout.centers);
    this.reach = new Float64Array(this.first + probes);
    this.reach.set(Float64Array.from(layout.kinds, (type) => pairReach[type]));
    this.room = new Float64Array(probes);
    const sample = createSampler(container, bin.size, random);
    for (let probe = 0; probe < probes; probe++) sample(this.points, (this.first + probe) * n);
  }

  /** Lets the probes climb, and readies those that then have this much room to be taken. */
  *find(least: number): Work {
    this.listNeighbors([...this.room.keys()], 1.6 * this.widest, false);
    for (let step = 0, growth = 0.5; step < climbs; step++, growth *= 0.7) {
      yield;
      this.climb(growth, step < climbs - 1);
    }
    this.ranked = [...this.room.keys()].sort((a, b) => this.room[b] - this.room[a] || a - b);
    const end = this.ranked.findIndex((probe) => !(this.room[probe] >= least));
    if (end >= 0) this.ranked.length = end;
    this.listNeighbors(this.ranked, this.widest, true);
  }

  /** The greatest pair reach that is clear of every sphere there, those just put included. */
  roomAt(probe: number): number {
    let room = this.widest;
    for (const other of this.neighbors[probe]) {
      if (this.reach[other] > 0) room = Math.min(room, this.distance(probe, other) - this.reach[other]);
    }
    return room;
  }

  centerOf(probe: number): Float64Array {
    return this.points.subarray((this.first + probe) * this.n, (this.first + probe + 1) * this.n);
  }

  take(probe: number, type: number): void {
    this.reach[this.first + probe] = this.bin.kinds.pairReach[type];
  }

  /** Sets `offset` to the way from a point to a probe, and returns its length. */
  private distance(probe: number, other: number): number {
    const { n, points, offset, periods } = this;
    let squared = 0;
    for (let k = 0, from = (this.first + probe) * n; k < n; k++) {
      let difference = points[from + k] - points[other * n + k];
      if (periods && periods[k] > 0) difference -= periods[k] * Math.round(difference / periods[k]);
      offset[k] = difference;
      squared += difference * difference;
    }
    return Math.sqrt(squared);
  }

  private listNeighbors(probes: readonly number[], sight: number, seesProbes: boolean): void {
    const { n, first } = this;
    const points = this.points.slice(0, (first + probes.length) * n);
    for (const [at, probe] of probes.entries()) points.set(this.centerOf(probe), (first + at) * n);
    const reach = this.reach.slice(0, first + probes.length).fill(sight, first);
    const search = new NeighborSearch(n);
    const found = search.find(points, reach, this.periods);
    this.neighbors = Array.from(this.room, () => []);
    for (let at = 0; at < 2 * found; at++) {
      const [one, other] = [search.pairs[at], search.pairs[at ^ 1]];
      if (one < first || (other >= first && !seesProbes)) continue;
      this.neighbors[probes[one - first]].push(other < first ? other : first + probes[other - first]);
    }
    this.clock.spend(10 * n * (reach.length + found));
  }

  /** Measures each probe's room, grows it beyond that by a share of the widest, and lets the overlaps push it. */
  private climb(growth: number, moves: boolean): void {
    const { n, room, reach, offset, widest } = this;
    const { kinds, size } = this.bin;
    const radius = room.map((known) => Math.max(known, 0) + growth * Math.min(widest, Math.max(2 * known, widest / 4)));
    const push = new Float64Array(room.length * n);
    const weight = new Float64Array(room.length);
    const batch = { ...createWallBatch(n, room.length), centers: this.points.subarray(this.first * n), size };
    room.fill(widest);
    for (const wall of kinds.container.walls) {
      batch.reach.fill(widest + reachFor(kinds, wall)[0] - kinds.pairReach[0]);
      wall.evaluate(batch);
      for (let probe = 0; probe < room.length; probe++) {
        const clear = batch.phi[probe] + widest;
        room[probe] = Math.min(room[probe], clear);
        if (!(clear < radius[probe])) continue;
        weight[probe]++;
        for (let k = 0; k < n; k++) push[probe * n + k] += (radius[probe] - clear) * batch.gradient[probe * n + k];
      }
    }
    let work = 4 * room.length * kinds.container.walls.length;
    for (const [probe, others] of this.neighbors.entries()) {
      work += others.length;
      for (const other of others) {
        const distance = this.distance(probe, other);
        const clear = distance - reach[other];
        if (clear < room[probe]) room[probe] = clear;
        if (!(clear < radius[probe] && distance > 0)) continue;
        weight[probe]++;
        for (let k = 0; k < n; k++) push[probe * n + k] += ((radius[probe] - clear) * offset[k]) / distance;
      }
      if (!moves) continue;
      for (let k = 0; k < n; k++)
        batch.centers[probe * n + k] += push[probe * n + k] / Math.max(1, 0.5 * weight[probe]);
    }
    this.clock.spend(2 * n * work);
  }
}
