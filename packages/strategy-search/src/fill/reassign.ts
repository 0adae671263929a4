import type { Filling } from "@phipack/core";
import { listOf } from "@phipack/core/internal";
import { insert } from "../holes/insert.js";
import { subLayout } from "../holes/layouts.js";
import type { Work } from "../phase.js";
import type { Counts, FillSetting } from "./knapsack.js";

/**
 * Turns a layout into one of other spheres, which may overlap. Rank for rank from the largest, the new ones take the
 * places of the old, so each place changes as little as it can, and only the smallest need a hole or leave one.
 */
export function* reassign({ knapsack, random, clock }: FillSetting, from: Filling, counts: Counts): Work<Filling> {
  const { pairReach } = knapsack.kinds;
  const byReach = (a: number, b: number): number => pairReach[b] - pairReach[a] || a - b;
  const wanted = listOf(counts).sort(byReach);
  const luck = Float64Array.from(from.kinds, () => random.next());
  const byOccupant = (a: number, b: number): number => byReach(from.kinds[a], from.kinds[b]) || luck[a] - luck[b];
  const places = [...from.kinds.keys()].sort(byOccupant).slice(0, wanted.length);
  const kept = { centers: subLayout(from, places).centers, kinds: wanted.slice(0, places.length) };
  return yield* insert(knapsack, kept, wanted.slice(places.length), random, clock);
}
