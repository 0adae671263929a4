import { integers } from "../kernel/kernel.js";
import { spheresWithClearances } from "../kernel/pair-clearances.js";
import type { SoftPacking } from "../kernel/soft-packing.js";
import { annealing } from "../tuning.js";

/**
 * Tells the kernel which spheres each may swap with while annealing: the next larger ones, up to a difference in radius
 * that has a chance. The kernel takes a wall's distance to change as the radius does and knows no pair's own clearance,
 * so spheres that differ in those are left out. Returns how many spheres have partners.
 */
export function choosePartners(soft: SoftPacking, length: number): number {
  const { kernel, original } = soft;
  const { count, pairReach, wallReach } = soft.instance;
  const partners = integers(kernel, kernel.partners, 2 * count);
  const special = spheresWithClearances(soft.instance);
  const reach = Float64Array.from(original, (i) => pairReach[i]);
  const wallGap = (sphere: number): number => wallReach[original[sphere]] - reach[sphere];
  // By sphere: where the run of like spheres that holds it ends.
  const runEnd = new Int32Array(count).fill(count);
  for (let sphere = count - 2; sphere >= 0; sphere--) {
    const isLike = Math.abs(wallGap(sphere) - wallGap(sphere + 1)) < 0.01 * length;
    const isOrdinary = !special.has(original[sphere]) && !special.has(original[sphere + 1]);
    runEnd[sphere] = isLike && isOrdinary ? runEnd[sphere + 1] : sphere + 1;
  }
  let paired = 0;
  for (let sphere = 0, first = 0, end = 0; sphere < count; sphere++) {
    while (first < count && reach[first] <= reach[sphere] * (1 + 1e-9)) first++;
    const limit = Math.max(reach[sphere] + annealing.swaps.window * length, reach[Math.min(first, count - 1)]);
    while (end < count && reach[end] <= limit) end++;
    const isHopeless = first === count || reach[first] - reach[sphere] > annealing.swaps.most * length;
    partners[2 * sphere] = first;
    partners[2 * sphere + 1] = isHopeless ? 0 : Math.max(0, Math.min(end, runEnd[sphere]) - first);
    if (partners[2 * sphere + 1] > 0) paired++;
  }
  return paired;
}
