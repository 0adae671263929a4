import { tuning } from "../tuning.js";
import type { SoftSystem } from "./system.js";

/**
 * Spheres that overlap act as smaller ones. In a container that does not just scale, such as a strip or a bowl, they then
 * form rows that the true spheres have no room for. This is the swell, as a multiple of the softness, that makes up for
 * the present overlaps: to first order, the swollen spheres need the size that hard ones do.
 */
export function neutralDilation(system: SoftSystem): number {
  const virial = system.virial();
  const share = system.soft.kernel.squaredOverlap.value / (virial * system.softness);
  return Math.min(tuning.maxDilation, share || 0);
}
