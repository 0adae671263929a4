// Constructive heuristics: lattices with a site as wide as the largest sphere for each, which are feasible as they are
// laid and so cost no relaxation.
import type { Random } from "@phipack/core";
import { PeriodicCrystals } from "../lattice/commensurate.js";
import { type Candidate, searchFor } from "../lattice/lattice-search.js";
import { hasLattices } from "../lattice/lattices.js";
import { dominantSpacing, spacingFor } from "../measures/spacing.js";
import type { Phase } from "../phase.js";
import type { Best } from "../phases/best.js";
import { offerPlaced } from "../phases/separate.js";
import type { SoftSystem } from "../soft/system.js";

/** One lattice for all spheres. Rows from wall to wall are all tried, and other poses until the given time. */
export function* constructLattice(system: SoftSystem, best: Best, random: Random, until: number): Phase {
  const { instance } = system.soft;
  const { count, pairReach, lowerBound } = instance;
  const spacing = spacingFor(instance, [...pairReach.keys()]);
  const lattices = searchFor(system.soft, spacing, count, random, system.scales.jammedSize);
  const { safe, tight } = lattices.bestRows(count);
  function* offer(candidate: Candidate | undefined): Phase {
    const packing = candidate && candidate.size < best.size && lattices.packing(candidate, count);
    if (!packing) return;
    const size = Math.max(packing.size, Math.min(candidate.laidAt, lowerBound));
    yield* offerPlaced(system, best, { ...packing, size });
  }

  yield* offer(safe);
  yield* offer(tight);
  lattices.lookNear(best.size);
  for (const candidate of lattices.search(count, () => system.clock.now() >= until)) {
    yield* offer(candidate);
    yield;
  }
}

/** The same in a periodic cell. */
export function* constructPeriodic(system: SoftSystem, best: Best, random: Random): Phase {
  const { instance } = system.soft;
  const { cell, count, dimension, pairReach, size } = instance;
  if (!cell || !dominantSpacing(instance) || !hasLattices(dimension)) return;
  const spacing = spacingFor(instance, [...pairReach.keys()]);
  const hasWidth = size !== undefined || cell.fixed.some((length) => length > 0);
  for (const tight of hasWidth ? [false, true] : [false]) {
    const crystals = new PeriodicCrystals(instance, spacing, tight);
    const [crystal] = crystals.find(count, 0, random);
    yield;
    if (!crystal || crystal.size >= best.size) continue;
    const centers = crystals.sites(crystal).slice(0, count * dimension);
    if (centers.length === count * dimension) yield* offerPlaced(system, best, { centers, size: crystal.size, tight });
  }
}
