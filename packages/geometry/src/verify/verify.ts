import type { AnyArrangement, ContainerPlugin, Literals, Solution } from "@phipack/core";
import { isPinned } from "@phipack/core";
import { checkPlaced } from "@phipack/core/internal";
import { centersOf } from "./bins.js";
import { type ExactSpace, exactSpace, outsideCell, worstOwnImage } from "./cell.js";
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
  /** A sentence on a broken rule that is not a gap: a count, a pin, a bin, the given size, the cell or a stated total. */
  readonly fault?: string;
}

/** Pinned spheres may cross walls, so only the others are looked at. */
function worstOfFree(
  arrangement: AnyArrangement,
  plugin: ContainerPlugin,
  { walls }: ExactSpace,
  rows: readonly number[],
  literals?: Literals,
): Gap {
  const places: number[] = [];
  const hasWalls = plugin.drawn || walls?.length !== 0;
  for (let i = 0; hasWalls && i < rows.length; i++) if (!isPinned(arrangement.problem, rows[i])) places.push(i);
  if (places.length === 0) return { gap: Infinity, spheres: [] };
  const free = { ...arrangement, spheres: places.map((i) => arrangement.spheres[i]) };
  const written = new Written(
    arrangement,
    places.map((i) => rows[i]),
    literals,
    places,
  );
  const worst = worstWall(free, plugin, walls, written, centersOf(free));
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
  const space = exactSpace(arrangement.problem, plugin, written);
  const centers = centersOf(arrangement);
  const fault = brokenRule(arrangement, written, plugin) ?? outsideCell(written, centers, space);
  const wall = worstOfFree(arrangement, plugin, space, rows, literals);
  const image = worstOwnImage(written, space);
  const alone = image && image.gap < wall.gap ? image : wall;
  const worst = worstPair(arrangement, written, centers, space, alone.gap) ?? alone;
  return {
    feasible: worst.gap >= 0 && fault === undefined,
    verification: plugin.exactWalls ? "exact" : "floating-point",
    worst,
    ...(fault === undefined ? {} : { fault }),
  };
}
