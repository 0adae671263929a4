// Every item in one bin, where some may lie in rings or the bin has limits. A strategy sees neither.
import { createRandom, pow, type Random } from "@phipack/core";
import { ballVolume, type Layout, listItems, type Model, scalesAsWhole } from "@phipack/core/internal";
import { createContainer, sizeForVolume } from "@phipack/geometry";
import { createLimitCheck, extentOf } from "@phipack/geometry/internal";
import { isFeasible } from "../adapters/solution.js";
import { type Outermost, WholeNesting } from "../nesting/all-items.js";
import { refuseOverload } from "../presolve/misfits.js";
import { isSound } from "../presolve/postsolve.js";
import { type Context, shareOfTime, timeLeft } from "../run/time-limit.js";
import type { Method, Proposal } from "./method.js";

/** The share of a restart's time that goes to the layouts of holes, and then to the choice among nestings. */
const shares = { holes: 0.12, nestings: 0.05 };
/** The nestings that are compared, if they take no more than so many steps between them. */
const nestings = { first: 8, later: 200, steps: 2e5 };

export function hasRingsOrLimits({ itemTypes, binTypes: [{ maxMass, maxFill }] }: Model): boolean {
  return Math.min(maxMass, maxFill) < Infinity || itemTypes.some(({ hole, most }) => hole > 0 && most > 0);
}

/** The least size at which all the items are within the limit on the fill, as a short decimal where that is. */
function sizeForFill({ problem, itemTypes, space, binTypes: [{ container, maxFill, size }] }: Model): number {
  if (maxFill === Infinity || size !== undefined) return 0;
  const solid = itemTypes.reduce((sum, { radius, most }) => sum + most * pow(radius, space.dimension), 0);
  const near = sizeForVolume(createContainer(problem, container), (ballVolume(space.dimension) * solid) / maxFill);
  const load = itemTypes.map(({ most }, row) => [row, most] as const);
  const short = Number(near.toPrecision(10));
  const isShort = Math.abs(short / near - 1) < 1e-11 && !createLimitCheck(problem, container, short)(load);
  return isShort ? short : near * (1 + 1e-11);
}

/** `methodFor` gives the method for a model of solids. The bounds are those that it gives for the model itself. */
export function nested(model: Model, methodFor: (flat: Model) => Method): Method {
  refuseOverload(model);
  const whole = methodFor(model);
  const [{ container, size: given }] = model.binTypes;
  const nesting = new WholeNesting(
    model,
    extentOf(createContainer(model.problem, container), given ?? 4 * whole.bound),
  );
  const leastSize = sizeForFill(model);
  const affordable = Math.floor(nestings.steps / (whole.count + 50 * nesting.itemTypes.length));

  function* choose(random: Random, most: number, context?: Context): Generator<undefined, Outermost> {
    let best = nesting.draw(random, true);
    for (let left = Math.min(most, affordable); left > 0 && nesting.mayImprove(best); left--) {
      if (context && timeLeft(context) <= 0) break;
      const other = nesting.draw(random, false);
      if (nesting.areaOutside(other) < nesting.areaOutside(best)) best = other;
      yield;
    }
    return best;
  }
  const certifier =
    (outermost: Outermost) =>
    (flat: Layout[] | undefined): Layout[] | undefined => {
      if (!flat) return undefined;
      const size = Math.max(flat[0].size, leastSize);
      const stretch = scalesAsWhole(container) ? size / flat[0].size : 1;
      const layouts = [
        nesting.expand(outermost, { ...flat[0], size, centers: flat[0].centers.map((x) => x * stretch) }),
      ];
      return isFeasible(model, layouts) ? layouts : undefined;
    };
  function* expandEach(
    outermost: Outermost,
    proposals: Iterable<Proposal | undefined>,
  ): Generator<Proposal | undefined> {
    const certify = certifier(outermost);
    for (const proposal of proposals)
      yield proposal && {
        ...proposal,
        cost: Math.max(proposal.cost, leastSize),
        certify: () => certify(proposal.certify()),
      };
  }

  let first: { outermost: Outermost; method: Method } | undefined;
  const firstNesting = (): NonNullable<typeof first> => {
    const steps = first ? undefined : choose(createRandom(0), nestings.first);
    while (!first) {
      const { value: outermost } = (steps as NonNullable<typeof steps>).next();
      if (outermost) first = { outermost, method: methodFor(nesting.flatModel(outermost)) };
    }
    return first;
  };
  return {
    ...whole,
    followsLeader: false,
    construct: whole.construct && (() => certifier(firstNesting().outermost)(firstNesting().method.construct?.())),
    layOut: (heuristic) => expandEach(firstNesting().outermost, firstNesting().method.layOut?.(heuristic) ?? []),
    *search(strategy, { initial, leader: _, ...context }) {
      const resumed = initial && isSound(model, initial) ? nesting.split(initial[0]) : undefined;
      let { outermost } = firstNesting();
      if (nesting.mayImprove(outermost)) {
        yield* nesting.search(strategy, shareOfTime(context, shares.holes));
        const other = yield* choose(context.random, nestings.later, shareOfTime(context, shares.nestings));
        // Of nestings that are as good, each restart has its own.
        if (nesting.areaOutside(other) <= nesting.areaOutside(outermost)) outermost = other;
      }
      const goesOn = initial && resumed && nesting.areaOutside(resumed.outermost) <= nesting.areaOutside(outermost);
      if (goesOn) outermost = resumed.outermost;
      const flat = nesting.flatModel(outermost);
      const itemTypes = listItems(flat);
      const isUnchanged = itemTypes.length === initial?.[0].itemTypes.length;
      const start = goesOn
        ? [{ ...initial[0], itemTypes, centers: resumed.centers }]
        : isUnchanged
          ? initial
          : undefined;
      yield* expandEach(outermost, methodFor(flat).search(strategy, { ...context, initial: start }));
    },
    finish: whole.finish && {
      ...whole.finish,
      async apply([layout], context) {
        const split = layout.size > leastSize ? nesting.split(layout) : undefined;
        if (!split) return undefined;
        const flat = nesting.flatModel(split.outermost);
        const own = { ...layout, itemTypes: listItems(flat), centers: split.centers };
        return certifier(split.outermost)(await methodFor(flat).finish?.apply([own], context));
      },
    },
  };
}
