import { Seating } from "../lattice/seating.js";
import type { Candidate } from "../lattice/survey.js";
import { crystalPace, isHandful } from "../measures/pace.js";
import { tuning } from "../tuning.js";
import type { Start, StartSetting } from "./start.js";

/**
 * Cuts lattices to the container, relaxes each a little, and goes on with the best. They are squeezed by up to a few
 * percent, so that rows buckle, and may have a few sites too many or too few.
 */
export function lattice({ press, order, random }: StartSetting): Start | undefined {
  if (!order || isHandful(press.soft.instance)) return undefined;
  const { grain, survey } = order;
  const { soft, scales, clock } = press;
  const { instance } = soft;
  const seating = new Seating(instance, grain);

  /** By family: the rounds that it has had. */
  const rounds = new Map<string | undefined, number>();

  const draw = (): { candidate: Candidate; count: number } => {
    const odd =
      random.next() < 0.7 ? 0 : Math.round(0.1 * Math.sqrt(seating.sites) * random.normal() + random.normal());
    const count = Math.max(1, seating.sites + odd);
    const squeeze = random.next() < 0.3 ? 0 : tuning.latticeSqueeze * random.next() ** 2;
    if (survey.isBoxy && random.next() < 0.6) {
      const rows = survey.rows(count, squeeze, 1 + Math.floor(8 * random.next() ** 2));
      if (rows.length > 0) return { candidate: rows[random.integer(rows.length)], count };
    }
    let candidate = survey.try(survey.randomPose(), count, squeeze, Infinity);
    for (let steps = Math.exp(tuning.latticeClimb * random.next()); steps > 1; steps--) {
      candidate = survey.climb(candidate, count, squeeze);
    }
    return { candidate, count };
  };

  return {
    weight: tuning.latticeWeight,
    pace: crystalPace(instance),
    *place(seconds) {
      const until = clock.now() + seconds;
      const kept = soft.snapshot();
      let least = Infinity;
      let chosen: string | undefined;
      for (let tries = 0; tries < 3 || clock.now() < until; tries++) {
        const { candidate, count } = draw();
        yield;
        const sites = candidate.size < Infinity && survey.sites(candidate, count);
        if (!sites) continue;
        soft.load({ centers: seating.seat(sites, random), size: candidate.size });
        soft.jiggle(random, 0.02 * scales.length);
        press.exact();
        press.squeeze(tuning.latticeSoftness);
        const energy = yield* press.relax(0.01, tuning.latticeSteps);
        // Soft spheres often flatter one family, and then the others would never get a round.
        const handicap = tuning.latticeHandicap * (rounds.get(candidate.family) ?? 0);
        const size = (candidate.size + energy / press.pressure) * (1 + handicap);
        if (size >= least) continue;
        [least, chosen] = [size, candidate.family];
        soft.saveTo(kept);
        survey.lookNear(soft.size);
        if (clock.now() > until) break;
      }
      if (least === Infinity) return undefined;
      soft.restore(kept);
      if (chosen) rounds.set(chosen, (rounds.get(chosen) ?? 0) + 1);
      return tuning.latticeFrom0 + (tuning.latticeFrom1 - tuning.latticeFrom0) * random.next();
    },
  };
}
