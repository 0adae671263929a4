import type { Candidate } from "../lattice/lattice-search.js";
import { SiteAssignment } from "../lattice/site-assignment.js";
import { crystalProtocol, isTiny } from "../measures/protocol.js";
import type { Work } from "../phase.js";
import { tuning } from "../tuning.js";
import { Screening, type TrialCrystal } from "./screening.js";
import type { Start, StartSetting } from "./start.js";

/**
 * Cuts lattices to the container, relaxes each a little, and goes on with the best. They are squeezed by up to a few
 * percent, so that rows buckle, and may have a few sites too many or too few.
 */
export function lattice({ system, crystals, random }: StartSetting): Start | undefined {
  const { instance } = system.soft;
  if (!crystals || isTiny(instance)) return undefined;
  const { spacing, lattices } = crystals;
  const assignment = new SiteAssignment(instance, spacing);
  const screening = new Screening(system, random);

  const choose = (count: number): Candidate => {
    const squeeze = random.next() < 0.3 ? 0 : tuning.latticeSqueeze * random.next() ** 2;
    if (lattices.isBoxy && random.next() < 0.6) {
      const rows = lattices.rows(count, squeeze, 1 + Math.floor(8 * random.next() ** 2));
      if (rows.length > 0) return rows[random.integer(rows.length)];
    }
    return lattices.climbFromRandom(count, squeeze, Math.exp(tuning.latticeClimb * random.next()));
  };

  function* draw(): Work<TrialCrystal | undefined> {
    const odd =
      random.next() < 0.7 ? 0 : Math.round(0.1 * Math.sqrt(assignment.sites) * random.normal() + random.normal());
    const count = Math.max(1, assignment.sites + odd);
    const candidate = choose(count);
    yield;
    const sites = candidate.size < Infinity && lattices.sites(candidate, count);
    return sites
      ? { centers: assignment.assign(sites, random), size: candidate.size, family: candidate.family }
      : undefined;
  }

  return {
    weight: tuning.latticeWeight,
    protocol: crystalProtocol(instance),
    place: (seconds) => screening.select(seconds, draw, (size) => lattices.lookNear(size)),
  };
}
