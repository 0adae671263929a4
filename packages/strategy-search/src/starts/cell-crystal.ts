import { CellCrystals } from "../lattice/commensurate.js";
import { hasPatterns } from "../lattice/patterns.js";
import { Seating } from "../lattice/seating.js";
import { prevailingGrain } from "../measures/grain.js";
import { crystalPace } from "../measures/pace.js";
import { tuning } from "../tuning.js";
import type { Start, StartSetting } from "./start.js";

/** Lays a crystal that closes on itself in a periodic cell. It may be squeezed, or have a few sites too few. */
export function cellCrystal({ press, random }: StartSetting): Start | undefined {
  const { soft, scales } = press;
  const { instance } = soft;
  const grain = instance.cell && prevailingGrain(instance);
  if (!grain || !hasPatterns(instance.dimension)) return undefined;
  const crystals = new CellCrystals(instance, grain);
  const seating = new Seating(instance, grain);
  return {
    weight: tuning.latticeWeight,
    pace: crystalPace(instance),
    *place() {
      const lacking = random.next() < 0.5 ? 0 : Math.round(0.05 * seating.sites * random.next() ** 2);
      const found = crystals.survey(seating.sites - lacking, tuning.latticeSqueeze * random.next(), random);
      const crystal = found[Math.floor(Math.min(found.length, 12) * random.next() ** 2)];
      soft.kernel.addWork(1e6);
      yield;
      const sites = crystal && crystals.sites(crystal);
      if (!sites?.length) return undefined;
      soft.load({ centers: seating.seat(sites, random), size: crystal.size });
      soft.jiggle(random, 0.02 * scales.length);
      return tuning.latticeFrom0 + (tuning.latticeFrom1 - tuning.latticeFrom0) * random.next();
    },
  };
}
