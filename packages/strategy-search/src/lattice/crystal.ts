import type { Container, WallBatch } from "@phipack/core";
import { createWallBatch } from "@phipack/geometry";
import type { Spacing } from "../measures/spacing.js";
import { extentAlong, type Frame } from "./boxes.js";

/** A lattice in its place. It is endless, except behind repeated planes. Its lists are by axis of the frame. */
export interface Crystal {
  readonly frame: Frame;
  readonly origin: readonly number[];
  readonly pitch: readonly number[];
  /** By axis, then by grid: in pitches. */
  readonly offsets: readonly (readonly number[])[];
  /** So many copies of the plane through the origin are stacked straight behind it, and the crystal ends there. */
  readonly repeats?: readonly number[];
  /** Whether some rows span the container with no margin. */
  readonly tight?: boolean;
}

export interface TrimmerSetting {
  readonly container: Container;
  readonly spacing: Spacing;
  /** About how many spheres there are. */
  readonly count: number;
  addWork(amount: number): void;
}

/** Cuts crystals to the shape of a container. */
export class Trimmer {
  /** By site of the last crystal: how much the container must grow to hold it. For one inside, that is 0 or less. */
  private lack: Float64Array = new Float64Array(0);
  /** Its `centers` and `count` are those of the sites. */
  private sites: WallBatch;
  /** Holds `lack`, and then a copy to select from. */
  private buffer = new Float64Array(0);
  private readonly setting: TrimmerSetting;
  private readonly grows: boolean;

  /** Unless the container `grows` with no wall coming nearer, a site's lack is the depth to which it crosses one. */
  constructor(setting: TrimmerSetting, grows: boolean) {
    this.setting = setting;
    this.grows = grows;
    this.sites = createWallBatch(setting.container.dimension, 0);
  }

  /** Measures, at one size, the sites that could be inside by the size `reaching`. */
  cut(crystal: Crystal, size: number, reaching: number): void {
    const { container, spacing } = this.setting;
    this.listSites(crystal, reaching);
    const { sites } = this;
    const { count, phi, sizeGradient } = sites;
    if (this.buffer.length < 2 * count) this.buffer = new Float64Array(2 * phi.length);
    const lack = this.buffer.subarray(0, count).fill(-Infinity);
    const allowed = spacing.margin * (crystal.tight ? 1.25 : 0.25);
    sites.size = size;
    for (const wall of container.walls) {
      sites.reach.fill(spacing[wall.clearance], 0, count);
      wall.evaluate(sites);
      for (let i = 0; i < count; i++) {
        const depth = -phi[i] - allowed;
        // A wall that stays still, or comes nearer, either admits a site or never does.
        const byStillWall = depth > 0 ? Infinity : -Infinity;
        const own = !this.grows ? depth : sizeGradient[i] > 1e-6 ? depth / sizeGradient[i] : byStillWall;
        if (own > lack[i]) lack[i] = own;
      }
    }
    this.lack = lack;
    const wallWork = container.walls.reduce((sum, { flat }) => sum + (container.boundary && !flat ? 3 : 0.5), 1);
    this.setting.addWork(count * container.dimension * wallWork + 2000);
  }

  /** How many sites lack no more than this. */
  countBelow(most: number): number {
    const { lack } = this;
    let below = 0;
    for (let i = 0; i < lack.length; i++) below += +(lack[i] <= most);
    return below;
  }

  /** The least lack at which so many sites are held, or Infinity if that is not below the ceiling. */
  lackFor(count: number, ceiling: number = Infinity): number {
    const { lack } = this;
    const kept = this.buffer.subarray(lack.length);
    let below = 0;
    for (let i = 0; i < lack.length; i++) {
      kept[below] = lack[i];
      below += +(lack[i] < ceiling);
    }
    return below < count ? Infinity : select(kept.subarray(0, below), count - 1);
  }

  /** The centres of so many sites, the innermost first. */
  take(count: number): Float64Array {
    const { lack, sites } = this;
    const n = this.setting.container.dimension;
    const most = this.lackFor(count);
    const order = Int32Array.from(lack.keys())
      .filter((i) => lack[i] <= most)
      .sort((a, b) => lack[a] - lack[b] || a - b);
    const centers = new Float64Array(count * n);
    for (let i = 0; i < count; i++) for (let k = 0; k < n; k++) centers[i * n + k] = sites.centers[order[i] * n + k];
    this.setting.addWork(20 * count);
    return centers;
  }

  private listSites({ frame, origin, pitch, offsets, repeats }: Crystal, size: number): void {
    const { container, spacing, count } = this.setting;
    const mostSites = Math.min(40 * count + 20_000, 4 * count + 2e6);
    const n = container.dimension;
    const bounds = container.bounds(size);
    const inset = Math.min(spacing.wall, spacing.lid) - (this.grows ? 1e-3 : 0.4) * spacing.apart;
    const planes = (axis: number, offset: number): number[] => {
      const [low, high] = extentAlong(bounds, frame[axis]);
      const copies = repeats?.[axis] ?? 0;
      const from = copies > 0 ? 0 : Math.ceil((low + inset - origin[axis]) / pitch[axis] - offset);
      const to = Math.min(from + mostSites, Math.floor((high - inset - origin[axis]) / pitch[axis] - offset));
      const list: number[] = [];
      for (let copy = offset === 0 ? copies : 0; copy > 0; copy--) list.push(origin[axis] - copy * spacing.apart);
      for (let i = from; i <= to; i++) list.push(origin[axis] + (i + offset) * pitch[axis]);
      return list;
    };
    const grids = offsets[0].map((_, grid) => offsets.map((along, axis) => planes(axis, along[grid])));
    const total = grids.reduce((sum, grid) => sum + grid.reduce((product, list) => product * list.length, 1), 0);
    this.sites.count = 0;
    if (total > mostSites) return;
    if (total > this.sites.phi.length) this.sites = createWallBatch(n, Math.ceil(1.2 * total));

    const { centers } = this.sites;
    const partial = Array.from({ length: n + 1 }, () => new Float64Array(n));
    const least = Float64Array.from(bounds.low, (x) => x + inset);
    const greatest = Float64Array.from(bounds.high, (x) => x - inset);
    let top = 0;
    const visit = (grid: number[][], axis: number): void => {
      const [above, direction, list] = [partial[axis + 1], frame[axis], grid[axis]];
      for (let at = 0; at < list.length; at++) {
        if (axis > 0) {
          for (let k = 0; k < n; k++) partial[axis][k] = above[k] + list[at] * direction[k];
          visit(grid, axis - 1);
          continue;
        }
        let isInBounds = 1;
        for (let k = 0; k < n; k++) {
          const x = above[k] + list[at] * direction[k];
          centers[top * n + k] = x;
          isInBounds &= +(x >= least[k]) & +(x <= greatest[k]);
        }
        top += isInBounds;
      }
    };
    for (const grid of grids) visit(grid, n - 1);
    this.sites.count = top;
  }
}

/** The value that would stand at this index if they were sorted (Hoare's quickselect). It reorders them. */
function select(values: Float64Array, index: number): number {
  for (let [low, high] = [0, values.length - 1]; low < high; ) {
    const pivot = values[index];
    let [i, j] = [low, high];
    while (i <= j) {
      while (values[i] < pivot) i++;
      while (values[j] > pivot) j--;
      if (i > j) break;
      const kept = values[i];
      values[i++] = values[j];
      values[j--] = kept;
    }
    if (j < index) low = i;
    if (index < i) high = j;
  }
  return values[index];
}
