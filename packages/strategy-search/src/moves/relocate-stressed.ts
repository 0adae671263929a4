import { isTiny } from "../measures/protocol.js";
import type { Move, MoveSetting } from "./move.js";

/** The number of draws of which the most stressed sphere is taken, as a share of the spheres at most. */
const boldest = 0.5;

/** Among spheres of one size, a heavily stressed one goes to one of the best vacancies. */
export function relocateStressed({ soft, holes, spacing, random }: MoveSetting): Move | undefined {
  if (!spacing || isTiny(soft.instance)) return undefined;
  const { count } = soft.instance;
  return {
    weight: 1,
    apply() {
      const stress = soft.stress();
      let slot = random.integer(count);
      for (let draws = Math.exp(Math.log(boldest * count) * Math.sqrt(random.next())); draws > 1; draws--) {
        const other = random.integer(count);
        if (stress[other] > stress[slot]) slot = other;
      }
      holes.moveTo(holes.choose(), slot);
    },
  };
}
