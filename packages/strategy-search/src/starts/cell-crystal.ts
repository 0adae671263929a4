import { CellCrystals, type Commensurate } from "../lattice/commensurate.js";
import { patternsOf } from "../lattice/patterns.js";
import { Seating } from "../lattice/seating.js";
import { prevailingGrain } from "../measures/grain.js";
import { crystalPace } from "../measures/pace.js";
import { sealAsItIs } from "../phases/seal.js";
import { tuning } from "../tuning.js";
import type { Start, StartSetting } from "./start.js";

/**
 * Lays a crystal that closes on itself in a periodic cell. The first is the best that is feasible as it lies. Later ones
 * may be squeezed, or have a few sites too few.
 */
export function cellCrystal({ press, best, random }: StartSetting): Start | undefined {
  const { soft, scales } = press;
  const { instance } = soft;
  const grain = instance.cell && prevailingGrain(instance);
  if (!grain || patternsOf(instance.dimension).length === 0) return undefined;
  const crystals = new CellCrystals(instance, grain);
  const seating = new Seating(instance, grain);
  let isFirst = true;

  const choose = (): Commensurate | undefined => {
    soft.kernel.addWork(1e6);
    if (isFirst) return crystals.survey(seating.sites, 0, random)[0];
    const lacking = random.next() < 0.5 ? 0 : Math.round(0.05 * seating.sites * random.next() ** 2);
    const found = crystals.survey(seating.sites - lacking, tuning.latticeSqueeze * random.next(), random);
    return found[Math.floor(Math.min(found.length, 12) * random.next() ** 2)];
  };

  return {
    weight: tuning.latticeWeight,
    pace: crystalPace(instance),
    *place() {
      const crystal = choose();
      const isPlain = isFirst;
      isFirst = false;
      yield;
      const sites = crystal && crystals.sites(crystal);
      if (!sites?.length || !crystal) return undefined;
      const packing = { centers: seating.seat(sites, random), size: crystal.size };
      if (isPlain) {
        soft.load(packing);
        yield* sealAsItIs(press, best);
      }
      soft.load(packing);
      soft.jiggle(random, 0.02 * scales.length);
      return tuning.latticeFrom0 + (tuning.latticeFrom1 - tuning.latticeFrom0) * random.next();
    },
  };
}
