import type { AnyProblem, ContainerPlugin, Packing } from "@phipack/core";
import { createInstance, toPacking } from "@phipack/geometry";
import { packGrowing } from "../plain/pack.js";
import { isDisordered } from "../shared/structure.js";
import { countListed, type Goal } from "./goal.js";
import { adoptWhole, arrangeWhole, certifyWhole, proposeEach, wholeFigures } from "./whole.js";

/** A size this close to the lower bound counts as optimal. */
const optimalGap = 1e-9;

/** The least size that holds every sphere. */
export function smallest(problem: AnyProblem, plugin: ContainerPlugin): Goal {
  const instance = createInstance(problem, plugin);
  const check = (packing: Packing): Packing | undefined => certifyWhole(problem, plugin, instance, packing);
  return {
    count: countListed(problem),
    bound: instance.lowerBound * instance.sizeUnit * (1 + optimalGap),
    costOfTarget: (size) => size,
    reserve: () => (isDisordered(problem) ? [] : proposeEach(packGrowing(instance), instance, check)),
    search(strategy, context) {
      const initial = context.initial && toPacking(instance, arrangeWhole(problem, context.initial));
      return proposeEach(strategy.run(instance, { ...context, initial }), instance, check);
    },
    arrange: (result) => arrangeWhole(problem, result),
    adopt: (arrangement) => adoptWhole(problem, arrangement),
    figures: wholeFigures(instance),
  };
}
