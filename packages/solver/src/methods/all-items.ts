// What the methods that put every item into one bin share. Their layouts list the items in the model's order.
import type { AnyProblem, Instance, Packing } from "@phipack/core";
import { type Layout, listItems, type Model } from "@phipack/core/internal";
import { certifyPacking } from "@phipack/geometry/internal";
import type { Proposal } from "./method.js";

export type Certify = (packing: Packing) => Layout[] | undefined;

/** Returns a function that scales a packing of all the items back, and verifies it against the problem. */
export function createCertifier(model: Model, instance: Instance, problem: AnyProblem = model.problem): Certify {
  return (packing) => {
    const verified = certifyPacking(problem, model.binTypes[0].container, instance, packing);
    return verified && [{ binType: 0, copies: 1, itemTypes: listItems(model), ...verified }];
  };
}

export function firstCertified(packings: Iterable<Packing>, certify: Certify): Layout[] | undefined {
  for (const packing of packings) {
    const layouts = certify(packing);
    if (layouts) return layouts;
  }
  return undefined;
}

export function* proposeEach(
  packings: Iterable<Packing | undefined>,
  { sizeUnit }: Instance,
  certify: Certify,
): Generator<Proposal | undefined> {
  for (const packing of packings) {
    // The strategy may go on to reuse its buffer.
    const copy = packing && { centers: packing.centers.slice(), size: packing.size, tight: packing.tight };
    yield copy && { cost: copy.size * sizeUnit, isTentative: copy.tight, certify: () => certify(copy) };
  }
}
