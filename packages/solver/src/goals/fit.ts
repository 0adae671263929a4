import type { AnyProblem, ContainerPlugin, GoalSolution, Packing, Strategy } from "@phipack/core";
import { InputError } from "@phipack/core";
import { createInstance, toPacking, verify } from "@phipack/geometry";
import { packAt, packGrowing } from "../plain/pack.js";
import { isDisordered } from "../shared/structure.js";
import { type Catalogue, createCatalogue, leastBins } from "../stock/catalogue.js";
import { fillsItself, loadWith } from "../stock/loader.js";
import { type Context, part } from "../stock/pace.js";
import { countListed, type Goal, isAllPinned, type Proposal } from "./goal.js";
import { assignRows } from "./layout.js";
import { stretchFor } from "./match.js";
import { adoptWhole, arrangeWhole, certifyWhole, proposeEach, wholeFigures } from "./whole.js";

/** The share of the time that is spent at the given size. The rest goes to one long shrink of a larger container. */
const atSize = 0.3;
/** Seconds spent on how large a container must be, once the given one is proved too small. */
const secondsInVain = 2;
/** A catalogue of more rows costs much, and proves no more than their volume does. */
const mostCatalogued = 20_000;

function refuseTarget(): never {
  throw new InputError("The goal fit takes no target: it stops at the first packing in the given size.", "target");
}

function isProvedTooSmall({ kinds, misfits }: Catalogue): boolean {
  const counts = kinds.map(({ count }) => count);
  return misfits.length > 0 || leastBins(kinds, counts) > 1;
}

/** Asks the strategy to place every sphere at the given size. */
function* fillAll(catalogue: Catalogue, strategy: Strategy, context: Context): Generator<Proposal | undefined> {
  const { problem, plugin, kinds } = catalogue;
  const size = problem.size as number;
  const order = kinds.map(({ count, share }, kind) => ({ kind, least: count, most: count, value: share }));
  for (const load of loadWith(catalogue, strategy, order, context)) {
    const placed = load && assignRows(catalogue, [{ load, copies: 1 }]);
    const result = placed && { centers: Float64Array.from(placed.flatMap(({ center }) => center)), size };
    yield result && {
      cost: size,
      certify: () => (verify(arrangeWhole(problem, result), plugin).feasible ? result : undefined),
    };
  }
}

function describeNearest({ size, density }: GoalSolution, { sizeName }: ContainerPlugin): string {
  const reached = Math.floor(density * 1e4 + 1e-6) / 1e4 || density;
  return `A container of ${sizeName} ${size} did hold them, at density ${reached}.`;
}

/** With nothing to place, the pins are the answer. */
function pinsAlone(problem: AnyProblem): Goal {
  const result = { centers: new Float64Array(0), size: problem.size as number };
  return {
    count: countListed(problem),
    bound: result.size,
    costOfTarget: refuseTarget,
    opening: () => result,
    search: () => [],
    arrange: () => arrangeWhole(problem, result),
    adopt: () => result,
    figures: () => ({ density: 0, lowerBound: 0 }),
  };
}

/** Every sphere in the given container. A result in a larger one is no answer, but says how near the search came. */
export function fit(problem: AnyProblem, plugin: ContainerPlugin): Goal {
  if (isAllPinned(problem)) return pinsAlone(problem);
  const size = problem.size as number;
  const { size: _, ...larger }: AnyProblem = { ...problem, goal: "smallest" };
  const instance = createInstance(problem, plugin);
  const catalogue = problem.spheres.length <= mostCatalogued ? createCatalogue(problem, plugin) : undefined;
  const lowerBound = instance.lowerBound * instance.sizeUnit;
  const isProved = lowerBound > size || (catalogue !== undefined && isProvedTooSmall(catalogue));
  // In a larger copy of a drawn container, the pins would be elsewhere.
  const mayGrow = !plugin.drawn || problem.spheres.every(({ center }) => !center);
  const mayBePlain = !isDisordered(problem);

  const arrange: Goal["arrange"] = (result) => arrangeWhole(result.size > size ? larger : problem, result);
  const check = (packing: Packing): Packing | undefined => {
    const excess = (packing.size * instance.sizeUnit) / size - 1;
    const answer = excess <= 1e-5 ? certifyWhole(problem, plugin, instance, packing) : undefined;
    const near = answer || excess <= 0 || !mayGrow ? undefined : certifyWhole(larger, plugin, instance, packing);
    return answer ?? (near && near.size >= size ? near : undefined);
  };
  return {
    count: countListed(problem),
    bound: size,
    costOfTarget: refuseTarget,
    opening() {
      for (const packing of mayBePlain && !isProved ? packAt(instance, size / instance.sizeUnit) : []) {
        const result = check(packing);
        if (result) return result;
      }
      return undefined;
    },
    reserve: () => (mayBePlain && mayGrow ? proposeEach(packGrowing(instance), instance, check) : []),
    *search(strategy, { initial: resumed, ...context }) {
      // A stock cannot state the clearance of one pair.
      const isStocked = catalogue && fillsItself(strategy, problem) && !problem.clearance?.pairs?.length;
      if (isStocked && !isProved && !resumed) yield* fillAll(catalogue, strategy, part(context, atSize));
      const initial = resumed && toPacking(instance, arrange(resumed));
      for (const proposal of proposeEach(strategy.run(instance, { ...context, initial }), instance, check)) {
        yield mayGrow || (proposal && proposal.cost <= size * (1 + 1e-15)) ? proposal : undefined;
      }
    },
    arrange,
    adopt(arrangement) {
      const result = adoptWhole(problem, arrangement);
      const stretch = stretchFor(plugin, result.size, size);
      return result.size > size && mayGrow ? result : { centers: result.centers.map((x) => x * stretch), size };
    },
    figures: wholeFigures(instance),
    shortfall: {
      limit: size,
      isProved,
      seconds: isProved ? secondsInVain : Infinity,
      explain(nearest) {
        const { sizeName } = plugin;
        const verdict = isProved
          ? `It is proved impossible to fit the spheres at ${sizeName} ${size}.`
          : `It is not proved impossible at ${sizeName} ${size}, so a longer search may succeed.`;
        const bound = lowerBound > size ? ` They need at least ${Number(lowerBound.toPrecision(12))}.` : "";
        return verdict + bound + (nearest ? ` ${describeNearest(nearest, plugin)}` : "");
      },
    },
  };
}
