// A wall that moves pushes only on the spheres beside it, and in a long tube that takes thousands of steps to reach the
// far end. An affine stretch of all centres, by as much as lowers the energy most, gets there at once.

import { doubles } from "../kernel/kernel.js";
import type { SoftPacking } from "../kernel/soft-packing.js";
import type { Work } from "../phase.js";
import { decompression, residual } from "../tuning.js";
import { isStretched, stretchPoints, stretchTo } from "./stretch.js";
import type { SoftSystem } from "./system.js";

/** The energy's derivative in the size if the centres follow it. `rates` has the speeds of (0, 0, …) and (1, 1, …). */
function slopeOf(soft: SoftPacking, rates: Float64Array): number {
  const { kernel, position, stride } = soft;
  const n = soft.instance.dimension;
  kernel.energy();
  const gradient = doubles(kernel, kernel.gradient, position.length);
  const end = position.length - 1;
  let slope = gradient[end];
  for (let k = 0; k < n; k++) {
    const [shift, strain] = [rates[k], rates[n + k] - rates[k]];
    for (let at = k; at < end; at += stride) slope += gradient[at] * (shift + strain * position[at]);
  }
  kernel.addWork(position.length);
  return slope;
}

function mayStretch({ soft }: SoftSystem): boolean {
  // In a periodic cell the kernel itself has the centres follow the size.
  return isStretched(soft) && !soft.instance.cell;
}

/** One step of Newton's method along the stretch. The gradient is then out of date. */
export function affineStep(system: SoftSystem): void {
  if (!mayStretch(system)) return;
  const { soft, softness, scales } = system;
  const { container, dimension: n, lowerBound } = soft.instance;
  const { size } = soft;
  // So short that no neighbour list has to be made again.
  const probe = Math.min(0.01 * scales.length, 0.02 * softness * size);
  const points = new Float64Array(2 * n).fill(1, n);
  const moved = points.slice();
  stretchPoints(container, moved, n, size, size + probe);
  const rates = moved.map((x, at) => (x - points[at]) / probe);
  const slope = slopeOf(soft, rates);
  stretchTo(soft, size + probe);
  const stiffness = (slopeOf(soft, rates) - slope) / probe;
  const longest = 0.3 * softness * size;
  const step = Math.max(-longest, Math.min(longest, -slope / Math.max(stiffness, Number.MIN_VALUE))) || 0;
  stretchTo(soft, Math.max(Math.min(size, lowerBound), size + step));
}

/** Brings a large packing to about the size that a new pressure gives it. */
export function* equilibrate(system: SoftSystem, until: number): Work {
  const { turns, steps } = decompression.affine;
  for (let turn = 0; turn < turns && mayStretch(system) && system.clock.now() < until; turn++) {
    affineStep(system);
    yield* system.relax(residual.usual, steps);
  }
}
