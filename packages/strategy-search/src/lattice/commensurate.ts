// Crystals that are commensurate with a periodic cell: a whole number of pitches along each periodic axis. Along an
// axis between flat walls the rows run from wall to wall, and inside a curved wall they are cut to fit.

import { type Instance, pow, type Random } from "@phipack/core";
import { periodsAt, sizeForVolume } from "@phipack/geometry";
import { wallGaps } from "@phipack/geometry/internal";
import type { Spacing } from "../measures/spacing.js";
import { leastHolding } from "../numeric.js";
import { type Lattice, latticesOf, offsetsOf } from "./lattices.js";

export interface Commensurate {
  /** By axis, then by grid: in pitches. */
  readonly offsets: readonly (readonly number[])[];
  /** By axis: whether the lattice runs on across the face. If not, its ends lie a full spacing apart. */
  readonly joins: readonly boolean[];
  /** By axis: the pitches in a period, or from the first row to the last. */
  readonly spans: readonly number[];
  /** By axis: where the rows begin and their pitch, if they are cut by a wall and not spread between two. */
  readonly cut: readonly ({ readonly from: number; readonly pitch: number } | undefined)[];
  readonly size: number;
}

type Shape = Omit<Commensurate, "size">;

/** Lays crystals of one spacing in an instance's cell. */
export class PeriodicCrystals {
  private readonly instance: Instance;
  private readonly spacing: Spacing;
  private readonly wraps: readonly boolean[];
  private readonly isBoxy: boolean;
  /** By axis: how much of the spacing's margin is given up. */
  private readonly play: readonly number[];

  /** With `tight`, a row may fill a width exactly if that does not grow, or the size is given. */
  constructor(instance: Instance, spacing: Spacing, tight: boolean = false) {
    const [small, large] = [1, 2].map((size) => instance.container.bounds(size).high);
    this.play = small.map((width, k) => (tight && (width === large[k] || instance.size) ? spacing.margin : 0));
    this.instance = instance;
    this.spacing = spacing;
    this.wraps = Array.from(periodsAt(instance.cell, 1) ?? [], (period) => period > 0);
    this.isBoxy = instance.container.walls.every((wall) => wall.flat);
  }

  /** Distinct crystals of at least `count` sites, the smallest first. Sites may be nearer by the share `squeeze`. */
  find(count: number, squeeze: number, random: Random): Commensurate[] {
    const lattices = latticesOf(this.instance.dimension);
    const draws = this.isBoxy ? 100 : Math.min(20, Math.ceil(2e4 / count));
    const found = new Map<string, Commensurate>();
    for (const [at, lattice] of lattices.entries()) {
      for (let draw = 0; draw < draws; draw++) {
        const shape = this.withEnoughSites(this.draw(lattice, count, draw === 0 ? 0 : 1.5, random), count);
        const key = `${at} ${shape?.spans} ${shape?.joins} ${this.isBoxy || draw}`;
        if (shape && !found.has(key)) found.set(key, { ...shape, size: this.leastSize(shape, 1 - squeeze) });
      }
    }
    return [...found.values()].filter(({ size }) => size < Infinity).sort((a, b) => a.size - b.size);
  }

  /** The sites that clear the walls, n numbers each. */
  sites(crystal: Commensurate): Float64Array {
    const { offsets, size } = crystal;
    const { dimension: n, container, tolerance } = this.instance;
    const axes = this.place(crystal, size);
    const all = new Float64Array(this.countSites(crystal) * n);
    for (let grid = 0, at = 0; grid < offsets[0].length; grid++) {
      const rows = axes.map((_, k) => this.rows(crystal, k, grid));
      for (let site = rows.reduce((product, one) => product * one) - 1; site >= 0; site--) {
        for (let k = 0, rest = site; k < n; rest = Math.floor(rest / rows[k++])) {
          all[at++] = axes[k].from + ((rest % rows[k]) + offsets[k][grid]) * axes[k].pitch;
        }
      }
    }
    if (this.isBoxy) return all;
    const gaps = wallGaps(container, { centers: all, size }, (wall) => this.spacing[wall.clearance]);
    return all.filter((_, at) => gaps[Math.floor(at / n)] >= -tolerance);
  }

  /** Draws spans within `spread` pitches of those that the lattice has without strain. */
  private draw({ axes, density }: Lattice, count: number, spread: number, random: Random): Shape {
    const { container, dimension } = this.instance;
    const { apart, wall } = this.spacing;
    const { low, high } = container.bounds(sizeForVolume(container, (count * pow(apart, dimension)) / density));
    const offsets = axes.map((axis) => offsetsOf(axis, axis.shift));
    const joins = this.wraps.map((wraps) => wraps && (spread === 0 || !this.isBoxy || random.next() < 0.75));
    const cut = axes.map((axis, k) => {
      if (this.isBoxy || this.wraps[k]) return undefined;
      const pitch = axis.pitch * apart;
      const phase = random.next() < 0.5 ? random.integer(12) / 12 : random.next();
      const middle = (low[k] + high[k]) / 2;
      return { from: middle - (Math.ceil((middle - low[k]) / pitch) + phase) * pitch, pitch };
    });
    const spans = axes.map(({ pitch }, k) => {
      const natural = (high[k] - low[k] - (joins[k] ? 0 : 2 * wall)) / (pitch * apart);
      if (cut[k]) return Math.ceil((high[k] - cut[k].from) / cut[k].pitch);
      const span = natural + spread * (2 * random.next() - 1);
      if (joins[k]) return Math.max(1, Math.round(span));
      return Math.max(0, Math.floor(span)) + offsets[k][random.integer(offsets[k].length)];
    });
    return { offsets, joins, spans, cut };
  }

  /** Gives the last axis the least span that makes enough sites. */
  private withEnoughSites(shape: Shape, count: number): Shape | undefined {
    const last = this.instance.dimension - 1;
    const spanning = (span: number): Shape => ({ ...shape, spans: shape.spans.with(last, span) });
    if (!this.isBoxy) {
      if (!this.wraps[last]) return undefined;
      const size = this.leastSize(shape, 1);
      const perPitch = size < Infinity ? this.sites({ ...shape, size }).length / (last + 1) / shape.spans[last] : 0;
      return perPitch > 0 ? spanning(Math.ceil(count / perPitch)) : undefined;
    }
    const steps = shape.joins[last] ? [0] : shape.offsets[last].toSorted((a, b) => a - b);
    const perPitch = this.countSites(spanning(2)) - this.countSites(spanning(1));
    if (perPitch === 0) return undefined;
    for (let whole = Math.max(0, Math.floor(count / perPitch) - 1); ; whole++) {
      const enough = steps.map((step) => spanning(whole + step)).find((one) => this.countSites(one) >= count);
      if (enough) return enough;
    }
  }

  private rows({ spans, offsets, joins }: Shape, axis: number, grid: number): number {
    return joins[axis] ? spans[axis] : Math.floor(spans[axis] - offsets[axis][grid] + 1e-9) + 1;
  }

  private countSites(shape: Shape): number {
    const inGrid = (grid: number): number => shape.spans.reduce((sites, _, k) => sites * this.rows(shape, k, grid), 1);
    return shape.offsets[0].reduce((sum, _, grid) => sum + inGrid(grid), 0);
  }

  /** Where the rows begin along each axis, and their pitch. It is negative if the walls leave no room. */
  private place({ spans, cut, joins }: Shape, size: number): { from: number; pitch: number }[] {
    const { low, high } = this.instance.container.bounds(size);
    const { apart, wall, lid } = this.spacing;
    const hasLid = this.instance.container.walls.some(({ clearance }) => clearance === "lid");
    return spans.map((span, k) => {
      if (joins[k]) return { from: 0, pitch: high[k] / span };
      if (this.wraps[k]) return { from: 0, pitch: (high[k] - apart + this.play[k]) / Math.max(span, 1e-30) };
      const room = high[k] - low[k] - wall - (hasLid && k === spans.length - 1 ? lid : wall) + 2 * this.play[k];
      return cut[k] ?? { from: low[k] + wall - this.play[k], pitch: room / Math.max(span, 1e-30) };
    });
  }

  /** The least size at which the sites keep this share of the spacing's distance, or Infinity. */
  private leastSize(shape: Shape, share: number): number {
    const { offsets } = shape;
    const apart = share * this.spacing.apart;
    const holds = (size: number): boolean => {
      const pitches = this.place(shape, size).map(({ pitch }) => pitch);
      const squared = (grid: number): number =>
        pitches.reduce((sum, pitch, k) => sum + (Math.min(offsets[k][grid], 1 - offsets[k][grid]) * pitch) ** 2, 0);
      return (
        pitches.every((pitch, k) => pitch >= apart - 1.5 * this.play[k]) &&
        offsets[0].every((_, at) => !at || squared(at) >= apart ** 2)
      );
    };
    const { size: given, lowerBound } = this.instance;
    // Without its margin a size must be a short decimal, as the given one is.
    if (given && this.play[0] > 0) return holds(given) ? given : Infinity;
    const { wall, lid } = this.spacing;
    const ample = 2 * (lowerBound + apart * Math.max(...shape.spans) * 3 + 2 * Math.max(wall, lid));
    return holds(ample) ? leastHolding(holds, lowerBound, ample) : Infinity;
  }
}
