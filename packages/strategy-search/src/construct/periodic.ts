import type { Random } from "@phipack/core";
import { PeriodicCrystals } from "../lattice/commensurate.js";
import { hasLattices } from "../lattice/lattices.js";
import { dominantSpacing, spacingFor } from "../measures/spacing.js";
import type { Phase } from "../phase.js";
import type { Best } from "../phases/best.js";
import { keepIfFeasible } from "../phases/separate.js";
import type { SoftSystem } from "../soft/system.js";

/** The layouts that could be made by hand in a periodic cell, with a site as wide as the largest sphere for each. */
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
    if (centers.length < count * dimension) continue;
    if (tight) yield { centers, size: crystal.size, tight };
    else {
      system.soft.load({ centers, size: crystal.size });
      yield* keepIfFeasible(system, best);
    }
  }
}
