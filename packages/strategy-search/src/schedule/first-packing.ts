import type { Packing, Random } from "@phipack/core";
import type { SoftPacking } from "../kernel/soft-packing.js";
import { sizeAtNeck } from "../measures/neck.js";
import { singleFileSize } from "../measures/scales.js";
import type { Phase } from "../phase.js";
import { decompress } from "../phases/decompress.js";
import { offerPlaced, separateUnderPressure } from "../phases/separate.js";
import { stretchBy } from "../soft/stretch.js";
import type { SoftSystem } from "../soft/system.js";
import { addOneByOne } from "../starts/one-by-one.js";
import { firstSoftness, residual, timing, upTo } from "../tuning.js";
import type { Rounds } from "./rounds.js";

/** The spheres in single file up the middle of a container that is tall enough, the smallest lowest. */
function singleFile({ instance, original }: SoftPacking, random: Random): Packing {
  const { container, dimension: n, pairReach } = instance;
  const size = singleFileSize(instance);
  const { low, high } = container.bounds(size);
  const centers = new Float64Array(instance.count * n);
  let top = high[n - 1];
  for (const i of original.toReversed()) {
    for (let k = 0; k < n; k++) centers[i * n + k] = (low[k] + high[k]) / 2 + 1e-2 * pairReach[i] * random.normal();
    centers[i * n + n - 1] = top - pairReach[i];
    top -= 2 * pairReach[i];
  }
  return { centers, size };
}

/** Loads a packing whose spheres may overlap, to be decompressed from this softness. */
export function loadGiven(system: SoftSystem, given: Packing, random: Random, softness: number): void {
  system.soft.load(given);
  // Centres that coincide have no direction in which to separate.
  system.soft.jiggle(random, 1e-9 * system.scales.length);
  system.setSoftness(softness);
}

/** A feasible packing as soon as possible: the given one, mended if need be, or a loose one. */
export function* firstPacking(rounds: Rounds, random: Random, initial: Packing | undefined, until: number): Phase {
  const { system, best } = rounds;
  const { soft } = system;
  if (initial) {
    loadGiven(system, initial, random, firstSoftness.gentle);
    yield* decompress(system, best, random, until);
    return;
  }
  if (sizeAtNeck(soft.instance) !== undefined) {
    yield* addOneByOne(system, random);
    yield* offerPlaced(system, best, soft.toPacking());
    if (best.packing) return;
  }
  yield* rounds.starts[0].place(0.2 * (until - system.clock.now()));
  if (soft.instance.count > upTo.medium) {
    // With room to spare and next to no pressure, overlaps vanish in a few dozen steps however many spheres there are.
    stretchBy(soft, 0.05);
    system.useExactEnergy();
    system.setSoftness(firstSoftness.gentle);
    yield* system.relax(residual.loose, 10);
    if (yield* separateUnderPressure(system, best, random, -Infinity)) return;
  }
  system.setSoftness(firstSoftness.random);
  yield* decompress(system, best, random, until, soft.instance.count < 10 ? undefined : firstSoftness.enough);
  // In a high dimension nearly all the volume may lie in one chamber, which random points then overfill.
  if (!best.packing) yield* firstPacking(rounds, random, singleFile(soft, random), system.clock.now() + timing.grace);
}
