// Newton's method finds the foot that it starts near. So a curved manifold is strewn with points, and each of those that
// is nearer to a centre than its neighbours are is a start.
import { evenPoints } from "../../report/measures/region.js";
import { type Box, longestSide } from "../intervals/range.js";
import { type Manifold, norm, squaredDistance } from "./manifold.js";

interface Seed {
  readonly point: Float64Array;
  /** Of its first surface. */
  readonly normal: Float64Array;
  neighbors: readonly Seed[];
  /** The distance to the furthest of those. */
  gap: number;
}

/** Seeds that lie together, within `radius` of `middle`. */
interface Block {
  readonly seeds: readonly Seed[];
  readonly middle: Float64Array;
  readonly radius: number;
  /** The widest of theirs. */
  readonly gap: number;
}

/**
 * By the dimension of the space, from 1: how many points are tried, how many seeds lie along the box's longest side,
 * and the cosine between normals above which one seed stands for another.
 */
const effort = [
  { tries: 300, across: 1, alike: 0 },
  { tries: 1500, across: 48, alike: 0.97 },
  { tries: 5000, across: 16, alike: 0.95 },
  { tries: 2000, across: 4, alike: 0.8 },
] as const;

function cosine(a: Seed, b: Seed): number {
  let sum = 0;
  for (let k = 0; k < a.normal.length; k++) sum += a.normal[k] * b.normal[k];
  return sum;
}

/** They lie closer together where the manifold bends. */
function strew(manifold: Manifold, box: Box): Seed[] {
  const n = box.length;
  const { tries, across, alike } = effort[Math.min(n, effort.length) - 1];
  const count = Math.ceil(tries / manifold.surfaces.length ** 2);
  const length = longestSide(box);
  const spacing = manifold.surfaces.length === n ? 1e-7 * length : length / across;
  const starts = evenPoints({ low: box.map(({ low }) => low), high: box.map(({ high }) => high) }, count);
  const seeds: Seed[] = [];
  for (let at = 0; at < starts.length; at += n) {
    const point = starts.slice(at, at + n);
    if (!manifold.project(point) || box.some(({ low, high }, k) => point[k] < low || point[k] > high)) continue;
    if (n > 1 && !manifold.isRegularAt(point)) continue;
    const { gradient } = manifold.surfaces[0];
    const slope = norm(gradient);
    const seed = { point, normal: gradient.map((x) => x / slope), neighbors: [], gap: spacing };
    const standsFor = (other: Seed): boolean =>
      squaredDistance(point, other.point) < spacing * spacing && cosine(seed, other) > alike;
    if (!seeds.some(standsFor)) seeds.push(seed);
  }
  return seeds;
}

/** A seed on the far side of a thin part is no neighbour. */
function link(seeds: readonly Seed[], count: number): void {
  for (const seed of seeds) {
    const near: { other: Seed; squared: number }[] = [];
    for (const other of seeds) {
      const squared = squaredDistance(seed.point, other.point);
      if (other === seed || squared >= (near[count - 1]?.squared ?? Infinity) || cosine(seed, other) <= 0) continue;
      near.splice(near.findLastIndex((one) => one.squared <= squared) + 1, 0, { other, squared });
      near.length = Math.min(near.length, count);
    }
    const kept = near.filter(({ squared }) => squared <= Math.max(16 * near[0].squared, 9 * seed.gap ** 2));
    seed.neighbors = kept.map(({ other }) => other);
    seed.gap = Math.max(seed.gap, Math.sqrt(kept.at(-1)?.squared ?? 0));
  }
}

function blocksOf(seeds: readonly Seed[], most: number): Block[] {
  if (seeds.length === 0) return [];
  const along = (k: number): number[] => seeds.map(({ point }) => point[k]);
  const [low, high] = [Math.min, Math.max].map((end) => seeds[0].point.map((_, k) => end(...along(k))));
  if (seeds.length <= most) {
    const middle = low.map((least, k) => (least + high[k]) / 2);
    const radius = Math.max(...seeds.map(({ point }) => Math.sqrt(squaredDistance(middle, point))));
    return [{ seeds, middle, radius, gap: Math.max(...seeds.map(({ gap }) => gap)) }];
  }
  const widths = high.map((end, k) => end - low[k]);
  const axis = widths.indexOf(Math.max(...widths));
  const sorted = seeds.toSorted((a, b) => a.point[axis] - b.point[axis]);
  return [sorted.slice(0, seeds.length >> 1), sorted.slice(seeds.length >> 1)].flatMap((part) => blocksOf(part, most));
}

function isNearest({ neighbors }: Seed, center: Float64Array, squared: number): boolean {
  for (const { point } of neighbors) if (squaredDistance(center, point) < squared) return false;
  return true;
}

/** Takes the feet of one centre. */
export interface FootSink {
  /** Feet that are further away are of no interest. It may shrink as feet are taken. */
  readonly sight: number;
  take(manifold: Manifold, foot: Float64Array): void;
}

/** Returns a function that finds the feet of a centre on the part of a manifold that is in a box. */
export function createFootFinder(manifold: Manifold, box: Box): (center: Float64Array, sink: FootSink) => void {
  const n = box.length;
  const freedom = n - manifold.surfaces.length;
  const [start, foot] = [new Float64Array(n), new Float64Array(n)];
  const project = (center: Float64Array): boolean => {
    for (let k = 0; k < n; k++) start[k] = center[k];
    return manifold.project(start);
  };
  if (manifold.isFlat) return (center, sink) => project(center) && sink.take(manifold, start);

  const seeds = strew(manifold, box);
  if (freedom > 0) link(seeds, n > 3 ? 5 : 4 * freedom);
  const blocks = blocksOf(seeds, Math.max(8, Math.sqrt(seeds.length)));
  const [depths, longest] = [new Float64Array(blocks.length), longestSide(box)];
  const nearestIn = ({ seeds: own }: Block, center: Float64Array, best: Seed): Seed => {
    let [nearest, least] = [best, squaredDistance(center, best.point)];
    for (const seed of own) {
      const squared = squaredDistance(center, seed.point);
      if (squared >= least) continue;
      nearest = seed;
      least = squared;
    }
    return nearest;
  };
  // A seed that is `gap` beside a foot is further from the centre by about this much, unless the manifold bends sharply.
  const isInSight = (squared: number, gap: number, { sight }: FootSink): boolean =>
    squared <= sight * sight + 2 * gap * gap;
  return (center, sink) => {
    // Beyond three dimensions the seeds are too few to rely on alone.
    if (n > 3 && project(center) && manifold.findFoot(center, start, longest, false, foot)) sink.take(manifold, foot);
    let first = 0;
    for (let at = 0; at < blocks.length; at++) {
      depths[at] = Math.sqrt(squaredDistance(center, blocks[at].middle)) - blocks[at].radius;
      if (depths[at] < depths[first]) first = at;
    }
    if (blocks.length === 0 || depths[first] > sink.sight + 2 * blocks[first].gap) return;
    let nearest = nearestIn(blocks[first], center, blocks[first].seeds[0]);
    const bound = Math.sqrt(squaredDistance(center, nearest.point));
    for (let at = 0; at < blocks.length; at++)
      if (at !== first && depths[at] < bound) nearest = nearestIn(blocks[at], center, nearest);
    if (!isInSight(squaredDistance(center, nearest.point), nearest.gap, sink)) return;
    manifold.findFoot(center, nearest.point, 2 * nearest.gap, true, foot);
    sink.take(manifold, foot);

    for (let at = 0; at < blocks.length; at++) {
      if (!isInSight(Math.max(depths[at], 0) ** 2, blocks[at].gap, sink)) continue;
      for (const seed of blocks[at].seeds) {
        const squared = squaredDistance(center, seed.point);
        if (seed === nearest || !isInSight(squared, seed.gap, sink) || !isNearest(seed, center, squared)) continue;
        if (manifold.findFoot(center, seed.point, 2 * seed.gap, false, foot)) sink.take(manifold, foot);
      }
    }
  };
}
