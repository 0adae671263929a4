// Simplifies a model with a given size before items are chosen or shared among bins: item types that can stand in for
// each other are merged, and those that cannot fit are set aside.
import type { AnyProblem, Instance, SphereRow } from "@phipack/core";
import type { MergedRows, Model } from "@phipack/core/internal";
import { type Bin, createInstanceForSubsets, type MergedType, measureBin } from "@phipack/geometry/internal";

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

/** The row for one item of a merged type, with all that decides where it may lie if it is solid. */
export function solidRow(
  { problem }: Model,
  { rows, wallClearance }: Pick<MergedRows, "rows" | "wallClearance">,
): SphereRow & { readonly wallClearance: number } {
  const { radius, diameter, class: own } = problem.spheres[rows[0]];
  return { radius, diameter, class: own, wallClearance };
}

/** The problem of putting items of these types, in this order and as solids, into one bin with the obstacles. */
function subproblem(model: Model, itemTypes: readonly MergedType[], list: ArrayLike<number>): AnyProblem {
  const { dimension, container, size, periodic, structure, spheres: written } = model.problem;
  const spheres: SphereRow[] = [];
  for (let first = 0, end = 1; first < list.length; end++) {
    if (list[end] === list[first]) continue;
    spheres.push({ ...solidRow(model, itemTypes[list[first]]), count: end - first });
    first = end;
  }
  for (const { itemType } of model.binTypes[0].obstacles)
    spheres.push({ ...written[itemType], innerDiameter: undefined });
  const clearance = { ...model.clearance, pairs: undefined };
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
      instance ??= createInstanceForSubsets(
        problemOf(Int32Array.from(bin.itemTypes.keys())),
        model.binTypes[0].container,
      );
      return instance;
    },
    problemOf,
  };
}
