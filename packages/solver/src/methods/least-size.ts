import { countListed, type Model } from "@phipack/core/internal";
import { createInstance } from "@phipack/geometry";
import { boundOnSize, SizeProver, scaleInto } from "@phipack/geometry/internal";
import { createZoner, fromZones } from "../construct/zones.js";
import { finishExactly } from "../finish/exact.js";
import { follow } from "../run/follow.js";
import { isDisordered } from "../shape.js";
import { createCertifier, firstCertified, proposeEach } from "./all-items.js";
import type { Method } from "./method.js";

/** Every item in one bin, whose size the strategy shrinks. */
export function leastSize(model: Model): Method {
  const instance = createInstance(model.problem, model.binTypes[0].container);
  const certify = createCertifier(model, instance);
  const zoner = createZoner(model, instance);
  const { bound, isChecked } = boundOnSize(model, instance);
  return {
    count: countListed(model.problem),
    bound,
    isChecked,
    createProver: isChecked ? () => new SizeProver(model, bound) : undefined,
    followsLeader: true,
    construct: zoner && (() => firstCertified(zoner(), certify)),
    layOut: (heuristic) => (isDisordered(model) ? [] : proposeEach(heuristic(instance), instance, certify)),
    search(strategy, context) {
      const mayZone = zoner && context.random.next() < fromZones;
      const initial = context.initial ? scaleInto(instance, context.initial[0]) : mayZone ? zoner()[0] : undefined;
      const leader = context.leader && follow(context.leader, ([layout]) => scaleInto(instance, layout));
      return proposeEach(strategy.run(instance, { ...context, initial, leader }), instance, certify);
    },
    finish: finishExactly(model, instance.count, ([layout]) => ({
      instance,
      packing: scaleInto(instance, layout),
      propose: (packing, own) => [...proposeEach([packing], own, createCertifier(model, own))][0],
    })),
  };
}
