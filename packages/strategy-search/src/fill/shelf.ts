import { type Filling, pow, type Stock } from "@phipack/core";
import { ballVolume } from "@phipack/geometry";

/** How many spheres there are of each kind. */
export type Counts = Int32Array;

/** A stock, with what follows from it. */
export interface Shelf extends Stock {
  /** By kind: the volume of a sphere and its share of the clearance. */
  readonly volume: Float64Array;
  /** The container's. */
  readonly room: number;
  /** The kinds, most valuable for their volume first. Of two that are about level, the larger comes first. */
  readonly ranked: readonly number[];
}

export function createShelf(stock: Stock): Shelf {
  const { pairReach, dimension, container } = stock.kinds;
  const volume = pairReach.map((reach) => ballVolume(dimension) * pow(reach, dimension));
  const merit = stock.value.map((value, kind) => (value / volume[kind]) * pow(pairReach[kind], 0.05));
  const ranked = [...merit.keys()].sort((a, b) => merit[b] - merit[a] || a - b);
  return { ...stock, volume, room: container.volume(stock.size), ranked };
}

export function countsOf({ most }: Stock, kinds: Int32Array): Counts {
  const counts = new Int32Array(most.length);
  for (const kind of kinds) counts[kind]++;
  return counts;
}

/** Each kind as often as it is counted. */
export function listOf(counts: Counts): Int32Array {
  const list = new Int32Array(counts.reduce((sum, count) => sum + count, 0));
  for (let kind = 0, at = 0; kind < counts.length; at += counts[kind++]) list.fill(kind, at, at + counts[kind]);
  return list;
}

/** The sum over the spheres of a figure that is given by kind. */
export function total(counts: Counts, figure: Float64Array): number {
  return figure.reduce((sum, one, kind) => sum + one * counts[kind], 0);
}

/** The value of a filling, or -1 if it lacks a sphere that is required. */
export function worthOf(stock: Stock, { kinds }: Filling): number {
  const counts = countsOf(stock, kinds);
  return stock.least.some((least, kind) => counts[kind] < least) ? -1 : total(counts, stock.value);
}
