import { dot } from "@phipack/core/internal";
import { nearestOffset } from "@phipack/geometry";
import { linear, moving } from "../tuning.js";
import type { Move, MoveSetting } from "./move.js";

/** In a crystal, a whole row slides along itself, alone or with all that lies to one side of it. */
export function slide({ soft, spacing, random }: MoveSetting): Move | undefined {
  if (!spacing) return undefined;
  const { position, stride } = soft;
  const { count, dimension: n } = soft.instance;
  const { weight, neighbor, row, side: depth, step: steps } = moving.slide;
  const offset = new Float64Array(stride);
  return {
    weight,
    apply() {
      const first = random.integer(count);
      const neighbors: Float64Array[] = [];
      for (let slot = 0; slot < count; slot++) {
        const squared = nearestOffset(position, slot, first, undefined, offset);
        if (squared > 0 && squared < neighbor * spacing.apart ** 2)
          neighbors.push(offset.map((x) => x / Math.sqrt(squared)));
      }
      if (neighbors.length === 0) return;
      const [direction, other] = [0, 1].map(() => neighbors[random.integer(neighbors.length)]);
      const cosine = dot(other, direction);
      const side = other.map((x, k) => x - cosine * direction[k]);
      const takesSide = Math.abs(cosine) < 0.9 && random.next() < 0.5;
      const step = spacing.apart * linear(steps, random.next());
      const sliding: number[] = [];
      for (let slot = 0; slot < count; slot++) {
        const fromLine = nearestOffset(position, slot, first, undefined, offset) - dot(offset, direction) ** 2;
        if (takesSide ? dot(offset, side) > -depth * spacing.apart : fromLine < row * spacing.apart ** 2)
          sliding.push(slot);
      }
      for (const slot of sliding) {
        for (let k = 0; k < n; k++) position[slot * stride + k] += step * direction[k] + 1e-3 * (random.next() - 0.5);
      }
      soft.kernel.addWork(4 * count * n);
    },
  };
}
