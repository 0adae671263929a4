// The size pushes only on the spheres beside the walls that move, and in a long tube that takes thousands of steps to reach
// the far end. A stretch of all centres, by as much as lowers the energy most, gets there at once.
import type { SoftPacking } from "../kernel/soft-packing.js";
import type { Work } from "../phase.js";
import { tuning } from "../tuning.js";
import { isStretched, stretchPoints, stretchTo } from "./stretch.js";
import type { SoftSystem } from "./system.js";

/** How the energy changes with the size when the centres follow it. `rates` has the origin's speed, then a unit point's. */
function slopeOf(soft: SoftPacking, rates: Float64Array): number {
  const { kernel, position, stride } = soft;
  const n = soft.instance.dimension;
  kernel.energy();
  const gradient = new Float64Array(kernel.memory.buffer, kernel.gradient.value >>> 0, position.length);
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
  return isStretched(soft) && !soft.instance.cell && !soft.isSizeHeld;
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
  for (let turn = 0; turn < tuning.affineSteps && mayStretch(system) && system.clock.now() < until; turn++) {
    affineStep(system);
    yield* system.relax(0.01, 8);
  }
}
