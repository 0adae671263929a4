import type { AnyArrangement, ContainerPlugin, Literals, Solution } from "@phipack/core";
import { checkPlaced, isPinned } from "@phipack/core";
import type { Gap } from "./gap.js";
import { worstPair } from "./pairs.js";
import { brokenRule } from "./rules.js";
import { worstWall } from "./walls.js";
import { Written } from "./written.js";

export interface Verdict {
  readonly feasible: boolean;
  readonly verification: Solution["verification"];
  /** It names no sphere if none but pinned ones are placed. */
  readonly worst: Gap;
  /** A sentence on a broken rule that is not a gap: a count, a pin, a bin, the given size or a stated total. */
  readonly fault?: string;
}

function centersOf({ problem, spheres }: AnyArrangement): Float64Array {
  const centers = new Float64Array(spheres.length * problem.dimension);
  for (const [i, { center }] of spheres.entries()) centers.set(center, i * problem.dimension);
  return centers;
}

/** Pinned spheres may cross walls, so only the others are looked at. */
function worstOfFree(
  arrangement: AnyArrangement,
  plugin: ContainerPlugin,
  rows: readonly number[],
  literals?: Literals,
): Gap {
  const places = [...rows.keys()].filter((i) => !isPinned(arrangement.problem, rows[i]));
  if (places.length === 0) return { gap: Infinity, spheres: [] };
  const free = { ...arrangement, spheres: places.map((i) => arrangement.spheres[i]) };
  const written = new Written(
    arrangement,
    places.map((i) => rows[i]),
    literals,
    places,
  );
  const worst = worstWall(free, plugin, written, centersOf(free));
  return { ...worst, spheres: worst.spheres.map((i) => places[i]) };
}

/**
 * Decides, with no tolerance, whether an arrangement of a valid problem is feasible. Each number counts as the decimal
 * that JSON would write for it, unless `literals` gives its text. Throws an `InputError` if the spheres are not the
 * problem's.
 */
export function verify(arrangement: AnyArrangement, plugin: ContainerPlugin, literals?: Literals): Verdict {
  const rows = checkPlaced(arrangement);
  const written = new Written(arrangement, rows, literals);
  const fault = brokenRule(arrangement, written, plugin);
  const wall = worstOfFree(arrangement, plugin, rows, literals);
  const worst = worstPair(arrangement, written, centersOf(arrangement), wall.gap) ?? wall;
  return {
    feasible: worst.gap >= 0 && fault === undefined,
    verification: plugin.exactWalls ? "exact" : "floating-point",
    worst,
    ...(fault === undefined ? {} : { fault }),
  };
}
