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
  const scale = (result: Packing): Packing => toPacking(instance, arrangeWhole(problem, result));
  /** A leader may have come from another machine. It is only a starting point, so it need not be feasible. */
  const isWhole = ({ centers, size }: Packing): boolean =>
    centers.length === instance.count * instance.dimension && centers.every(Number.isFinite) && size > 0;
  const follow = (leader: () => Packing | undefined): (() => Packing | undefined) => {
    let [heard, scaled]: (Packing | undefined)[] = [];
    return () => {
      const latest = leader();
      if (latest && latest !== heard && isWhole(latest)) scaled = scale(latest);
      heard = latest;
      return scaled;
    };
  };
  return {
    count: countListed(problem),
    bound: instance.lowerBound * instance.sizeUnit * (1 + optimalGap),
    costOfTarget: (size) => size,
    reserve: () => (isDisordered(problem) ? [] : proposeEach(packGrowing(instance), instance, check)),
    followsLeader: true,
    search(strategy, context) {
      const initial = context.initial && scale(context.initial);
      const leader = context.leader && follow(context.leader);
      return proposeEach(strategy.run(instance, { ...context, initial, leader }), instance, check);
    },
    arrange: (result) => arrangeWhole(problem, result),
    adopt: (arrangement) => adoptWhole(problem, arrangement),
    figures: wholeFigures(instance),
  };
}
