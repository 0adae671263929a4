import type { Instance, Packing, StartContext } from "@phipack/core";
import { activeSet, freeRange, overlapOf } from "@phipack/geometry/internal";
import { Bends } from "./bends.js";
import { createDirectionFinder } from "./direction.js";
import { strideFor } from "./threshold.js";

const mostRounds = 100;

/** The packing with every sphere that fills a channel on its middle, in a cell that is not too small. */
function centerInChannels(instance: Instance, { centers, size }: Packing): Packing {
  const n = instance.dimension;
  const centered = centers.map((y, at) => {
    const { middle, play } = freeRange(instance, Math.floor(at / n), at % n);
    return play > 0 ? y : middle;
  });
  return { centers: centered, size: Math.max(size, instance.cell?.leastSize ?? 0) };
}

/**
 * A feasible packing near one that may overlap, or nothing if none is found. The direction problem does the work: a
 * broken constraint is a row with a negative value, and α comes out negative where the container has to grow.
 */
export function* restore(
  instance: Instance,
  context: StartContext,
  initial: Packing,
): Generator<undefined, Packing | undefined> {
  const findDirection = createDirectionFinder(instance, context);
  const bends = new Bends(instance);
  let packing = centerInChannels(instance, initial);
  // How far the spheres may move, as a multiple of the overlap to mend. A long chain of contacts needs a large one.
  let leverage = 16;
  let overlap = overlapOf(activeSet(instance, packing, 0));
  for (let round = 0; round < mostRounds && overlap > instance.tolerance; round++) {
    yield;
    const epsilon = Math.min(Math.max(leverage * overlap, 1e-6), 1);
    const stride = strideFor(epsilon, instance.dimension);
    // An overlap that is too deep for one step is mended over several. With α negative, a push-off would pull.
    const share = Math.min(1, epsilon / leverage / overlap);
    const rows = bends
      .rows(packing, activeSet(instance, packing, epsilon), epsilon)
      .map((row) => ({ ...row, value: Math.max(row.value, share * row.value), pushOff: 0 }));
    const trial = findDirection(packing, rows, stride)?.step(1);
    if (!trial) {
      if (!bends.relax()) leverage = Math.min(2 * leverage, 4 * instance.count + 64);
      continue;
    }
    const broken = activeSet(instance, trial, -instance.tolerance);
    const worsened = broken.filter(({ value }) => value < -overlap * (1 - share));
    bends.learn(trial, worsened, stride);
    if (overlapOf(broken) < overlap) [packing, overlap] = [trial, overlapOf(broken)];
  }
  return overlap > instance.tolerance ? undefined : packing;
}
