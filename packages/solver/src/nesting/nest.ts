// Between a layout, which lists every item, and its outermost items with what is nested in them.
import type { ItemType, Layout } from "@phipack/core/internal";
import { NeighborSearch, nearestOffset } from "@phipack/geometry";
import { gather, wrapCenters } from "@phipack/geometry/internal";

export interface NestedItem {
  readonly type: number;
  /** From the centre of the ring that holds it, or in the bin. */
  readonly x: number;
  readonly y: number;
  readonly nest: Nest | undefined;
}

/** What lies in one ring. */
export interface Nest {
  readonly items: readonly NestedItem[];
  /** Whether they have no margin. */
  readonly isTight: boolean;
}

type Items = Pick<Layout, "itemTypes" | "centers">;
type Rings = readonly Pick<ItemType, "radius" | "hole">[];

/** Whether any items have no margin, at any depth. */
export const isTight = (nest: Nest | undefined): boolean =>
  nest !== undefined && (nest.isTight || nest.items.some((item) => isTight(item.nest)));

/** Rounds to fifteen digits at the scale of a ring's coordinates. Such decimals have exact sums, which a double gives back. */
export function rounderAt(x: number, y: number, radius: number): (length: number) => number {
  const places = 15 - Math.ceil(Math.log10(Math.max(Math.abs(x), Math.abs(y)) + radius));
  return (length) => (places >= 0 && places <= 100 ? Number(length.toFixed(places)) : length);
}

/** Lists the items and all that is nested in them. */
export function flatten(outermost: readonly NestedItem[], itemTypes: Rings, periods: Float64Array | undefined): Items {
  const [types, centers]: number[][] = [[], []];
  for (const outer of outermost) {
    // Every ring around a tight nest is rounded with it, as it may fit the next one exactly.
    const short = isTight(outer.nest) ? rounderAt(outer.x, outer.y, itemTypes[outer.type].radius) : Number;
    const add = ({ type, nest }: NestedItem, x: number, y: number): void => {
      types.push(type);
      centers.push(x, y);
      for (const item of nest?.items ?? []) add(item, short(x + item.x), short(y + item.y));
    };
    add(outer, short(outer.x), short(outer.y));
  }
  const flat = Float64Array.from(centers);
  wrapCenters(flat, periods);
  return { itemTypes: Int32Array.from(types), centers: flat };
}

/** For each item, the place in the layout of the innermost ring that holds it, or −1. */
export function findRings(
  { itemTypes: types, centers }: Items,
  itemTypes: Rings,
  periods: Float64Array | undefined,
): Int32Array {
  const rings = new Int32Array(types.length).fill(-1);
  const search = new NeighborSearch(2);
  const found = search.find(
    centers,
    Float64Array.from(types, (type) => 0.999 * itemTypes[type].radius),
    periods,
  );
  const offset = new Float64Array(2);
  const radiusOf = (i: number): number => itemTypes[types[i]].radius;
  for (let at = 0; at < 2 * found; at += 2) {
    const [inner, ring] = [search.pairs[at], search.pairs[at + 1]].sort((a, b) => radiusOf(a) - radiusOf(b));
    const reach = Math.sqrt(nearestOffset(centers, inner, ring, periods, offset)) + radiusOf(inner);
    const isInside = reach <= itemTypes[types[ring]].hole * (1 + 1e-9);
    if (isInside && (rings[inner] < 0 || radiusOf(ring) < radiusOf(rings[inner]))) rings[inner] = ring;
  }
  return rings;
}

/** The layout of those items that lie in no ring. */
export function outermostOf(layout: Layout, itemTypes: Rings, periods: Float64Array | undefined): Layout {
  const rings = findRings(layout, itemTypes, periods);
  const places = Int32Array.from(rings.keys()).filter((i) => rings[i] < 0);
  return { ...layout, itemTypes: places.map((i) => layout.itemTypes[i]), centers: gather(layout.centers, 2, places) };
}
