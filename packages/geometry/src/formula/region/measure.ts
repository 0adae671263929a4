// What a container needs to know of a region that is only a test: a box around it, its volume, and points in it.
import { createRandom, pow, type Random } from "@phipack/core";
import { ballVolume, fault, Interval } from "@phipack/core/internal";
import { evenPoints } from "../../report/measures/region.js";
import { type Box, longestSide, middleOf } from "../intervals/range.js";
import { axisName } from "../text/read.js";
import { horizon, hullOfTiles, pave, splitTile, type Tile, tightHull, volumeOf } from "./paving.js";

/** At size 1. */
export interface Measures {
  /** It is sure to hold the region. */
  readonly box: Box;
  /** Half its longest side. Volumes are in units of length^n, which keeps them within the range of a double. */
  readonly length: number;
  /** An estimate, and a figure that the volume is sure not to exceed. */
  readonly volume: number;
  readonly mostVolume: number;
  readonly centroid: readonly number[];
  sample(random: Random, out: Float64Array): void;
}

type Bulk = Pick<Measures, "volume" | "centroid" | "sample">;

const effort = { tiles: 500, points: 100_000, leastHits: 2000, rays: 2000, hullSplits: 1500 } as const;

const pointIn = ({ low, high }: Interval, share: number): number => low + share * (high - low);

/** Counts the points that are inside, of some that are spread evenly over each tile. */
function countPoints(tiles: readonly Tile[], length: number): Bulk & { hits: number } {
  const n = tiles[0].box.length;
  const each = Math.ceil(effort.points / (1 + tiles.filter(({ partly }) => partly).length));
  const shares = evenPoints({ low: new Array(n).fill(0), high: new Array(n).fill(1) }, each);
  const [point, shift, moment] = [new Float64Array(n), new Float64Array(n), new Float64Array(n)];
  const random = createRandom(0);
  const upTo = new Float64Array(tiles.length);
  let [volume, hits] = [0, 0];
  for (const [at, { box, partly }] of tiles.entries()) {
    const tries = partly ? each : 1;
    const weight = middleOf(volumeOf(box, length)) / tries;
    // With a shift for each tile, their errors do not add up.
    for (let k = 0; k < n; k++) shift[k] = partly ? random.next() : 0;
    let own = 0;
    for (let i = 0; i < tries; i++) {
      for (let k = 0; k < n; k++) {
        const share = shares[i * n + k] + shift[k];
        point[k] = pointIn(box[k], share < 1 ? share : share - 1);
      }
      if (partly && !partly.holds(point)) continue;
      own++;
      for (let k = 0; k < n; k++) moment[k] += weight * point[k];
    }
    hits += partly ? own : each;
    volume += own * weight;
    upTo[at] = (upTo[at - 1] ?? 0) + (own > 0 ? tries * weight : 0);
  }
  const sample: Measures["sample"] = (dice, out) => {
    for (let tries = 0; tries < 100_000; tries++) {
      const drawn = dice.next() * upTo[upTo.length - 1];
      let [low, high] = [0, upTo.length - 1];
      while (low < high) {
        const middle = (low + high) >> 1;
        if (upTo[middle] > drawn) high = middle;
        else low = middle + 1;
      }
      const { box, partly } = tiles[low];
      for (let k = 0; k < n; k++) out[k] = pointIn(box[k], dice.next());
      if (partly?.holds(out) ?? true) return;
    }
  };
  return { volume, hits, centroid: Array.from(moment, (sum) => sum / volume), sample };
}

/** A point that is well inside, if one is found: the middle, or else the mean or the first of some that halving leads to. */
function findCenter(whole: Tile, holds: (point: number[]) => boolean, random: Random): number[] | undefined {
  const middle = whole.box.map(middleOf);
  if (holds(middle)) return middle;
  const found = Array.from({ length: 100 }, () => {
    let tile: Tile | undefined = whole;
    for (let depth = 0; tile && depth < 20 * middle.length; depth++) {
      if (holds(tile.box.map(middleOf))) return [tile.box.map(middleOf)];
      const parts = splitTile(tile);
      tile = parts[Math.floor(random.next() * parts.length)];
    }
    return [];
  }).flat();
  const mean = middle.map((_, k) => found.reduce((sum, point) => sum + point[k], 0) / found.length);
  return holds(mean) ? mean : found[0];
}

/** In many dimensions a region is next to nothing of its box. Its volume is then summed along rays from a point of it. */
function followRays(whole: Tile, length: number): Bulk | undefined {
  const n = whole.box.length;
  const random = createRandom(0);
  const holds = (point: ArrayLike<number>): boolean =>
    whole.box.every(({ low, high }, k) => point[k] >= low && point[k] <= high) && (whole.partly?.holds(point) ?? true);
  const centroid = findCenter(whole, holds, random);
  if (!centroid) return undefined;
  const [steps, point] = [64, new Float64Array(n)];
  const halfSides = whole.box.map(({ low, high }) => (high - low) / 2);
  /** The stretches of a random ray that are inside, as their ends in turn, in a space where the box is a cube. */
  const cast = (dice: Random): { ends: number[]; moveTo(t: number): boolean } => {
    const way = halfSides.map(() => dice.normal());
    const norm = Math.hypot(...way);
    const moveTo = (t: number): boolean => {
      for (let k = 0; k < n; k++) point[k] = centroid[k] + (t * way[k] * halfSides[k]) / norm;
      return holds(point);
    };
    const stride = (2.01 * norm) / Math.max(...way.map(Math.abs)) / steps;
    const ends = [0];
    for (let step = 1; step <= steps; step++) {
      const wasInside = ends.length % 2 === 1;
      if (moveTo(step * stride) === wasInside) continue;
      let before = (step - 1) * stride;
      for (let gap = stride / 2; gap > 1e-7; gap /= 2) if (moveTo(before + gap) === wasInside) before += gap;
      ends.push(before);
    }
    return { ends, moveTo };
  };
  let sum = 0;
  for (let ray = 0; ray < effort.rays; ray++)
    for (const [at, t] of cast(random).ends.entries()) sum += (at % 2 ? 1 : -1) * pow(t, n);
  return {
    volume: halfSides.reduce((product, side) => (product * side) / length, (ballVolume(n) * sum) / effort.rays),
    centroid,
    sample(dice, out) {
      const { ends, moveTo } = cast(dice);
      out.set(moveTo(ends[1] * pow(dice.next(), 1 / n)) ? point : centroid);
    },
  };
}

/** In more dimensions, or where terms cancel, few tiles may not yet close in on the region at all. */
function paveEnough(whole: Tile): Tile[] {
  const tiles = pave(whole, effort.tiles);
  const isHit = tiles.some(({ box, partly }) => partly?.holds(box.map(middleOf)) ?? true);
  return isHit ? tiles : pave(whole, 10 * effort.tiles);
}

/** `subject` is such as "The formula's region". Throws an `InputError` if it is empty, unbounded or of no volume. */
export function measureRegion(whole: Tile | undefined, subject: string, field: string): Measures {
  const refuse = (reason: string): never => {
    throw fault("bad-shape", `${subject} ${reason}.`, field);
  };
  const tiles = whole ? paveEnough(whole) : [];
  if (!whole || tiles.length === 0) return refuse("is empty");
  const n = whole.box.length;
  const open = hullOfTiles(tiles).flatMap(({ low, high }, k) =>
    Math.max(-low, high) >= horizon ? axisName(k, n) : [],
  );
  if (open.length > 0) refuse(`has no end along ${open.join(", ")}, or none that can be found; give it a limit there`);
  const box = tightHull(tiles, Math.ceil(effort.hullSplits / n));
  const length = longestSide(box) / 2;
  const counted = countPoints(tiles, length);
  const inBox = { ...whole, box };
  const bulk = counted.hits >= effort.leastHits || n <= 3 ? counted : followRays(inBox, length);
  const isFlat = box.some(({ low, high }) => high - low <= 1e-12 * Math.max(length, -low, high, 1e-18));
  if (!bulk || !(bulk.volume > 0) || isFlat)
    return refuse(`has no ${n === 2 ? "area" : "volume"}, or too little to find`);
  const tiled = Interval.sum(tiles.length, (at) => volumeOf(tiles[at].box, length)).high;
  const mostVolume = Math.min(tiled, volumeOf(box, length).high);
  return {
    box,
    length,
    mostVolume,
    volume: Math.min(bulk.volume, mostVolume),
    centroid: bulk.centroid,
    sample: bulk.sample,
  };
}
