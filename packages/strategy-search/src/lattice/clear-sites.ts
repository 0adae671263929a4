import { NeighborSearch } from "@phipack/geometry";

/**
 * Of these centres the first so many are spheres in place, and the others are sites. Returns the sites that no such
 * sphere reaches, numbered from 0, and the work that it took.
 */
export function clearSites(
  centers: Float64Array,
  reach: Float64Array,
  placed: number,
  dimension: number,
  periods?: Float64Array,
): { readonly clear: number[]; readonly work: number } {
  const isTaken = new Uint8Array(reach.length - placed);
  if (placed === 0) return { clear: [...isTaken.keys()], work: 0 };
  const search = new NeighborSearch(dimension);
  const found = search.find(centers, reach, periods);
  for (let at = 0; at < 2 * found; at++) {
    if (search.pairs[at ^ 1] < placed && search.pairs[at] >= placed) isTaken[search.pairs[at] - placed] = 1;
  }
  return { clear: [...isTaken.keys()].filter((site) => !isTaken[site]), work: 10 * dimension * (reach.length + found) };
}
