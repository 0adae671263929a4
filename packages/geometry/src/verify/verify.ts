import { type Arrangement, type ContainerPlugin, InputError, type Literals, type Solution } from "@phipack/core";
import type { Gap } from "./gap.js";
import { worstPair } from "./pairs.js";
import { worstWall } from "./walls.js";
import { Written } from "./written.js";

export interface Verdict {
  readonly feasible: boolean;
  readonly verification: Solution["verification"];
  readonly worst: Gap;
}

export function isCoordinate(value: unknown): boolean {
  return typeof value === "number" && Math.abs(value) < 1e100;
}

/** The centres in one array, once they are known to be those of the problem's spheres. */
function checkedCenters({ problem, spheres, size }: Arrangement, written: Written): Float64Array {
  const n = problem.dimension;
  if (!Number.isFinite(size) || size <= 0) throw new InputError(`size must be a positive number, not ${size}.`, "size");
  if (!Array.isArray(spheres)) throw new InputError("spheres must be a list.", "spheres");
  if (spheres.length !== written.spheres.length) {
    throw new InputError(`spheres holds ${spheres.length}, but the problem has ${written.spheres.length}.`, "spheres");
  }
  const centers = new Float64Array(spheres.length * n);
  for (const [i, sphere] of spheres.entries()) {
    const { radius, center } = sphere ?? {};
    if (radius !== written.spheres[i].radius) {
      const field = `spheres[${i}].radius`;
      throw new InputError(`${field} is ${radius}, but the problem has ${written.spheres[i].radius}.`, field);
    }
    if (center?.length !== n || !Array.from(center).every(isCoordinate)) {
      throw new InputError(`spheres[${i}].center must be ${n} numbers, each below 1e100.`, `spheres[${i}].center`);
    }
    centers.set(center, i * n);
  }
  return centers;
}

/**
 * Decides, with no tolerance, whether an arrangement of a valid problem is feasible. Each number counts as the decimal
 * that JSON would write for it, unless `literals` gives its text. Throws an `InputError` if the spheres are not the
 * problem's.
 */
export function verify(arrangement: Arrangement, plugin: ContainerPlugin, literals?: Literals): Verdict {
  const written = new Written(arrangement, literals);
  const centers = checkedCenters(arrangement, written);
  const wall = worstWall(arrangement, plugin, written, centers);
  const worst = worstPair(arrangement, written, centers, wall.gap) ?? wall;
  return { feasible: worst.gap >= 0, verification: plugin.exactWalls ? "exact" : "floating-point", worst };
}
