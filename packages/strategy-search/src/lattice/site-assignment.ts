import { type Instance, pow, type Random } from "@phipack/core";
import type { Spacing } from "../measures/spacing.js";

/** Gives the sites of a lattice to spheres that are not all of its size. */
export class SiteAssignment {
  /** How many sites they take. */
  readonly sites: number;
  /** By sphere. A small one lies between sites and takes none, and a large one takes several. */
  private readonly takes: Int32Array;
  private readonly instance: Instance;
  private readonly spacing: Spacing;

  constructor(instance: Instance, spacing: Spacing) {
    this.instance = instance;
    this.spacing = spacing;
    this.takes = Int32Array.from(instance.pairReach, (reach) => {
      const ratio = (2 * reach) / spacing.apart;
      return ratio < 0.5 ? 0 : ratio < 1.2 ? 1 : Math.round(pow(ratio, instance.dimension));
    });
    this.sites = this.takes.reduce((sum, one) => sum + one, 0);
  }

  /**
   * Centres for all spheres, from sites that are listed innermost first. The odd spheres get the outermost, where they
   * disturb the lattice least. Spheres for which no site is left go beside the outer ones.
   */
  assign(sites: Float64Array, random: Random): Float64Array {
    const { takes, spacing } = this;
    const { count, dimension: n, pairReach } = this.instance;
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

    const isOdd = (i: number): number => Number(2 * pairReach[i] < 0.85 * spacing.apart);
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
}
