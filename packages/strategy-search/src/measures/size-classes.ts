import { type Instance, pow } from "@phipack/core";
import { hasLattices } from "../lattice/lattices.js";
import { tuning } from "../tuning.js";
import { meanSpacing, type Spacing } from "./spacing.js";

/** Spheres that are enough alike to share a lattice. */
export interface SizeClass {
  /** In order of radius. */
  readonly spheres: readonly number[];
  /** For their mean reach. */
  readonly spacing: Spacing;
  /** How many such spheres have the volume of all bands. */
  readonly sites: number;
}

/** Among more bands, or smaller ones, swaps sort the spheres better than lattices do. */
const mostClasses = 12;
const leastMeanCount = 8;
/** A band's lattice is cut to the whole container. It may have so many sites for each sphere, and so many in all. */
const mostSites = { each: 16, all: 2.5e6 };

/** Stops at one group too many. */
function groupByReach({ pairReach }: Instance, byRadius: Int32Array): number[][] {
  const groups: number[][] = [];
  for (const sphere of byRadius) {
    const last = groups.at(-1);
    if (last && pairReach[sphere] <= tuning.classWidth * pairReach[last[0]]) last.push(sphere);
    else if (groups.push([sphere]) > mostClasses) break;
  }
  return groups;
}

/** The spheres in bands of radius, smallest first. There are none unless they are a few sizes, each fit for a lattice. */
export function findSizeClasses(instance: Instance, byRadius: Int32Array): SizeClass[] {
  const { pairReach, dimension, count, cell } = instance;
  if (cell || !hasLattices(dimension)) return [];
  const groups = groupByReach(instance, byRadius);
  if (groups.length < 2 || groups.length > Math.min(mostClasses, count / leastMeanCount)) return [];
  const volumes = groups.map((spheres) => spheres.reduce((sum, i) => sum + pow(pairReach[i], dimension), 0));
  const total = volumes.reduce((sum, volume) => sum + volume);
  const sizeClasses = groups.map((spheres, at) => ({
    spheres,
    spacing: meanSpacing(instance, spheres),
    sites: Math.ceil((spheres.length * total) / volumes[at]),
  }));
  return sizeClasses.every(({ sites }) => sites <= Math.min(mostSites.each * count, mostSites.all)) ? sizeClasses : [];
}

/**
 * Whether the bands may pack better apart than mixed. Each border between two crystals wastes room, so the more bands
 * there are, the larger they must be. One band with nearly all the volume is a single crystal with a few odd spheres.
 */
export function isWorthSegregating(sizeClasses: readonly SizeClass[], dimension: number): boolean {
  const shares = sizeClasses.map(({ spheres, sites }) => spheres.length / sites);
  const borders = shares.filter((share) => share > tuning.leastClassShare).length - 1;
  if (borders < 1) return false;
  const least = pow(tuning.leastClassSide, dimension) * pow(borders, 1.5);
  const ordered = shares.reduce((sum, share, at) => sum + (sizeClasses[at].spheres.length >= least ? share : 0), 0);
  return ordered >= tuning.prevailingShare;
}
