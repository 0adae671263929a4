// Gives the sites of a lattice to spheres that are not all of its size.
import { type Instance, pow, type Random } from "@phipack/core";
import type { Spacing } from "../measures/spacing.js";
import { posing } from "../tuning.js";

/** By sphere: how many sites it takes. A small one lies between sites and takes none, and a large one takes several. */
export function sitesTaken({ pairReach, dimension }: Instance, { apart }: Spacing): Int32Array {
  return Int32Array.from(pairReach, (reach) => {
    const ratio = (2 * reach) / apart;
    return ratio < posing.sites.none ? 0 : ratio < posing.sites.several ? 1 : Math.round(pow(ratio, dimension));
  });
}

/**
 * Centres for all spheres, from sites that are listed innermost first. Spheres of other sizes get the outermost, where
 * they disturb the lattice least. Spheres for which no site is left go beside the outer ones.
 */
export function assignSites(instance: Instance, spacing: Spacing, sites: Float64Array, random: Random): Float64Array {
  const takes = sitesTaken(instance, spacing);
  const { count, dimension: n, pairReach } = instance;
  const centers = new Float64Array(count * n);
  const all = sites.length / n;
  let free = [...new Array(all).keys()];
  const put = (sphere: number, site: number): void => centers.set(sites.subarray(site * n, site * n + n), sphere * n);

  for (const sphere of [...takes.keys()].filter((i) => takes[i] > 1 && free.length > 0)) {
    const outer = free[free.length - 1 - random.integer(Math.min(free.length, 3 * takes[sphere]))];
    const squared = new Float64Array(all);
    for (let at = 0; at < sites.length; at++) {
      squared[Math.floor(at / n)] += (sites[at] - sites[outer * n + (at % n)]) ** 2;
    }
    const taken = new Set(free.toSorted((a, b) => squared[a] - squared[b]).slice(0, takes[sphere]));
    for (const site of taken) for (let k = 0; k < n; k++) centers[sphere * n + k] += sites[site * n + k] / taken.size;
    free = free.filter((site) => !taken.has(site));
  }

  const isOdd = (i: number): number => Number(2 * pairReach[i] < posing.sites.odd * spacing.apart);
  const order = Float64Array.from(takes, (_, i) => isOdd(i) + random.next());
  const single = [...takes.keys()].filter((i) => takes[i] === 1).sort((a, b) => order[a] - order[b]);
  while (free.length > single.length) free.splice(free.length - 1 - random.integer(Math.ceil(free.length / 4)), 1);
  for (const [at, site] of free.entries()) put(single[at], site);
  for (const sphere of [...single.slice(free.length), ...[...takes.keys()].filter((i) => takes[i] === 0)]) {
    put(sphere, all - 1 - Math.floor(all * random.next() ** 2));
    for (let k = 0; k < n; k++) centers[sphere * n + k] += (0.5 * spacing.apart * random.normal()) / Math.sqrt(n);
  }
  return centers;
}
