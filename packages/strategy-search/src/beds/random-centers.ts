import { type Instance, pow, type Random } from "@phipack/core";
import { createSampler, reachFor } from "@phipack/geometry";
import { gather, wallGaps } from "@phipack/geometry/internal";
import type { Work } from "../phase.js";

/** Writes a random point at `out[offset]`. */
export type Sampler = ReturnType<typeof createSampler>;

const chunk = 4096;
/** Spheres in a block of a box. */
const perBlock = 40;

/**
 * Deals the spheres, in random order, into equal blocks of a box, each of which gets the same volume of them. Chance
 * alone would leave whole regions a percent too full, which only a long relaxation evens out.
 */
function dealIntoBox(instance: Instance, size: number, random: Random): Float64Array {
  const { count, dimension: n, pairReach, container } = instance;
  const { low, high } = container.bounds(size);
  const blocks = low.map(() => 1);
  const width = (k: number): number => (high[k] - low[k]) / blocks[k];
  let all = 1;
  while (all * perBlock < count) {
    const widest = blocks.reduce((most, _, k) => (width(k) > width(most) ? k : most), 0);
    all = (all / blocks[widest]) * ++blocks[widest];
  }
  const order = Int32Array.from(pairReach.keys());
  for (let at = count - 1; at > 0; at--) {
    const other = random.integer(at + 1);
    [order[at], order[other]] = [order[other], order[at]];
  }
  const volumes = pairReach.map((reach) => pow(reach, n));
  const total = volumes.reduce((sum, volume) => sum + volume);
  // A sphere that outweighs a block would leave the next ones empty.
  const isEven = volumes.every((volume) => volume * all < total);
  const centers = new Float64Array(count * n);
  let dealt = 0;
  for (const sphere of order) {
    const share = isEven ? volumes[sphere] / total : 1 / count;
    for (let k = 0, rest = Math.floor(all * (dealt + share / 2)); k < n; rest = Math.floor(rest / blocks[k++])) {
      centers[sphere * n + k] = low[k] + ((rest % blocks[k]) + random.next()) * width(k);
    }
    dealt += share;
  }
  return centers;
}

function isBox({ container }: Instance, size: number): boolean {
  const { low, high } = container.bounds(size);
  const volume = low.reduce((product, least, k) => product * (high[k] - least), 1);
  return container.walls.every((wall) => wall.flat) && container.volume(size) > volume * (1 - 1e-9);
}

/**
 * Random centres, with no regard for each other: even through the container, or else from the given sampler. One that
 * crosses a wall is drawn again, since pushing it back would line the wall with spheres.
 */
export function* randomCenters(instance: Instance, size: number, random: Random, own?: Sampler): Work<Float64Array> {
  const { count, dimension: n, container } = instance;
  const sample = own ?? createSampler(container, size, random);
  const isDealt = !own && isBox(instance, size);
  const centers = isDealt ? dealIntoBox(instance, size, random) : new Float64Array(count * n);
  for (let from = 0; from < count; from += chunk) {
    let waiting = Array.from({ length: Math.min(chunk, count - from) }, (_, at) => from + at);
    for (let tries = 0; tries < 12 && waiting.length > 0; tries++) {
      if (tries > 0 || !isDealt) for (const sphere of waiting) sample(centers, sphere * n);
      const drawn = { centers: gather(centers, n, waiting), size };
      const gaps = wallGaps(container, drawn, (wall, at) => reachFor(instance, wall)[waiting[at]]);
      waiting = waiting.filter((_, at) => gaps[at] < 0);
      yield;
    }
  }
  return centers;
}
