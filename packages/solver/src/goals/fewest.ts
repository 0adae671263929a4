import type { AnyProblem, ContainerPlugin } from "@phipack/core";
import { binsOf, everything, type Loaders, planPlainly } from "../bins/plan.js";
import { searchPlans } from "../bins/search.js";
import { createCatalogue, leastBins, refuseMisfits } from "../stock/catalogue.js";
import { loadWith } from "../stock/loader.js";
import { createPlainLoader } from "../stock/plain-load.js";
import { countListed, type Goal } from "./goal.js";
import { createLayouts, isSound } from "./layout.js";

/** Every sphere, in as few copies of the given container as it can. A result costs its number of containers. */
export function fewest(problem: AnyProblem, plugin: ContainerPlugin): Goal {
  const catalogue = createCatalogue(problem, plugin);
  refuseMisfits(catalogue, () => true);
  const { kinds } = catalogue;
  const counts = kinds.map(({ count }) => count);
  const bound = Math.max(1, leastBins(kinds, counts));
  const plain = createPlainLoader(catalogue);
  const layouts = createLayouts(catalogue, {
    hasBins: true,
    cost: (placed) => placed.reduce((most, { bin }) => Math.max(most, bin + 1), 1),
  });
  return {
    count: countListed(problem),
    mostInOne: Math.ceil(countListed(problem) / bound),
    bound,
    costOfTarget: (bins) => bins,
    opening() {
      const plan = planPlainly({ kinds, plain }, everything(kinds));
      return plan && layouts.certify(plan);
    },
    *search(strategy, { initial, ...context }) {
      const loaders: Loaders = {
        kinds,
        plain,
        *best(order, slice, known) {
          let best = known.floor;
          for (const load of loadWith(catalogue, strategy, order, slice, known)) {
            best = load ?? best;
            yield;
          }
          yield;
          return best;
        },
      };
      const resumed = initial && isSound(layouts, catalogue, initial) ? layouts.planOf(initial) : undefined;
      for (const plan of searchPlans(loaders, bound, context, resumed))
        yield plan && layouts.propose(plan, binsOf(plan));
    },
    arrange: layouts.arrange,
    adopt: layouts.adopt,
    figures: (result) => ({ density: layouts.volumeOf(result) / result.size, bins: result.size, leastBins: bound }),
  };
}
