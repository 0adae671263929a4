// Moves that displace spheres at random.
import { isTiny } from "../measures/protocol.js";
import { between, linear, moving } from "../tuning.js";
import type { Move, MoveSetting } from "./move.js";
import { tournament } from "./tournament.js";

/** Every sphere moves, by up to about its radius. */
export function shake({ soft, length, random }: MoveSetting): Move {
  const { weight, tinyWeight, amplitude } = moving.shake;
  const apply = (): void => soft.jiggle(random, length * linear(amplitude, random.next()));
  return { weight: isTiny(soft.instance) ? tinyWeight : weight, apply };
}

/** Every sphere moves a little. Soft spheres would only slide back, but hard ones jam in another way. */
export function nudge({ soft, length, isHard, random }: MoveSetting): Move | undefined {
  if (!isHard) return undefined;
  const { weight, amplitude } = moving.nudge;
  return { weight, apply: () => soft.jiggle(random, length * between(...amplitude, random.next())) };
}

/** In a crystal, only the spheres around a defect move: a stressed sphere with few neighbours. */
export function stir({ soft, spacing, random }: MoveSetting): Move | undefined {
  if (!spacing) return undefined;
  const { position, stride, degree } = soft;
  const { count, dimension: n } = soft.instance;
  const { weight, reach, extra, amplitude, extraAmplitude } = moving.stir;
  return {
    weight,
    apply() {
      const stress = soft.stress();
      const draws = (): number => Math.sqrt(count) * random.next();
      const defect = tournament(count, draws, random, (a, b) => degree[a] - degree[b] || stress[b] - stress[a]);
      const center = position.slice(defect * stride, defect * stride + n);
      const radius = spacing.apart * (reach + (extra * random.next()) / n);
      const most = spacing.apart * (amplitude + extraAmplitude * random.next());
      for (let slot = 0; slot < count; slot++) {
        if (soft.squaredDistance(slot, center) > radius * radius) continue;
        for (let k = 0; k < n; k++) position[slot * stride + k] += most * (2 * random.next() - 1);
      }
      soft.kernel.addWork(count * n);
    },
  };
}
