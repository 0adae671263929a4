import type { Instance, Packing, Random } from "@phipack/core";
import type { SizeClass } from "../measures/size-classes.js";
import type { Work } from "../phase.js";
import { clearSites } from "./clear-sites.js";
import { LatticeSearch, type LatticeSearchSetting } from "./lattice-search.js";

/** How the bands share a container. */
export interface BlockPlan {
  /** Whether the smallest spheres are laid first. */
  readonly isRising: boolean;
  /** Whether a band takes its lowest sites, and not its innermost. */
  readonly isLayered: boolean;
  /** By this share of its reach, a site may overlap the bands that were laid before. */
  readonly slack: number;
  /** Draws the share by which a band's spheres are nearer than they may be. */
  squeeze(): number;
}

/** How often a lattice is enlarged when too few of its sites are clear. */
const mostCuts = 6;

/** Lays each band in a lattice of its own, in the room that the others have left. */
export class BlockBuilder {
  private readonly searches = new Map<SizeClass, LatticeSearch>();
  private readonly instance: Instance;
  private readonly sizeClasses: readonly SizeClass[];
  private readonly setting: { readonly size: number; readonly random: Random } & Pick<LatticeSearchSetting, "addWork">;

  constructor(instance: Instance, sizeClasses: readonly SizeClass[], setting: BlockBuilder["setting"]) {
    this.instance = instance;
    this.sizeClasses = sizeClasses;
    this.setting = setting;
  }

  *lay(plan: BlockPlan): Work<Packing | undefined> {
    const { count, dimension: n } = this.instance;
    const centers = new Float64Array(count * n);
    const placed: number[] = [];
    let size = 0;
    for (const sizeClass of plan.isRising ? this.sizeClasses : this.sizeClasses.toReversed()) {
      const block = yield* this.findBlock(sizeClass, plan, placed, centers);
      if (!block) return undefined;
      for (const [at, sphere] of (plan.isRising ? sizeClass.spheres : sizeClass.spheres.toReversed()).entries()) {
        centers.set(block.sites[at], sphere * n);
        placed.push(sphere);
      }
      size = Math.max(size, block.size);
    }
    return { centers, size };
  }

  /** Enough sites for a band that are clear of the spheres in place, in the order in which it takes them. */
  private *findBlock(
    sizeClass: SizeClass,
    plan: BlockPlan,
    placed: readonly number[],
    centers: Float64Array,
  ): Work<{ sites: Float64Array[]; size: number } | undefined> {
    const { dimension: n, pairReach } = this.instance;
    const squeeze = plan.squeeze();
    for (let wanted = sizeClass.sites, cuts = 0; cuts < mostCuts; cuts++) {
      yield;
      const lattice = this.cut(sizeClass, wanted, squeeze);
      if (!lattice) return undefined;
      const all = new Float64Array(placed.length * n + lattice.centers.length);
      for (const [at, i] of placed.entries()) all.set(centers.subarray(i * n, i * n + n), at * n);
      all.set(lattice.centers, placed.length * n);
      const reach = new Float64Array(all.length / n).fill((sizeClass.spacing.apart / 2) * (1 - plan.slack));
      reach.set(placed.map((i) => pairReach[i]));
      const { clear, work } = clearSites(all, reach, placed.length, n);
      this.setting.addWork(work);
      const lack = sizeClass.spheres.length - clear.length;
      if (lack <= 0) {
        const sites = clear.map((site) => lattice.centers.subarray(site * n, site * n + n));
        if (plan.isLayered) sites.sort((a, b) => a[n - 1] - b[n - 1]);
        return { sites, size: lattice.size };
      }
      wanted += Math.ceil(lack * (1 + cuts / 2));
    }
    return undefined;
  }

  /** So many sites of a band's lattice, the innermost first. */
  private cut(sizeClass: SizeClass, count: number, squeeze: number): Packing | undefined {
    const { container } = this.instance;
    const search =
      this.searches.get(sizeClass) ??
      new LatticeSearch({
        ...this.setting,
        container,
        spacing: sizeClass.spacing,
        count: sizeClass.sites,
        isFixed: false,
      });
    this.searches.set(sizeClass, search);
    const candidate =
      (search.isBoxy && search.rows(count, squeeze, 1)[0]) ||
      search.try(search.alignedPose(), count, squeeze, Infinity);
    const centers = candidate.size < Infinity && search.sites(candidate, count);
    return centers ? { centers, size: candidate.size } : undefined;
  }
}
