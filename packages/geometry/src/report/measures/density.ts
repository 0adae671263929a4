// Volumes are relative to that of a sphere of the mean radius.
import type { AnyArrangement, Container, ContainerPlugin } from "@phipack/core";
import { pow } from "@phipack/core";
import { createContainer } from "../../instance/shape.js";
import { ballVolume } from "../../shape/volume.js";
import { type Bed, toBed } from "../bed.js";
import { type Box, evenPoints, shareInside } from "./region.js";

export interface DensityProfile {
  /** The middle of each of some equal slabs along the last axis. */
  readonly height: number[];
  /** The spheres' share of the container's volume in that slab. */
  readonly density: number[];
}

const mostSlabs = 200;

/** The share of a ball in n dimensions that lies below t radii above its centre. */
function shareBelow(t: number, n: number): number {
  if (Math.abs(t) >= 1) return Number(t > 0);
  // ∫ (1 − t²)^(m/2) dt, by parts from m = −1 or 0 up to n − 1, to t and to 1.
  const rest = 1 - t * t;
  let [part, whole, power] = n % 2 ? [t, 1, rest] : [Math.asin(t), Math.PI / 2, Math.sqrt(rest)];
  for (let m = n % 2 ? 2 : 1; m < n; m += 2, power *= rest) {
    part = (t * power + m * part) / (m + 1);
    whole *= m / (m + 1);
  }
  return (1 + part / whole) / 2;
}

function volumeOf({ dimension, meanRadius }: Bed, radius: number): number {
  let volume = 1;
  for (let k = 0; k < dimension; k++) volume *= radius / meanRadius;
  return volume;
}

/** The volume of all the containers in use, over that of a sphere of the mean radius. */
function totalVolume({ container, arrangement, bins, meanRadius, dimension }: Bed): number {
  const volume = bins.length * container.volume(arrangement.size);
  return volume / pow(meanRadius, dimension) / ballVolume(dimension);
}

export function porosity(bed: Bed): number {
  if (bed.freeCount === 0) return 1;
  const solid = (i: number): number => volumeOf(bed, bed.radii[i]) - volumeOf(bed, bed.holes[i]);
  return 1 - bed.isFree.reduce((sum, isFree, i) => sum + (isFree ? solid(i) : 0), 0) / totalVolume(bed);
}

/** The container's share of its volume between two heights: exact under a lid or in a box, and else from `points` points. */
function containerShare(container: Container, size: number, from: number, to: number, points: number): number {
  const { low, high } = container.bounds(size);
  const up = container.dimension - 1;
  const whole = container.volume(size);
  if (container.walls.some(({ clearance }) => clearance === "lid") && low[up] === 0 && high[up] === size) {
    return (container.volume(to) - (from > 0 ? container.volume(from) : 0)) / whole;
  }
  const filled = low.reduce((share, least, k) => share / (high[k] - least), whole);
  const slab: Box = { low: low.with(up, from), high: high.with(up, to) };
  const depth = 1e-9 * (to - from);
  const inside = filled > 1 - 1e-12 ? 1 : shareInside(container, size, evenPoints(slab, points), slab, depth);
  return (inside * (to - from)) / (high[up] - low[up]) / filled;
}

/** The spheres' share of each of `count` equal slabs between two heights, or NaN where the container has no room. */
function slabDensities(bed: Bed, plugin: ContainerPlugin, from: number, to: number, count: number): number[] {
  const { dimension: n, centers, radii, isFree, periods } = bed;
  const { problem, size } = bed.arrangement;
  const thickness = (to - from) / count;
  const filled = new Float64Array(count);
  const add = (i: number, length: number, sign: number): void => {
    const middle = (centers[i * n + n - 1] - from) / thickness;
    const radius = length / thickness;
    const volume = sign * volumeOf(bed, length);
    const first = Math.max(Math.floor(middle - radius), periods[n - 1] > 0 ? -count : 0);
    const last = Math.min(Math.floor(middle + radius), periods[n - 1] > 0 ? 2 * count : count - 1);
    for (let slab = first; slab <= last; slab++) {
      const share = shareBelow((slab + 1 - middle) / radius, n) - shareBelow((slab - middle) / radius, n);
      filled[(slab + count) % count] += volume * share;
    }
  };
  for (let i = 0; i < radii.length; i++) {
    if (isFree[i]) add(i, radii[i], 1);
    if (isFree[i] && bed.holes[i] > 0) add(i, bed.holes[i], -1);
  }
  const walled = createContainer({ container: problem.container, dimension: n }, plugin);
  const points = Math.max(1000, Math.round(30_000 / count));
  return Array.from(filled, (volume, slab) => {
    const share = containerShare(walled, size, from + slab * thickness, from + (slab + 1) * thickness, points);
    return share > 0 ? Math.min(1, volume / (share * totalVolume(bed))) : Number.NaN;
  });
}

/** The porosity over the middle half of the height that the spheres take. */
export function corePorosity(bed: Bed, plugin: ContainerPlugin): number | undefined {
  const { dimension: n, centers, radii, isFree } = bed;
  if (bed.freeCount === 0) return undefined;
  let [bottom, top] = [Infinity, -Infinity];
  for (let i = 0; i < radii.length; i++) {
    if (!isFree[i]) continue;
    bottom = Math.min(bottom, centers[i * n + n - 1] - radii[i]);
    top = Math.max(top, centers[i * n + n - 1] + radii[i]);
  }
  const [density] = slabDensities(bed, plugin, (3 * bottom + top) / 4, (bottom + 3 * top) / 4, 1);
  return Number.isNaN(density) ? undefined : 1 - density;
}

/** Density against height, over all the containers in use. Pinned spheres do not count. */
export function densityProfile(arrangement: AnyArrangement, plugin: ContainerPlugin): DensityProfile {
  const bed = toBed(arrangement, plugin);
  if (bed.freeCount === 0) return { height: [], density: [] };
  const { low, high } = bed.container.bounds(arrangement.size);
  const [from, to] = [low[bed.dimension - 1], high[bed.dimension - 1]];
  const count = Math.min(mostSlabs, Math.max(20, Math.round((5 * (to - from)) / bed.meanRadius)));
  const densities = slabDensities(bed, plugin, from, to, count);
  const slabs = [...densities.keys()].filter((slab) => !Number.isNaN(densities[slab]));
  return {
    height: slabs.map((slab) => from + ((slab + 0.5) * (to - from)) / count),
    density: slabs.map((slab) => densities[slab]),
  };
}
