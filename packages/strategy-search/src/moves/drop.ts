import { createSampler } from "@phipack/geometry";
import { sizeAtNeck } from "../measures/neck.js";
import { between, moving } from "../tuning.js";
import type { Move, MoveSetting } from "./move.js";

/**
 * The highest spheres go to random points below the neck: one of them, or up to all that are above it. Moves into holes
 * seldom take them there, since the largest holes are above the neck.
 */
export function drop({ soft, random }: MoveSetting): Move | undefined {
  const size = sizeAtNeck(soft.instance);
  if (size === undefined) return undefined;
  const { position, stride, pairReach } = soft;
  const { container, count, dimension: n } = soft.instance;
  const sample = createSampler(container, size, random);
  const neck = container.bounds(size).high[n - 1];
  return {
    weight: moving.drop.weight,
    apply() {
      const tops = Array.from({ length: count }, (_, slot) => position[slot * stride + n - 1] + pairReach[slot]);
      const above = tops.filter((top) => top > neck).length;
      const dropped = Math.floor(between(1, above + 1, random.next()));
      const highestFirst = [...tops.keys()].sort((a, b) => tops[b] - tops[a]);
      for (const slot of highestFirst.slice(0, dropped)) sample(position, slot * stride);
    },
  };
}
