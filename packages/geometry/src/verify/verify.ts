import type { AnyArrangement, ContainerPlugin, Literals, Solution } from "@phipack/core";
import { checkPlaced } from "@phipack/core/internal";
import { exactSpace, outsideCell, worstOwnImage } from "./cell.js";
import { checkDistances } from "./distances.js";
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

/**
 * Decides, with no tolerance, whether an arrangement of a valid problem is feasible. Each number counts as the decimal
 * that JSON would write for it, unless `literals` gives its text. Throws an `InputError` if the spheres are not the
 * problem's, or if the container has no exact walls and is found not to give distances.
 */
export function verify(arrangement: AnyArrangement, plugin: ContainerPlugin, literals?: Literals): Verdict {
  const written = new Written(arrangement, checkPlaced(arrangement), literals);
  if (!plugin.exactWalls) checkDistances(arrangement.problem, plugin, arrangement.size);
  const space = exactSpace(written, plugin);
  const fault = brokenRule(arrangement, written, plugin) ?? outsideCell(written, space);
  const wall = worstWall(written, plugin, space.walls);
  const image = worstOwnImage(written, space);
  const alone = image && image.gap < wall.gap ? image : wall;
  const worst = worstPair(written, space, alone.gap) ?? alone;
  return {
    feasible: worst.gap >= 0 && fault === undefined,
    verification: plugin.exactWalls ? "exact" : "floating-point",
    worst,
    ...(fault === undefined ? {} : { fault }),
  };
}
