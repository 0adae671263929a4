import { type Instance, pow, type Random } from "@phipack/core";
import { createSampler } from "@phipack/geometry";
import { doubles } from "../kernel/kernel.js";
import type { Work } from "../phase.js";
import { separate } from "../phases/separate.js";
import type { SoftSystem } from "../soft/system.js";
import { bedding, hopping, residual } from "../tuning.js";
import { randomCenters, type Sampler } from "./random-centers.js";

/** Draws points from the lowest `share` of the container, and says how deep that is. */
function lowest(instance: Instance, size: number, share: number, random: Random): { sample: Sampler; depth: number } {
  const { container, count, dimension: n } = instance;
  const whole = createSampler(container, size, random);
  const bottom = container.bounds(size).low[n - 1];
  // Points of a very small share would take too long to come by, so those of a larger one are brought down.
  const drawn = Math.min(1, Math.max(share, 0.02, count / 5e6));
  const point = new Float64Array(n);
  const heights = new Float64Array(2000).map(() => {
    whole(point, 0);
    return point[n - 1];
  });
  const level = heights.sort()[Math.floor(drawn * (heights.length - 1))];
  const shrink = Math.min(1, share / drawn);
  const sample: Sampler = (out, offset) => {
    do whole(out, offset);
    while (out[offset + n - 1] > level);
    out[offset + n - 1] = bottom + shrink * (out[offset + n - 1] - bottom);
  };
  return { sample, depth: shrink * (level - bottom) };
}

/** Raises each sphere by this share of its height above the lowest. */
function lift({ soft }: SoftSystem, strain: number): void {
  const { position, stride, instance } = soft;
  const [first, end] = [instance.dimension - 1, instance.count * stride];
  let bottom = Infinity;
  for (let at = first; at < end; at += stride) bottom = Math.min(bottom, position[at]);
  for (let at = first; at < end; at += stride) position[at] += strain * (position[at] - bottom);
}

/**
 * Lets soft spheres sink in a container of the given size, under ever less gravity, until the given time at most. Then
 * separates them, so that each is left a little short of its supports. Returns whether the packing is feasible.
 */
export function* pour(
  system: SoftSystem,
  size: number,
  fullness: number,
  random: Random,
  until: number,
): Work<boolean> {
  const { soft, scales, clock } = system;
  const { instance, kernel } = soft;
  const { count, dimension: n } = instance;
  const { length } = scales;
  const { sample, depth } = lowest(instance, size, fullness, random);
  soft.load({ centers: yield* randomCenters(instance, size, random, sample), size });
  soft.jiggle(random, length / 100);
  // A very small sphere must still have the weight to fall.
  const weights = soft.pairReach.map((reach) => Math.max(0.05, pow(reach / length, n)));
  doubles(kernel, kernel.weight, count).set(weights);

  const layers = 1 + depth / (2 * length);
  kernel.holdSize(true);
  let [overlap, isJammed] = [0, false];
  for (const [stage, softness] of bedding.pourSoftness.entries()) {
    if (stage > 0 && clock.now() > until) break;
    if (stage > 0) lift(system, (0.45 * overlap * n) / 2 / length);
    kernel.setGravity((softness * length) / layers);
    system.removePressure(softness / layers);
    system.useFastEnergy({ ...hopping.accuracy, wallError: softness / 20 });
    yield* system.relax(residual.usual, 30);
    yield* system.relax(residual.usual, 300 + 10 * layers, (clock.now() + until) / 2);
    const before = stage > 0 ? overlap : Infinity;
    overlap = Math.sqrt(kernel.squaredOverlap.value / (n * count));
    // Overlaps that gravity did not cause: the container is too full.
    isJammed = overlap > 0.7 * before && overlap > softness * length;
    if (isJammed) break;
  }
  kernel.setGravity(0);
  kernel.holdSize(false);
  if (isJammed) return false;

  const sunk = soft.snapshot();
  for (let room = Math.max(overlap, 1e-5 * length); room < length; room *= 4) {
    lift(system, (2 * room * n) / length);
    if (yield* separate(system, room)) return true;
    soft.restore(sunk);
  }
  return false;
}
