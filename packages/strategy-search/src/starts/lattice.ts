import { Seating } from "../lattice/seating.js";
import type { Candidate } from "../lattice/survey.js";
import { crystalPace, isHandful } from "../measures/pace.js";
import type { Work } from "../phase.js";
import { tuning } from "../tuning.js";
import { Audition, type Draft } from "./audition.js";
import type { Start, StartSetting } from "./start.js";

/**
 * Cuts lattices to the container, relaxes each a little, and goes on with the best. They are squeezed by up to a few
 * percent, so that rows buckle, and may have a few sites too many or too few.
 */
export function lattice({ press, order, random }: StartSetting): Start | undefined {
  const { instance } = press.soft;
  if (!order || isHandful(instance)) return undefined;
  const { grain, survey } = order;
  const seating = new Seating(instance, grain);
  const audition = new Audition(press, random);

  const choose = (count: number): Candidate => {
    const squeeze = random.next() < 0.3 ? 0 : tuning.latticeSqueeze * random.next() ** 2;
    if (survey.isBoxy && random.next() < 0.6) {
      const rows = survey.rows(count, squeeze, 1 + Math.floor(8 * random.next() ** 2));
      if (rows.length > 0) return rows[random.integer(rows.length)];
    }
    return survey.climbFromRandom(count, squeeze, Math.exp(tuning.latticeClimb * random.next()));
  };

  function* draw(): Work<Draft | undefined> {
    const odd =
      random.next() < 0.7 ? 0 : Math.round(0.1 * Math.sqrt(seating.sites) * random.normal() + random.normal());
    const count = Math.max(1, seating.sites + odd);
    const candidate = choose(count);
    yield;
    const sites = candidate.size < Infinity && survey.sites(candidate, count);
    return sites ? { centers: seating.seat(sites, random), size: candidate.size, family: candidate.family } : undefined;
  }

  return {
    weight: tuning.latticeWeight,
    pace: crystalPace(instance),
    place: (seconds) => audition.hold(seconds, draw, (size) => survey.lookNear(size)),
  };
}
