import type { Random } from "@phipack/core";
import { type Candidate, LatticeSearch } from "../lattice/lattice-search.js";
import { spacingFor } from "../measures/spacing.js";
import type { Phase } from "../phase.js";
import type { Best } from "../phases/best.js";
import { keepIfFeasible } from "../phases/separate.js";
import type { SoftSystem } from "../soft/system.js";

/**
 * The layouts that could be made by hand, with a site as wide as the largest sphere for each. They are feasible as they
 * are laid, so they cost no relaxation. Rows from wall to wall are all tried, and other poses until the given time.
 */
export function* constructLattice(system: SoftSystem, best: Best, random: Random, until: number): Phase {
  const { soft, scales, clock } = system;
  const { instance } = soft;
  const { container, count, pairReach } = instance;
  const spacing = spacingFor(instance, [...pairReach.keys()]);
  const { addWork } = soft.kernel;
  const lattices = new LatticeSearch({
    container,
    spacing,
    count,
    size: scales.jammedSize,
    isFixed: false,
    random,
    addWork,
  });
  function* offer(candidate: Candidate | undefined): Phase {
    if (!candidate || candidate.size >= best.size) return;
    const centers = lattices.sites(candidate, count);
    if (!centers) return;
    if (candidate.crystal.tight) {
      if (candidate.size <= candidate.laidAt) yield { centers, size: candidate.laidAt, tight: true };
      return;
    }
    soft.load({ centers, size: Math.max(candidate.size, Math.min(candidate.laidAt, instance.lowerBound)) });
    yield* keepIfFeasible(system, best);
  }

  const rows = lattices.rows(count, 0, 8);
  yield* offer(rows.find(({ crystal }) => !crystal.tight));
  yield* offer(rows.find(({ crystal }) => crystal.tight));
  lattices.lookNear(best.size);
  for (const candidate of lattices.search(count, () => clock.now() >= until)) {
    yield* offer(candidate);
    yield;
  }
}
