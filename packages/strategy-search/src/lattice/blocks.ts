import type { Instance, Packing, Random } from "@phipack/core";
import type { Band } from "../measures/bands.js";
import type { Work } from "../phase.js";
import { clearSites } from "./clear-sites.js";
import { Survey, type SurveySetting } from "./survey.js";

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
export class BlockLayer {
  private readonly surveys = new Map<Band, Survey>();
  private readonly instance: Instance;
  private readonly bands: readonly Band[];
  private readonly setting: { readonly size: number; readonly random: Random } & Pick<SurveySetting, "addWork">;

  constructor(instance: Instance, bands: readonly Band[], setting: BlockLayer["setting"]) {
    this.instance = instance;
    this.bands = bands;
    this.setting = setting;
  }

  *lay(plan: BlockPlan): Work<Packing | undefined> {
    const { count, dimension: n } = this.instance;
    const centers = new Float64Array(count * n);
    const placed: number[] = [];
    let size = 0;
    for (const band of plan.isRising ? this.bands : this.bands.toReversed()) {
      const block = yield* this.findBlock(band, plan, placed, centers);
      if (!block) return undefined;
      for (const [at, sphere] of (plan.isRising ? band.spheres : band.spheres.toReversed()).entries()) {
        centers.set(block.sites[at], sphere * n);
        placed.push(sphere);
      }
      size = Math.max(size, block.size);
    }
    return { centers, size };
  }

  /** Enough sites for a band that are clear of the spheres in place, in the order in which it takes them. */
  private *findBlock(
    band: Band,
    plan: BlockPlan,
    placed: readonly number[],
    centers: Float64Array,
  ): Work<{ sites: Float64Array[]; size: number } | undefined> {
    const { dimension: n, pairReach } = this.instance;
    const squeeze = plan.squeeze();
    for (let wanted = band.sites, cuts = 0; cuts < mostCuts; cuts++) {
      yield;
      const lattice = this.cut(band, wanted, squeeze);
      if (!lattice) return undefined;
      const all = new Float64Array(placed.length * n + lattice.centers.length);
      for (const [at, i] of placed.entries()) all.set(centers.subarray(i * n, i * n + n), at * n);
      all.set(lattice.centers, placed.length * n);
      const reach = new Float64Array(all.length / n).fill((band.grain.apart / 2) * (1 - plan.slack));
      reach.set(placed.map((i) => pairReach[i]));
      const { clear, work } = clearSites(all, reach, placed.length, n);
      this.setting.addWork(work);
      const lack = band.spheres.length - clear.length;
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
  private cut(band: Band, count: number, squeeze: number): Packing | undefined {
    const { container } = this.instance;
    const survey =
      this.surveys.get(band) ??
      new Survey({ ...this.setting, container, grain: band.grain, count: band.sites, isFixed: false });
    this.surveys.set(band, survey);
    const candidate =
      (survey.isBoxy && survey.rows(count, squeeze, 1)[0]) || survey.try(survey.plainPose(), count, squeeze, Infinity);
    const centers = candidate.size < Infinity && survey.sites(candidate, count);
    return centers ? { centers, size: candidate.size } : undefined;
  }
}
