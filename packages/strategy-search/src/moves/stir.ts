import type { Move, MoveSetting } from "./move.js";

/** Among spheres of one size, those around a stressed one with few neighbours move at random. The rest keep their order. */
export function stir({ soft, spacing, random }: MoveSetting): Move | undefined {
  if (!spacing) return undefined;
  const { position, stride, degree } = soft;
  const { count, dimension: n } = soft.instance;
  const center = new Float64Array(n);
  return {
    weight: 0.5,
    apply() {
      const stress = soft.stress();
      let chosen = random.integer(count);
      for (let draws = Math.sqrt(count) * random.next(); draws > 1; draws--) {
        const other = random.integer(count);
        if ((degree[other] - degree[chosen] || stress[chosen] - stress[other]) < 0) chosen = other;
      }
      center.set(position.subarray(chosen * stride, chosen * stride + n));
      const reach = spacing.apart * (1.2 + (5 * random.next()) / n);
      const amplitude = spacing.apart * (0.3 + 0.4 * random.next());
      for (let slot = 0; slot < count; slot++) {
        if (soft.squaredDistance(slot, center) > reach * reach) continue;
        for (let k = 0; k < n; k++) position[slot * stride + k] += amplitude * (2 * random.next() - 1);
      }
      soft.kernel.addWork(count * n);
    },
  };
}
