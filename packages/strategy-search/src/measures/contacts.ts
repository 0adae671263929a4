import type { Instance, Packing } from "@phipack/core";
import { NeighborSearch, periodsAt } from "@phipack/geometry";
import { pooling } from "../tuning.js";

/** The pairs of a layout that touch or nearly, each with a weight. The weights sum to 1. */
export type Contacts = ReadonlyMap<number, number>;

/** Returns a function that lists a layout's contacts. Those of large spheres weigh most, as they decide its structure. */
export function createContactLister(instance: Instance, length: number): (packing: Packing) => Contacts {
  const { pairReach, count, dimension, cell } = instance;
  const reach = pairReach.map((own) => own + (pooling.contactGap * length) / 2);
  const search = new NeighborSearch(dimension);
  return ({ centers, size }) => {
    const contacts = new Map<number, number>();
    let total = 0;
    for (let at = 2 * search.find(centers, reach, periodsAt(cell, size)) - 2; at >= 0; at -= 2) {
      const [i, j] = [search.pairs[at], search.pairs[at + 1]];
      const weight = (pairReach[i] * pairReach[j]) ** 2;
      contacts.set(Math.min(i, j) * count + Math.max(i, j), weight);
      total += weight;
    }
    for (const [pair, weight] of contacts) contacts.set(pair, weight / total);
    return contacts;
  };
}

/** The share of their contacts that two layouts have in common. It is the same however either is turned or mirrored. */
export function likeness(first: Contacts, second: Contacts): number {
  let shared = 0;
  for (const [pair, weight] of first) shared += Math.min(weight, second.get(pair) ?? 0);
  return shared;
}
