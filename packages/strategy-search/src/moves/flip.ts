import { moving } from "../tuning.js";
import type { Move, MoveSetting } from "./move.js";

/**
 * Two unlike neighbours change sides, and together span what they did. A swap of two that are far apart leaves one place
 * too full and the other too empty, which is hopeless if their radii differ by much.
 */
export function flip({ soft, length, protocol, random }: MoveSetting): Move | undefined {
  const { position, stride, pairReach, sphereOf } = soft;
  const { count, dimension: n } = soft.instance;
  if (pairReach.every((reach) => reach === pairReach[0])) return undefined;
  const distance = (a: number, b: number): number => Math.sqrt(soft.squaredDistance(a, position, b * stride));
  const isPartner = (a: number, b: number): boolean =>
    pairReach[a] !== pairReach[b] && distance(a, b) < pairReach[a] + pairReach[b] + moving.flip.gap * length;
  return {
    weight: protocol.moves.flip,
    apply() {
      let [a, b, tries, isFound] = [0, 0, 0, false];
      for (; !isFound && tries < 20 * count; tries++) {
        a = random.integer(count);
        b = random.integer(count);
        isFound = isPartner(a, b);
      }
      soft.kernel.addWork(n * tries);
      if (!isFound) return;
      const share = (pairReach[a] - pairReach[b]) / (distance(a, b) + 1e-9 * length);
      for (let k = 0; k < n; k++) {
        const shift = -share * (position[b * stride + k] - position[a * stride + k]);
        position[a * stride + k] += shift;
        position[b * stride + k] += shift;
      }
      soft.swap(sphereOf[a], sphereOf[b]);
    },
  };
}
