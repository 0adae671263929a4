import { PeriodicCrystals } from "../lattice/commensurate.js";
import { hasLattices } from "../lattice/lattices.js";
import { SiteAssignment } from "../lattice/site-assignment.js";
import { crystalProtocol } from "../measures/protocol.js";
import { dominantSpacing } from "../measures/spacing.js";
import { tuning } from "../tuning.js";
import type { Start, StartSetting } from "./start.js";

/** Lays a crystal that closes on itself in a periodic cell. It may be squeezed, or have a few sites too few. */
export function periodicCrystal({ system, random }: StartSetting): Start | undefined {
  const { soft, scales } = system;
  const { instance } = soft;
  const spacing = instance.cell && dominantSpacing(instance);
  if (!spacing || !hasLattices(instance.dimension)) return undefined;
  const crystals = new PeriodicCrystals(instance, spacing);
  const assignment = new SiteAssignment(instance, spacing);
  return {
    weight: tuning.latticeWeight,
    protocol: crystalProtocol(instance),
    *place() {
      const lacking = random.next() < 0.5 ? 0 : Math.round(0.05 * assignment.sites * random.next() ** 2);
      const found = crystals.find(assignment.sites - lacking, tuning.latticeSqueeze * random.next(), random);
      const crystal = found[Math.floor(Math.min(found.length, 12) * random.next() ** 2)];
      soft.kernel.addWork(1e6);
      yield;
      const sites = crystal && crystals.sites(crystal);
      if (!sites?.length) return undefined;
      soft.load({ centers: assignment.assign(sites, random), size: crystal.size });
      soft.jiggle(random, 0.02 * scales.length);
      return tuning.latticeFrom0 + (tuning.latticeFrom1 - tuning.latticeFrom0) * random.next();
    },
  };
}
