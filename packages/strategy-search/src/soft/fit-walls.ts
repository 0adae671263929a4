import type { Container } from "@phipack/core";
import { scalesAsWhole } from "@phipack/core/internal";
import type { SoftPacking } from "../kernel/soft-packing.js";

/** Whether the container at each size holds all smaller ones. A drawn shape is only known to be so if it is convex. */
export function holdsSmallerSelf(container: Container): boolean {
  return !scalesAsWhole(container) || (container.isStarShaped ?? container.walls.every((wall) => wall.flat));
}

/**
 * Moves every sphere inside the walls that stay still, and makes the size the least that clears the walls that move.
 * Both take Newton steps. Returns whether all walls then hold. Pairs are not looked at.
 */
export function fitWalls(soft: SoftPacking, keepsSize: boolean = false): boolean {
  const { batch, position, stride } = soft;
  const { count, dimension: n, container, tolerance, cell } = soft.instance;
  const { centers, phi, gradient, sizeGradient } = batch;
  // The size of a periodic cell is not the walls' to set.
  const grows = !keepsSize && holdsSmallerSelf(container) && !cell?.growth.some((rate) => rate > 0);
  for (let pass = 0, mark = Infinity; pass < 100; pass++) {
    let [growth, deepest] = [-Infinity, 0];
    let holds = true;
    for (const wall of container.walls) {
      soft.slotCenters(centers);
      batch.reach.set(soft.reachFor(wall));
      batch.count = count;
      batch.size = soft.size;
      wall.evaluate(batch);
      for (let i = 0; i < count; i++) {
        const crosses = !(phi[i] >= -tolerance);
        if (crosses) holds = false;
        if (-phi[i] > deepest) deepest = -phi[i];
        if (grows && sizeGradient[i] > 1e-6) growth = Math.max(growth, -phi[i] / sizeGradient[i]);
        else if (crosses) {
          let squared = 0;
          for (let k = 0; k < n; k++) squared += gradient[i * n + k] ** 2;
          if (!(squared > 1e-60)) return false;
          for (let k = 0; k < n; k++) position[i * stride + k] -= (phi[i] / squared) * gradient[i * n + k];
        }
      }
    }
    if (holds && (!grows || growth > -tolerance || pass > 8)) return true;
    // In a part that is too narrow for it, a sphere goes to and fro between the walls.
    if (!grows && pass % 4 === 0) {
      if (deepest > 0.9 * mark) return false;
      mark = deepest;
    }
    if (Number.isFinite(growth)) soft.size = Math.max(soft.size + growth, soft.size / 2);
  }
  return false;
}
