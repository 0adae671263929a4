import type { Move, MoveSetting } from "./move.js";

/** Among spheres of one size, a whole row slides along itself, alone or with all that lies to one side of it. */
export function slide({ soft, spacing, random }: MoveSetting): Move | undefined {
  if (!spacing) return undefined;
  const { position, stride } = soft;
  const { count, dimension: n } = soft.instance;
  const offset = new Float64Array(n);
  /** Sets `offset` to the way from one slot to another, and returns its squared length. */
  const measure = (from: number, to: number): number => {
    let squared = 0;
    for (let k = 0; k < n; k++) {
      offset[k] = position[to * stride + k] - position[from * stride + k];
      squared += offset[k] * offset[k];
    }
    return squared;
  };
  const along = (direction: Float64Array): number => {
    let sum = 0;
    for (let k = 0; k < n; k++) sum += offset[k] * direction[k];
    return sum;
  };
  return {
    weight: 0.2,
    apply() {
      const first = random.integer(count);
      const neighbors: Float64Array[] = [];
      for (let slot = 0; slot < count; slot++) {
        const squared = measure(first, slot);
        if (squared > 0 && squared < 1.3 * spacing.apart ** 2)
          neighbors.push(offset.map((x) => x / Math.sqrt(squared)));
      }
      if (neighbors.length === 0) return;
      const direction = neighbors[random.integer(neighbors.length)];
      offset.set(neighbors[random.integer(neighbors.length)]);
      const shared = along(direction);
      const side = offset.map((x, k) => x - shared * direction[k]);
      const takesSide = Math.abs(shared) < 0.9 && random.next() < 0.5;
      const step = spacing.apart * (0.4 + 0.6 * random.next());
      const moving: number[] = [];
      for (let slot = 0; slot < count; slot++) {
        const isInRow = measure(first, slot) - along(direction) ** 2 < 0.15 * spacing.apart ** 2;
        if (takesSide ? along(side) > -0.3 * spacing.apart : isInRow) moving.push(slot);
      }
      for (const slot of moving) {
        for (let k = 0; k < n; k++) position[slot * stride + k] += step * direction[k] + 1e-3 * (random.next() - 0.5);
      }
      soft.kernel.addWork(4 * count * n);
    },
  };
}
