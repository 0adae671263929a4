import type { Random } from "@phipack/core";
import { CellCrystals } from "../lattice/commensurate.js";
import { hasPatterns } from "../lattice/patterns.js";
import { grainFor, prevailingGrain } from "../measures/grain.js";
import type { Phase } from "../phase.js";
import type { Best } from "../phases/best.js";
import { sealAsItIs } from "../phases/seal.js";
import type { Press } from "../soft/press.js";

/** The layouts that could be made by hand in a periodic cell, with a site as wide as the largest sphere for each. */
export function* plainCrystal(press: Press, best: Best, random: Random): Phase {
  const { instance } = press.soft;
  const { cell, count, dimension, pairReach, size } = instance;
  if (!cell || !prevailingGrain(instance) || !hasPatterns(dimension)) return;
  const grain = grainFor(instance, [...pairReach.keys()]);
  const hasWidth = size !== undefined || cell.fixed.some((length) => length > 0);
  for (const tight of hasWidth ? [false, true] : [false]) {
    const crystals = new CellCrystals(instance, grain, tight);
    const [crystal] = crystals.survey(count, 0, random);
    yield;
    if (!crystal || crystal.size >= best.size) continue;
    const centers = crystals.sites(crystal).slice(0, count * dimension);
    if (centers.length < count * dimension) continue;
    if (tight) yield { centers, size: crystal.size, tight };
    else {
      press.soft.load({ centers, size: crystal.size });
      yield* sealAsItIs(press, best);
    }
  }
}
