import type { Instance, Packing } from "@phipack/core";
import { directionProgram, overlapOf, toDirection } from "@phipack/geometry/internal";
import type { Allowance } from "../run/allowance.js";
import { contactsWithin, roundingOf } from "./contacts.js";
import { matrixOf, solveLeastSquares, transpose } from "./least-squares.js";

const mostSteps = 12;
/** A step need only cut the gaps to this share, since their curvature leaves as much. */
const stepAccuracy = 1e-6;
/** An overlap of so many rounding errors is none. */
const noise = 2;
/** Forces that leave less than this unbalanced, of a load of 1, leave nothing to gain within rounding. */
const imbalance = 1e-8;

/**
 * Newton's method on the contacts: the least motion of centres and size that closes every gap up to `within`, and every
 * overlap. Gaps that cannot all be closed are left open. Returns nothing if an overlap remains.
 */
export function closeContacts(
  instance: Instance,
  from: Packing,
  within: number,
  allowance: Allowance,
): Packing | undefined {
  const rounding = roundingOf(instance, from);
  let [packing, before] = [from, Infinity];
  for (let step = 0; ; step++) {
    const contacts = contactsWithin(instance, packing, Math.max(within, noise * rounding));
    const overlap = overlapOf(contacts);
    const error = contacts.reduce((most, { value }) => Math.max(most, value), overlap);
    const isStalled = !(error < before / 2);
    const isOver = step === mostSteps || allowance.left() <= 0;
    if (overlap <= noise * rounding && (error <= rounding || isStalled || isOver)) return packing;
    if (isOver) return undefined;
    const program = directionProgram(
      instance,
      packing,
      isStalled ? contacts.filter(({ value }) => value <= noise * rounding) : contacts,
      1,
    );
    const enough = Math.max(rounding / 4, stepAccuracy * error);
    const { x } = solveLeastSquares(matrixOf(program), program.rowLower, enough, allowance);
    if (!x.every(Number.isFinite)) return undefined;
    packing = toDirection(instance, packing, program, x, 1).step(1);
    [within, before] = [Math.min(within, error), error];
  }
}

/** Whether forces on the gaps up to `within` are found to bear the pressure on the container. No LP can gain then. */
export function isBalanced(instance: Instance, packing: Packing, within: number, allowance: Allowance): boolean {
  const program = directionProgram(instance, packing, contactsWithin(instance, packing, within), 1);
  const load = program.objective.map((x) => -x);
  const { x: forces, residual } = solveLeastSquares(transpose(matrixOf(program)), load, imbalance / 100, allowance);
  return residual <= imbalance && forces.every((force) => force >= -imbalance);
}
