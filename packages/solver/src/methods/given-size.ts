import type { Strategy } from "@phipack/core";
import { countListed, type Model, toLayouts, withFreeSize } from "@phipack/core/internal";
import { createInstance } from "@phipack/geometry";
import { boundOnSize, isOverfull, lacksRoomForFew, scaleInto } from "@phipack/geometry/internal";
import { packAt } from "../construct/all-items.js";
import { createZoner, fromZones } from "../construct/zones.js";
import { fillsItself, searchBin } from "../one-bin/search.js";
import { propose } from "../presolve/postsolve.js";
import { type Presolved, presolve } from "../presolve/presolve.js";
import { type Context, shareOfTime } from "../run/time-limit.js";
import { isDisordered, mayGrow } from "../shape.js";
import { type Certify, createCertifier, firstCertified, proposeEach } from "./all-items.js";
import type { Method, Proposal, Shortfall } from "./method.js";

/** The share of the time that is spent at the given size. The rest goes to one long shrink of a larger container. */
const shareAtSize = 0.3;
/** Seconds spent on how large a container must be, once the given one is proved too small. */
const secondsIfTooSmall = 2;
/** To presolve more item types costs much, and proves no more than their volume does. */
const mostPresolved = 20_000;
/** A packing that is too large by no more than this share may still be rounded to fit. */
const roundingExcess = 1e-5;

/** Asks the strategy to place every item at the given size. */
function* fillAll(presolved: Presolved, strategy: Strategy, context: Context): Generator<Proposal | undefined> {
  const all = presolved.itemTypes.map(({ most, share }, itemType) => ({ itemType, least: most, most, value: share }));
  for (const layout of searchBin(presolved, strategy, all, context)) {
    yield layout && propose(presolved, [layout], presolved.size);
  }
}

function shortfallOf({ binTypes }: Model, size: number, bound: number, isRuledOut: boolean): Shortfall {
  return {
    isRuledOut,
    seconds: isRuledOut ? secondsIfTooSmall : Infinity,
    task: `fit the spheres at ${binTypes[0].container.sizeName} ${size}`,
    need: bound > size ? bound : undefined,
  };
}

/** Every item in one bin of the given size. A layout in a larger one is no answer, but says how near the search came. */
export function givenSize(model: Model, size: number): Method {
  const { problem } = model;
  const count = countListed(problem);
  if (model.itemTypes.every(({ most }) => most === 0)) {
    return { count, bound: 0, isChecked: true, construct: () => toLayouts(model, [], size), search: () => [] };
  }
  const instance = createInstance(problem, model.binTypes[0].container);
  const presolved = model.itemTypes.length <= mostPresolved ? presolve(model) : undefined;
  const { bound, isChecked } = boundOnSize(model, instance);
  const isPlainlyTooSmall = bound > size || (presolved !== undefined && isOverfull(presolved));
  let shortfall: Shortfall | undefined;

  const zoner = createZoner(model, instance);
  const certifyAtSize = createCertifier(model, instance);
  const certifyLarger = createCertifier(model, instance, withFreeSize(problem));
  const certify: Certify = (packing) => {
    const excess = (packing.size * instance.sizeUnit) / size - 1;
    const answer = excess <= roundingExcess ? certifyAtSize(packing) : undefined;
    const larger = answer || excess <= 0 || !mayGrow(model) ? undefined : certifyLarger(packing);
    return answer ?? (larger && larger[0].size >= size ? larger : undefined);
  };
  return {
    count,
    bound,
    isChecked,
    // The proof takes a while, and a restart never asks for it.
    get shortfall(): Shortfall {
      shortfall ??= shortfallOf(model, size, bound, isPlainlyTooSmall || (isChecked && lacksRoomForFew(model, size)));
      return shortfall;
    },
    construct() {
      if (isDisordered(model) || this.shortfall?.isRuledOut) return undefined;
      const scaled = size / instance.sizeUnit;
      return firstCertified(zoner?.(scaled) ?? [], certify) ?? firstCertified(packAt(instance, scaled), certify);
    },
    layOut: (heuristic) => (isDisordered(model) ? [] : proposeEach(heuristic(instance), instance, certify)),
    *search(strategy, { initial: resumed, leader: _, ...context }) {
      // A strategy's `fill` cannot be told the clearances of pairs or classes.
      const mayFill =
        presolved &&
        fillsItself(strategy, model) &&
        model.clearance.pairs.length + model.clearance.classes.length === 0;
      if (mayFill && !isPlainlyTooSmall && !resumed) {
        yield* fillAll(presolved, strategy, shareOfTime(context, shareAtSize));
      }
      const initial = resumed
        ? scaleInto(instance, resumed[0])
        : zoner && context.random.next() < fromZones
          ? zoner()[0]
          : undefined;
      for (const proposal of proposeEach(strategy.run(instance, { ...context, initial }), instance, certify)) {
        yield mayGrow(model) || (proposal && proposal.cost <= size * (1 + 1e-15)) ? proposal : undefined;
      }
    },
  };
}
