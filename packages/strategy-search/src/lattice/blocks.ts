import type { Packing } from "@phipack/core";
import { concat, gather } from "@phipack/geometry/internal";
import type { SoftPacking } from "../kernel/soft-packing.js";
import type { SizeClass } from "../measures/size-classes.js";
import type { Work } from "../phase.js";
import { clearSites } from "./clear-sites.js";
import type { LatticeSearch } from "./lattice-search.js";

/** How the size classes share a container. */
export interface BlockPlan {
  /** Whether the smallest spheres are laid first. */
  readonly isRising: boolean;
  /** Whether a class takes its lowest sites, and not its innermost. */
  readonly isLayered: boolean;
  /** By this share of its reach, a site may overlap the classes that were laid before. */
  readonly slack: number;
  /** Draws the share by which a class's spheres are nearer than they may be. */
  squeeze(): number;
  searchOf(sizeClass: SizeClass): LatticeSearch;
}

/** How often a lattice is enlarged when too few of its sites are clear. */
const mostCuts = 6;

/** Lays each size class in a lattice of its own, in the room that the others have left. */
export function* layBlocks(soft: SoftPacking, classes: SizeClass[], plan: BlockPlan): Work<Packing | undefined> {
  const { count, dimension: n, pairReach } = soft.instance;
  const centers = new Float64Array(count * n);
  const placed: number[] = [];
  let size = 0;
  for (const sizeClass of plan.isRising ? classes : classes.toReversed()) {
    const { spheres, spacing } = sizeClass;
    const squeeze = plan.squeeze();
    let sites: Float64Array[] = [];
    for (let wanted = sizeClass.sites, cuts = 0; sites.length < spheres.length; cuts++) {
      if (cuts === mostCuts) return undefined;
      yield;
      const search = plan.searchOf(sizeClass);
      const crystal = search.packing(search.quickCandidate(wanted, squeeze), wanted);
      if (!crystal) return undefined;
      const siteReach = new Float64Array(wanted).fill((spacing.apart / 2) * (1 - plan.slack));
      const reach = concat(gather(pairReach, 1, placed), siteReach);
      const { clear, work } = clearSites(concat(gather(centers, n, placed), crystal.centers), reach, placed.length, n);
      soft.kernel.addWork(work);
      sites = clear.map((site) => crystal.centers.subarray(site * n, site * n + n));
      if (sites.length >= spheres.length) size = Math.max(size, crystal.size);
      wanted += Math.ceil((spheres.length - sites.length) * (1 + cuts / 2));
    }
    if (plan.isLayered) sites.sort((a, b) => a[n - 1] - b[n - 1]);
    for (const [at, sphere] of (plan.isRising ? spheres : spheres.toReversed()).entries()) {
      centers.set(sites[at], sphere * n);
      placed.push(sphere);
    }
  }
  return { centers, size };
}
