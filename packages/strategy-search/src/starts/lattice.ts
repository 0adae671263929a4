import { PeriodicCrystals } from "../lattice/commensurate.js";
import type { Candidate } from "../lattice/lattice-search.js";
import { hasLattices } from "../lattice/lattices.js";
import { assignSites, sitesTaken } from "../lattice/site-assignment.js";
import { crystalProtocol, isTiny } from "../measures/protocol.js";
import type { Work } from "../phase.js";
import { linear, starting } from "../tuning.js";
import { screening, type Trial } from "./screening.js";
import type { Start, StartSetting } from "./start.js";

const { weight, from, squeeze: mostSqueeze, climb, jiggle } = starting.lattice;

/**
 * Cuts lattices to the container, relaxes each a little, and goes on with the best. They are squeezed by up to a few
 * percent, so that rows buckle, and may have a few sites too many or too few.
 */
export function lattice({ system, spacing, lattices, random }: StartSetting): Start | undefined {
  const { instance } = system.soft;
  if (!spacing || !lattices || isTiny(instance)) return undefined;
  const wanted = sitesTaken(instance, spacing).reduce((sum, one) => sum + one);
  const odds = starting.latticeOdds;

  const choose = (count: number): Candidate => {
    const squeeze = random.next() < odds.unsqueezed ? 0 : mostSqueeze * random.next() ** 2;
    if (lattices.isBoxy && random.next() < odds.rows) {
      const rows = lattices.rows(count, squeeze, 1 + Math.floor(8 * random.next() ** 2));
      if (rows.length > 0) return rows[random.integer(rows.length)];
    }
    return lattices.climbFromRandom(count, squeeze, Math.exp(climb * random.next()));
  };

  const draw = function* (): Work<Trial | undefined> {
    const more = random.next() < odds.exact ? 0 : 0.1 * Math.sqrt(wanted) * random.normal() + random.normal();
    const count = Math.max(1, wanted + Math.round(more));
    const candidate = choose(count);
    yield;
    const sites = lattices.packing(candidate, count);
    return sites && { ...candidate, centers: assignSites(instance, spacing, sites.centers, random) };
  };

  const place = screening(system, random, draw, (size) => lattices.lookNear(size));
  return { weight, protocol: crystalProtocol(instance), place };
}

/** Lays a crystal that is commensurate with a periodic cell. It may be squeezed, or have a few sites too few. */
export function periodicCrystal({ system, spacing, random }: StartSetting): Start | undefined {
  const { soft, scales } = system;
  const { instance } = soft;
  if (!instance.cell || !spacing || !hasLattices(instance.dimension)) return undefined;
  const crystals = new PeriodicCrystals(instance, spacing);
  const wanted = sitesTaken(instance, spacing).reduce((sum, one) => sum + one);
  const { choices, exact, lacking } = starting.periodic;
  return {
    weight,
    protocol: crystalProtocol(instance),
    *place() {
      const fewer = random.next() < exact ? 0 : Math.round(lacking * wanted * random.next() ** 2);
      const found = crystals.find(wanted - fewer, mostSqueeze * random.next(), random);
      const crystal = found[Math.floor(Math.min(found.length, choices) * random.next() ** 2)];
      soft.kernel.addWork(1e6);
      yield;
      const sites = crystal && crystals.sites(crystal);
      if (!sites?.length) return undefined;
      soft.load({ centers: assignSites(instance, spacing, sites, random), size: crystal.size });
      soft.jiggle(random, jiggle * scales.length);
      return linear(from, random.next());
    },
  };
}
