import type { Random } from "@phipack/core";
import { type Candidate, Survey } from "../lattice/survey.js";
import { grainFor } from "../measures/grain.js";
import type { Phase } from "../phase.js";
import type { Best } from "../phases/best.js";
import { sealAsItIs } from "../phases/seal.js";
import type { Press } from "../soft/press.js";

/**
 * The layouts that could be made by hand, with a site as wide as the largest sphere for each. They are feasible as they
 * are laid, so they cost no relaxation. Rows from wall to wall are all tried, and other poses until the given time.
 */
export function* plainLattice(press: Press, best: Best, random: Random, until: number): Phase {
  const { soft, scales, clock } = press;
  const { instance } = soft;
  const { container, count, pairReach } = instance;
  const grain = grainFor(instance, [...pairReach.keys()]);
  const { addWork } = soft.kernel;
  const survey = new Survey({ container, grain, count, size: scales.jammedSize, isFixed: false, random, addWork });
  function* offer(candidate: Candidate | undefined): Phase {
    if (!candidate || candidate.size >= best.size) return;
    const centers = survey.sites(candidate, count);
    if (!centers) return;
    if (candidate.crystal.tight) {
      if (candidate.size <= candidate.laidAt) yield { centers, size: candidate.laidAt, tight: true };
      return;
    }
    soft.load({ centers, size: Math.max(candidate.size, Math.min(candidate.laidAt, instance.lowerBound)) });
    yield* sealAsItIs(press, best);
  }

  const rows = survey.rows(count, 0, 8);
  yield* offer(rows.find(({ crystal }) => !crystal.tight));
  yield* offer(rows.find(({ crystal }) => crystal.tight));
  survey.lookNear(best.size);
  for (const candidate of survey.search(count, () => clock.now() >= until)) {
    yield* offer(candidate);
    yield;
  }
}
