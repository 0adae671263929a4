// Bounds on what one bin holds. Lengths are in the instance's units.
import type { AnyProblem, Container, ContainerPlugin, Instance, Reach, Wall } from "@phipack/core";
import { containerParameters, pow, Rational, radiusOf } from "@phipack/core";
import type { ItemType, Model } from "@phipack/core/internal";
import { ballVolume, createContainer, createWallBatch, NeighborSearch } from "@phipack/geometry";
import { periodsOf, wallGaps } from "@phipack/geometry/internal";

/** Counts are rounded down only after this allowance for rounding error. */
export const leeway = 1 + 1e-9;

/** The greatest density of equal spheres in all of space, where it is proved (Thue; Hales). A box tiles space. */
const densest: Readonly<Record<number, number>> = { 2: Math.PI / Math.sqrt(12), 3: Math.PI / Math.sqrt(18) };

/** Oler's inequality: the most points at least `apart` from each other in a convex region of the plane. */
function oler(area: number, perimeter: number, apart: number): number {
  return (2 * area) / (Math.sqrt(3) * apart * apart) + perimeter / (2 * apart) + 1;
}

/** The most points at least `apart` from each other in a box, given that copies of it may stand that far apart. */
function mostInTile(widths: readonly number[], apart: number): number {
  const n = widths.length;
  return widths.reduce((product, width) => product * (2 + (2 * width) / apart), (densest[n] ?? 1) / ballVolume(n));
}

/** The same, with the sharper bounds of a box that has walls all round. */
function mostInBox(widths: readonly number[], apart: number): number {
  const n = widths.length;
  const bounds = [mostInTile(widths, apart)];
  if (n === 2) bounds.push(oler(widths[0] * widths[1], 2 * (widths[0] + widths[1]), apart));
  // In a thin box the points form a single file.
  const [length, ...across] = widths.toSorted((a, b) => b - a);
  const pitch = across.reduce((squared, width) => squared - width * width, apart * apart);
  if (pitch > 1e-6 * apart * apart) bounds.push(length / Math.sqrt(pitch) + 1);
  return Math.min(...bounds);
}

/** The same for a ball. */
function mostInBall(radius: number, apart: number, n: number): number {
  if (2 * radius * leeway < apart) return 1;
  return n === 2 ? oler(Math.PI * radius * radius, 2 * Math.PI * radius, apart) : pow(1 + (2 * radius) / apart, n);
}

/** The radius of a round wall, in the problem's units, if the container has one. */
function roundWall(problem: AnyProblem, plugin: ContainerPlugin, size: number): number | undefined {
  if (plugin.drawn) return undefined;
  const exact = Object.entries(containerParameters(plugin, problem)).map(([name, value]) => [
    name,
    typeof value === "number" ? Rational.of(value) : value.map(Rational.of),
  ]);
  const walls = plugin.exactWalls?.(Object.fromEntries(exact), problem.dimension, Rational.of(size)) ?? [];
  for (const { square, linear, constant, clearance } of walls) {
    const isRound = square?.every((q, k) => q.sign() > 0 && q.compare(square[0]) === 0 && linear[k].sign() === 0);
    if (square && isRound && clearance === "wall") return Math.sqrt(constant.over(square[0]).toNumber());
  }
  return undefined;
}

/** For each axis, the low and high side of the bounding box: which clearance it has, if it is itself a wall. */
function sideClearances(container: Container, size: number): (Wall["clearance"] | undefined)[][] {
  const { low, high } = container.bounds(size);
  const batch = createWallBatch(container.dimension, 1);
  batch.size = size;
  batch.centers.set(low.map((least, k) => (least + high[k]) / 2));
  const sides = low.map((): (Wall["clearance"] | undefined)[] => [undefined, undefined]);
  for (const wall of container.walls.filter(({ flat }) => flat)) {
    wall.evaluate(batch);
    const axis = batch.gradient.findIndex((slope) => slope !== 0);
    const isSide =
      batch.gradient.findLastIndex((slope) => slope !== 0) === axis &&
      batch.phi[0] <= ((high[axis] - low[axis]) / 2) * (1 + 1e-14);
    if (isSide) sides[axis][batch.gradient[axis] > 0 ? 0 : 1] = wall.clearance;
  }
  return sides;
}

/** The volume of those pinned spheres that are wholly inside, and clear of the others that count. */
function pinnedVolume(
  problem: AnyProblem,
  shape: Container,
  size: number,
  unit: number,
  periods?: Float64Array,
): number {
  const { dimension: n } = problem;
  const pins = problem.spheres.filter(({ center }) => center);
  if (pins.length === 0) return 0;
  const meetsItself = (radius: number): boolean =>
    periods?.some((period) => period > 0 && 2 * radius > period) === true;
  const radii = Float64Array.from(pins, radiusOf).map((radius) => (meetsItself(radius) ? 0 : radius));
  const centers = Float64Array.from(pins.flatMap(({ center }) => center as number[]));
  const search = new NeighborSearch(n);
  const overlaps = search.find(centers, radii, periods);
  for (let at = 0; at < 2 * overlaps; at += 2) {
    const [i, j] = search.pairs.subarray(at, at + 2);
    radii[radii[i] < radii[j] ? i : j] = 0;
  }
  const room = wallGaps(shape, { centers, size }, () => 0);
  const inside = radii.filter((radius, i) => room[i] >= radius);
  return inside.reduce((sum, radius) => sum + pow(radius / unit, n), 0) * ballVolume(n);
}

/** The least clearance that any two spheres have. */
export function leastPairGap({ clearance: { pair, pairs } }: Model): number {
  return pairs.reduce((least, [, , gap]) => Math.min(least, gap), pair);
}

/** How much of a bin one item takes. */
export interface Footprint {
  /** The sphere's share of the bin's volume. */
  readonly density: number;
  /** The share of the free volume that it takes with its clearances. Those in one bin sum to at most 1. */
  readonly share: number;
  /** No bin holds more spheres that are at least this large and at least this far from the walls. */
  readonly capacity: number;
  /** About how many do fit. */
  readonly likely: number;
}

/** Returns a function that gives the footprint of an item in a bin of the given size. */
export function measureFootprints(
  model: Model,
  instance: Instance,
): (item: Pick<ItemType, "radius" | "wallClearance">) => Footprint {
  const { problem } = model;
  const plugin = model.binTypes[0].container;
  const { container, dimension: n, unit, sizeUnit } = instance;
  const { lid } = model.clearance;
  const given = problem.size as number;
  const size = given / sizeUnit;
  const shape = createContainer(problem, plugin);
  const leastPair = leastPairGap(model);
  const [hasWall, hasLid] = ["wall", "lid"].map((kind) => shape.walls.some(({ clearance }) => clearance === kind));
  const periods = periodsOf(problem, plugin, given);
  const volume = container.volume(size);
  const free = Math.max(volume - pinnedVolume(problem, shape, given, unit, periods), 1e-12 * volume);
  const { low, high } = container.bounds(size);
  const sides = sideClearances(container, size);
  const round = roundWall(problem, plugin, given);
  const volumeOf = (radius: number): number => ballVolume(n) * pow(radius / unit, n);

  return ({ radius, wallClearance }) => {
    const reach: Reach = { wall: (radius + wallClearance) / unit, lid: (radius + lid) / unit };
    const leastGap = Math.min(hasWall ? wallClearance : Infinity, hasLid ? lid : Infinity);
    const apart = (2 * radius + leastPair) / unit;
    const inset = (side: Wall["clearance"] | undefined): number => (side ? reach[side] : (radius + leastGap) / unit);
    const widths = sides.map(
      ([below, above], k) => high[k] - low[k] - (periods?.[k] ? apart : inset(below) + inset(above)),
    );
    const density = volumeOf(radius) / volume;
    // Grown by this halo, the spheres are still apart from each other and inside the container.
    const share = volumeOf(radius + Math.min(leastPair / 2, leastGap)) / free;
    const isTooWide = widths.some((width, k) => width < -1e-12 * (high[k] - low[k]));
    const rounded = { wall: reach.wall * (1 - 2e-15), lid: reach.lid };
    if (isTooWide || (container.leastSize?.(rounded) ?? 0) > size * (1 + 1e-12))
      return { density, share, capacity: 0, likely: 0 };

    const inBox = (periods ? mostInTile : mostInBox)(
      widths.map((width) => Math.max(width, 0)),
      apart,
    );
    const inBall = round === undefined ? Infinity : mostInBall(Math.max(round / unit - reach.wall, 0), apart, n);
    // Along a periodic axis, no two centres are more than half a period apart.
    const spans = widths.map((width, k) => (periods?.[k] ? (high[k] - low[k]) / 2 : width));
    const isAlone = spans.reduce((sum, span) => sum + span * span, 0) * leeway < apart * apart;
    const capacity = Math.floor(Math.min(1 / share, inBox, inBall, isAlone ? 1 : Infinity) * leeway);
    const inner = widths.reduce((product, width, k) => (product * Math.max(width, 0)) / (high[k] - low[k]), volume);
    const likely = ((densest[n] ?? (2 * n) / 2 ** n) * inner) / volumeOf(radius + leastPair / 2);
    return { density, share, capacity, likely: Math.min(likely, capacity) };
  };
}
