// Simplifies a model with a given size before items are chosen or shared among bins: item types that can stand in for
// each other are merged, and those that cannot fit are set aside.
import type { AnyProblem, Instance, SphereRow } from "@phipack/core";
import type { Model } from "@phipack/core/internal";
import { createInstance } from "@phipack/geometry";
import { type Bin, leastPairGap, type MergedType, measureBin } from "@phipack/geometry/internal";

/** Until `postsolve`, layouts number item types by the bin's list. */
export interface Presolved extends Bin {
  readonly model: Model;
  /** Of the bin. */
  readonly size: number;
  /** One sphere of each item type. Do not ask for it if there are none. */
  readonly instance: Instance;
  /** The problem of putting items of these types, in this order, into one bin. */
  problemOf(itemTypes: ArrayLike<number>): AnyProblem;
}

/** The problem of putting items of these types, in this order, into one bin with the obstacles. */
function subproblem(model: Model, itemTypes: readonly MergedType[], list: ArrayLike<number>): AnyProblem {
  const { dimension, container, size, periodic, structure, spheres: written } = model.problem;
  const spheres: SphereRow[] = [];
  for (let first = 0, end = 1; first < list.length; end++) {
    if (list[end] === list[first]) continue;
    const { rows, wallClearance } = itemTypes[list[first]];
    spheres.push({
      radius: written[rows[0]].radius,
      diameter: written[rows[0]].diameter,
      wallClearance,
      count: end - first,
    });
    first = end;
  }
  for (const { itemType } of model.binTypes[0].obstacles) spheres.push(written[itemType]);
  const clearance = { ...model.clearance, pair: leastPairGap(model.problem), pairs: undefined };
  return { dimension, container, size, clearance, periodic, structure, spheres };
}

export function presolve(model: Model): Presolved {
  const bin = measureBin(model);
  const problemOf = (list: ArrayLike<number>): AnyProblem => subproblem(model, bin.itemTypes, list);
  let instance: Instance | undefined;
  return {
    ...bin,
    model,
    size: model.binTypes[0].size as number,
    get instance() {
      instance ??= createInstance(problemOf(Int32Array.from(bin.itemTypes.keys())), model.binTypes[0].container);
      return instance;
    },
    problemOf,
  };
}
