import type { AnyProblem, ContainerPlugin, Packing, Strategy } from "@phipack/core";
import { InputError } from "@phipack/core";
import { createInstance, toPacking, verify } from "@phipack/geometry";
import { packAt, packGrowing } from "../plain/pack.js";
import { createCatalogue, leastBins } from "../stock/catalogue.js";
import { loadWith } from "../stock/loader.js";
import { type Context, part } from "../stock/pace.js";
import { countListed, type Goal, type Proposal } from "./goal.js";
import { assignRows } from "./layout.js";
import { stretchFor } from "./match.js";
import { adoptWhole, arrangeWhole, certifyWhole, firstFeasible, proposeEach, wholeFigures } from "./whole.js";

/** The share of the time that is spent at the given size. The rest goes to shrinking a larger container. */
const atSize = 0.5;
/** Seconds spent on how large a container must be, once the given one is proved too small. */
const secondsInVain = 2;

/** Every sphere in the given container. A result in a larger one is no answer, but says how near the search came. */
export function fit(problem: AnyProblem, plugin: ContainerPlugin): Goal {
  const size = problem.size as number;
  const larger: AnyProblem = { ...problem, goal: "smallest", size: undefined };
  const instance = createInstance(problem, plugin);
  const catalogue = createCatalogue(problem, plugin);
  const { kinds, misfits } = catalogue;
  const counts = kinds.map(({ count }) => count);
  const lowerBound = instance.lowerBound * instance.sizeUnit;
  const isProved = lowerBound > size || misfits.length > 0 || leastBins(kinds, counts) > 1;
  // In a larger copy of a drawn container, the pins would be elsewhere.
  const mayGrow = !plugin.drawn || problem.spheres.every(({ center }) => !center);

  const arrange: Goal["arrange"] = (result) => arrangeWhole(result.size > size ? larger : problem, result);
  const check = (packing: Packing): Packing | undefined => {
    const excess = (packing.size * instance.sizeUnit) / size - 1;
    const answer = excess <= 1e-5 ? certifyWhole(problem, plugin, instance, packing) : undefined;
    const near = answer || excess <= 0 ? undefined : certifyWhole(larger, plugin, instance, packing);
    return answer ?? (near && near.size >= size ? near : undefined);
  };
  function* fillAll(strategy: Strategy, context: Context): Generator<Proposal | undefined> {
    const order = kinds.map(({ count, share }, kind) => ({ kind, least: count, most: count, value: share }));
    for (const load of loadWith(catalogue, strategy, order, context)) {
      const placed = load && assignRows(catalogue, [{ load, copies: 1 }]);
      const result = placed && { centers: Float64Array.from(placed.flatMap(({ center }) => center)), size };
      yield result && { cost: size, certify: () => (verify(arrange(result), plugin).feasible ? result : undefined) };
    }
  }
  return {
    count: countListed(problem),
    bound: size,
    costOfTarget() {
      throw new InputError("The goal fit takes no target: it stops at the first packing in the given size.", "target");
    },
    plainCompetes: false,
    plain: () =>
      (isProved ? undefined : firstFeasible(packAt(instance, size / instance.sizeUnit), check)) ??
      (mayGrow ? firstFeasible(packGrowing(instance), check) : undefined),
    *search(strategy, { initial: resumed, ...context }) {
      // A stock cannot state the clearance of one pair.
      const isStocked = strategy.fill && !isProved && !resumed && !problem.clearance?.pairs?.length;
      if (isStocked) yield* fillAll(strategy, part(context, atSize));
      const initial = resumed && toPacking(instance, arrange(resumed));
      for (const proposal of proposeEach(strategy.run(instance, { ...context, initial }), instance, check)) {
        yield mayGrow || (proposal && proposal.cost <= size) ? proposal : undefined;
      }
    },
    arrange,
    adopt(arrangement) {
      const result = adoptWhole(problem, arrangement);
      const stretch = stretchFor(plugin, result.size, size);
      return result.size > size ? result : { centers: result.centers.map((x) => x * stretch), size };
    },
    figures: wholeFigures(instance),
    shortfall: {
      limit: size,
      isProved,
      seconds: isProved ? secondsInVain : Infinity,
      explain(best) {
        const { sizeName } = plugin;
        const verdict = isProved
          ? `It is proved impossible to fit the spheres at ${sizeName} ${size}.`
          : `It is not proved impossible at ${sizeName} ${size}, so a longer search may succeed.`;
        const bound = lowerBound > size ? ` They need at least ${lowerBound}.` : "";
        return verdict + bound + (best ? ` A container of ${sizeName} ${best.size} did hold them.` : "");
      },
    },
  };
}
