import type { ContainerPlugin, Containers, Literals, Plan, Solution } from "@phipack/core";
import { checkPlaced, inStockRow } from "@phipack/core/internal";
import { exactSpace, outsideCell, worstOwnImage } from "./cell.js";
import { checkDistances } from "./distances.js";
import type { Gap } from "./gap.js";
import { overloadedBin } from "./load.js";
import { worstPair } from "./pairs.js";
import { type Part, splitByStock } from "./parts.js";
import { brokenRule } from "./rules.js";
import { worstWall } from "./walls.js";
import { Written } from "./written.js";

export interface Verdict {
  readonly feasible: boolean;
  readonly verification: Solution["verification"];
  readonly proof?: Solution["proof"];
  /** It names no sphere if none but pinned ones are placed. */
  readonly worst: Gap;
  /** A sentence on a broken rule that is not a gap: a count, a pin, a bin, a limit, the cell or a stated total. */
  readonly fault?: string;
}

/** The weakest way in which one of the containers is verified. */
export function verificationOf(plugins: readonly ContainerPlugin[]): Pick<Verdict, "verification" | "proof"> {
  if (plugins.some(({ byFormula, exactWalls }) => !byFormula && !exactWalls)) return { verification: "floating-point" };
  return { verification: "exact", ...(plugins.some(({ byFormula }) => byFormula) && { proof: "interval" }) };
}

/** The worst gap in copies of one container, and a fault in their cell or their loads. */
function judge({ written, plugin, numbers }: Part): Pick<Verdict, "worst" | "fault"> {
  const { problem, size } = written.arrangement;
  if (!plugin.exactWalls) checkDistances(problem, plugin, size);
  const space = exactSpace(written, plugin);
  const fault = outsideCell(written, space, numbers) ?? overloadedBin(written, plugin);
  const wall = worstWall(written, plugin, space.walls);
  const image = worstOwnImage(written, space);
  const alone = image && image.gap < wall.gap ? image : wall;
  const worst = worstPair(written, space, alone.gap) ?? alone;
  const spheres = worst.spheres.map((i) => numbers?.[i] ?? i);
  const doubt = `Sphere ${spheres[0]} is too near the formula's boundary to be proved inside; move it a little away.`;
  return { worst: { ...worst, spheres }, fault: fault ?? (worst.isUnproved ? doubt : undefined) };
}

/**
 * Decides, with no tolerance, whether an arrangement of a valid problem is feasible. Each number counts as the decimal
 * that JSON would write for it, unless `literals` gives its text. Throws an `InputError` if the spheres are not the
 * problem's, or if a container has no exact walls and is found not to give distances.
 */
export function verify(arrangement: Plan, containers: Containers, literals?: Literals): Verdict {
  const written = new Written(arrangement, checkPlaced(arrangement), literals);
  const parts = splitByStock(written, containers, literals);
  const judged = parts.map((part) =>
    part.stockRow === undefined ? judge(part) : inStockRow(part.stockRow, () => judge(part)),
  );
  const fault = brokenRule(written, containers) ?? judged.find((one) => one.fault)?.fault;
  const { worst } = judged.reduce((first, second) => (second.worst.gap < first.worst.gap ? second : first));
  return {
    feasible: worst.gap >= 0 && fault === undefined,
    ...verificationOf(parts.map(({ plugin }) => plugin)),
    worst,
    ...(fault === undefined ? {} : { fault }),
  };
}
