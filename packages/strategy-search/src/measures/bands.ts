import { type Instance, pow } from "@phipack/core";
import { hasPatterns } from "../lattice/patterns.js";
import { tuning } from "../tuning.js";
import { type Grain, meanGrain } from "./grain.js";

/** Spheres that are enough alike to share a lattice. */
export interface Band {
  /** In order of radius. */
  readonly spheres: readonly number[];
  /** For their mean reach. */
  readonly grain: Grain;
  /** How many such spheres have the volume of all bands. */
  readonly sites: number;
}

/** Among more bands, or smaller ones, swaps sort the spheres better than lattices do. */
const mostBands = 12;
const leastMeanCount = 8;
/** A band's lattice is cut to the whole container. It may have so many sites for each sphere, and so many in all. */
const mostSites = { each: 16, all: 2.5e6 };

/** Stops at one group too many. */
function groupByReach({ pairReach }: Instance, byRadius: Int32Array): number[][] {
  const groups: number[][] = [];
  for (const sphere of byRadius) {
    const last = groups.at(-1);
    if (last && pairReach[sphere] <= tuning.bandWidth * pairReach[last[0]]) last.push(sphere);
    else if (groups.push([sphere]) > mostBands) break;
  }
  return groups;
}

/** The spheres in bands of radius, smallest first. There are none unless they are a few sizes, each fit for a lattice. */
export function findBands(instance: Instance, byRadius: Int32Array): Band[] {
  const { pairReach, dimension, count, cell } = instance;
  if (cell || !hasPatterns(dimension)) return [];
  const groups = groupByReach(instance, byRadius);
  if (groups.length < 2 || groups.length > Math.min(mostBands, count / leastMeanCount)) return [];
  const volumes = groups.map((spheres) => spheres.reduce((sum, i) => sum + pow(pairReach[i], dimension), 0));
  const total = volumes.reduce((sum, volume) => sum + volume);
  const bands = groups.map((spheres, at) => ({
    spheres,
    grain: meanGrain(instance, spheres),
    sites: Math.ceil((spheres.length * total) / volumes[at]),
  }));
  return bands.every(({ sites }) => sites <= Math.min(mostSites.each * count, mostSites.all)) ? bands : [];
}

/**
 * Whether the bands may pack better apart than mixed. Each border between two crystals wastes room, so the more bands
 * there are, the larger they must be. One band with nearly all the volume is a single crystal with a few odd spheres.
 */
export function isWorthParting(bands: readonly Band[], dimension: number): boolean {
  const shares = bands.map(({ spheres, sites }) => spheres.length / sites);
  const borders = shares.filter((share) => share > tuning.leastBandShare).length - 1;
  if (borders < 1) return false;
  const least = pow(tuning.leastBandSide, dimension) * pow(borders, 1.5);
  const ordered = shares.reduce((sum, share, at) => sum + (bands[at].spheres.length >= least ? share : 0), 0);
  return ordered >= tuning.prevailingShare;
}
