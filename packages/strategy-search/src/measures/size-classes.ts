import { type Instance, pow } from "@phipack/core";
import { hasLattices } from "../lattice/lattices.js";
import { mixtures } from "../tuning.js";
import { meanSpacing, type Spacing } from "./spacing.js";

/** Spheres that are enough alike to share a lattice. */
export interface SizeClass {
  /** In order of radius. */
  readonly spheres: readonly number[];
  /** For their mean reach. */
  readonly spacing: Spacing;
  /** How many of its spheres would have the volume of all classes. */
  readonly sites: number;
}

const { classes: limits, mostSites, segregation } = mixtures;

/** Groups of nearly equal radii. It stops as soon as there are too many. */
function groupByReach({ pairReach }: Instance, byRadius: Int32Array): number[][] {
  const groups: number[][] = [];
  for (const sphere of byRadius) {
    const last = groups.at(-1);
    if (last && pairReach[sphere] <= limits.width * pairReach[last[0]]) last.push(sphere);
    else if (groups.push([sphere]) > limits.most) break;
  }
  return groups;
}

/** The size classes, smallest first. There are none unless the spheres have a few sizes, each fit for a lattice. */
export function findSizeClasses(instance: Instance, byRadius: Int32Array): SizeClass[] {
  const { pairReach, dimension, count, cell } = instance;
  if (cell || !hasLattices(dimension)) return [];
  const groups = groupByReach(instance, byRadius);
  if (groups.length < 2 || groups.length > Math.min(limits.most, count / limits.leastMeanCount)) return [];
  const volumes = groups.map((spheres) => spheres.reduce((sum, i) => sum + pow(pairReach[i], dimension), 0));
  const total = volumes.reduce((sum, volume) => sum + volume);
  const classes = groups.map((spheres, at) => ({
    spheres,
    spacing: meanSpacing(instance, spheres),
    sites: Math.ceil((spheres.length * total) / volumes[at]),
  }));
  return classes.every(({ sites }) => sites <= Math.min(mostSites.each * count, mostSites.all)) ? classes : [];
}

/**
 * Whether the classes may pack better apart than mixed. Each border between crystals wastes room, so more classes must
 * be larger. One class with nearly all the volume is a single crystal with a few other spheres.
 */
export function isWorthSegregating(classes: readonly SizeClass[], dimension: number): boolean {
  const shares = classes.map(({ spheres, sites }) => spheres.length / sites);
  const borders = shares.filter((share) => share > segregation.leastShare).length - 1;
  if (borders < 1) return false;
  const least = pow(segregation.leastSide, dimension) * pow(borders, 1.5);
  const ordered = shares.reduce((sum, share, at) => sum + (classes[at].spheres.length >= least ? share : 0), 0);
  return ordered >= mixtures.dominantShare;
}

/** Whether the radii vary so widely and so evenly that no length of annealing makes a crystal or sorts them. */
export function isGlassy({ pairReach, count }: Instance): boolean {
  const mean = pairReach.reduce((sum, reach) => sum + reach) / count;
  const variance = pairReach.reduce((sum, reach) => sum + (reach - mean) ** 2, 0) / count;
  const sampled = new Set(pairReach.toSorted().filter((_, at) => at % Math.ceil(count / 100) === 0));
  return variance > (mixtures.glassy.deviation * mean) ** 2 && sampled.size >= mixtures.glassy.radii;
}
