import { type Filling, pow, type Random, type Stock } from "@phipack/core";
import { ballVolume } from "@phipack/geometry";
import type { Clock } from "../clock.js";

/** How many spheres there are of each item type. */
export type Counts = Int32Array;

/** The spheres on offer for one container, as a knapsack problem: each item type has a value and a volume. */
export interface Knapsack extends Stock {
  /** By item type: the volume of a sphere and its share of the clearance. */
  readonly volume: Float64Array;
  /** The container's volume. */
  readonly capacity: number;
  /** The item types, most valuable for their volume first. Of two that are about level, the larger comes first. */
  readonly ranked: readonly number[];
}

/** What every step of filling one container works with. */
export interface FillSetting {
  readonly knapsack: Knapsack;
  readonly random: Random;
  readonly clock: Clock;
}

export function createKnapsack(stock: Stock): Knapsack {
  const { pairReach, dimension, container } = stock.kinds;
  const volume = pairReach.map((reach) => ballVolume(dimension) * pow(reach, dimension));
  const merit = stock.value.map((value, type) => (value / volume[type]) * pow(pairReach[type], 0.05));
  const ranked = [...merit.keys()].sort((a, b) => merit[b] - merit[a] || a - b);
  return { ...stock, volume, capacity: container.volume(stock.size), ranked };
}

export function countsOf({ most }: Stock, kinds: Int32Array): Counts {
  const counts = new Int32Array(most.length);
  for (const type of kinds) counts[type]++;
  return counts;
}

/** The sum over the spheres of a figure that is given by item type. */
export function total(counts: Counts, figure: Float64Array): number {
  return figure.reduce((sum, one, type) => sum + one * counts[type], 0);
}

/** The value of a layout, or -1 if it lacks a sphere that is required. */
export function layoutValue(stock: Stock, { kinds }: Filling): number {
  const counts = countsOf(stock, kinds);
  return stock.least.some((least, type) => counts[type] < least) ? -1 : total(counts, stock.value);
}
