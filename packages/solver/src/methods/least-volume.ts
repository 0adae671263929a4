import { isInputError, limits } from "@phipack/core";
import { countListed, fault, formatNumber, type Layout, type Model, phrase } from "@phipack/core/internal";
import { firstFeasible, shortened, withShortCenters } from "../adapters/short-form.js";
import { Family } from "../ranges/family.js";
import { Member } from "../ranges/member.js";
import { clamp } from "../ranges/ranges.js";
import { RangeSearch } from "../ranges/search.js";
import { secondsForOne } from "../run/glance.js";
import { hasOnlySides } from "../shape.js";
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

  /** The layout without its margins, if that makes a measure of its container short. */
  const shortForm = (layout: Layout): Layout | false => {
    const given = [layout.size, ...(layout.values ?? [])];
    const short = given.map((value, at) =>
      at === 0 ? shortened(value) : clamp(shortened(value), family.ranges[at - 1]),
    );
    const share = Math.max(...given.map((value, at) => 1 - short[at] / value || 0));
    return share > 0 && { ...withShortCenters(layout, share), size: short[0], values: short.slice(1) };
  };
  const propose = (member: Member, { cost: size, certify }: Proposal): Proposal | undefined => {
    // Only margins may part an open side from the end of its range.
    if (member.excessAt(shortened(size)) > 0) return undefined;
    return {
      cost: member.volumeAt(size),
      isTentative: member.excessAt(size) > 0,
      certify() {
        const [own] = certify() ?? [];
        const layout = own && member.toRanged(own);
        return layout && firstFeasible(model, [shortForm(layout), member.excessAt(own.size) === 0 && layout]);
      },
    };
  };
  const seconds = secondsForOne(count, model.space.dimension);
  const setting = { family, seconds, propose, methodFor: (member: Member) => methodFor(member.model) };
  return {
    count,
    bound: -Infinity,
    isChecked: true,
    followsLeader: true,
    shortfall: { isRuledOut: false, seconds: Infinity, task: "fit the spheres within the ranges" },
    *fallback() {
      const member = new Member(model, family.ranges, family.likely);
      for (const proposal of likely.fallback?.() ?? []) yield proposal && propose(member, proposal);
    },
    search: (strategy, context) => new RangeSearch(setting, strategy).run(context),
  };
}
