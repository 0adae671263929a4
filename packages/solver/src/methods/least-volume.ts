import { isInputError, limits } from "@phipack/core";
import { countListed, fault, formatNumber, type Layout, type Model, phrase } from "@phipack/core/internal";
import { isFeasible } from "../adapters/solution.js";
import { Family } from "../ranges/family.js";
import { Member } from "../ranges/member.js";
import { RangeSearch } from "../ranges/search.js";
import { secondsForOne } from "../run/glance.js";
import { hasOnlySides } from "../shape.js";
import { shortened, withShortCenters } from "../short-decimals.js";
import type { Method, Proposal } from "./method.js";

type MethodFor = (model: Model) => Method;

/** The method for the likely container. Throws an `InputError` if it is plain that no values give the spheres room. */
function checkRoom(model: Model, { ranges, likely }: Family, methodFor: MethodFor): Method {
  const { field, max } = ranges[likely.open ?? 0];
  if (hasOnlySides(model) && likely.open === undefined) {
    const message = "A settled bed finds its own height, so the last side must be free too.";
    throw fault("conflict", message, field);
  }
  try {
    const method = methodFor(new Member(model, ranges, likely).model);
    if (likely.open === undefined || max === limits.largestLength) return method;
    const widest = new Member(model, ranges, { ...likely, values: ranges.map((range) => range.max) });
    const { bound } = methodFor(widest.model);
    if (bound <= max) return method;
    throw fault("no-room", `${field} would have to be at least ${formatNumber(bound, "down")}.`, field);
  } catch (error) {
    if (!isInputError(error) || error.code !== "no-room" || !/^(spheres|container)/.test(error.field ?? ""))
      throw error;
    throw fault("no-room", phrase`No container within the ranges holds the spheres: ${error.parts}`, error.field);
  }
}

/** Every item in one bin of the least volume, over the container's free parameters. `methodFor` serves each choice. */
export function leastVolume(model: Model, methodFor: MethodFor): Method {
  const family = new Family(model);
  const likely = checkRoom(model, family, methodFor);
  const count = countListed(model.problem);

  const propose = (member: Member, { cost: size, certify }: Proposal): Proposal | undefined => {
    const short = Math.min(size, shortened(size));
    if (member.excessAt(short) > 0) return undefined;
    const formsOf = (own: Layout): Layout[] =>
      short < own.size ? [{ ...withShortCenters(own, 1 - short / own.size), size: short }, own] : [own];
    return {
      cost: member.volumeAt(size),
      // It is then verified at once, so whether the short form is found does not depend on the clock.
      isTentative: short < size,
      certify: () =>
        (certify() ?? [])
          .flatMap(formsOf)
          .filter((form) => member.excessAt(form.size) === 0)
          .map((form) => [member.toRanged(form)])
          .find((layouts) => isFeasible(model, layouts)),
    };
  };
  const seconds = secondsForOne(count, model.space.dimension);
  const setting = { family, count, seconds, propose, methodFor: (member: Member) => methodFor(member.model) };
  return {
    count,
    bound: -Infinity,
    isChecked: true,
    followsLeader: true,
    shortfall: { isRuledOut: false, seconds: Infinity, task: "fit the spheres within the ranges" },
    *layOut(heuristic) {
      const member = new Member(model, family.ranges, family.likely);
      for (const proposal of likely.layOut?.(heuristic) ?? []) yield proposal && propose(member, proposal);
    },
    search: (strategy, context) => new RangeSearch(setting, strategy).run(context),
  };
}
