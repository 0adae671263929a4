// The total value of items. It is summed exactly, so that a huge value does not hide the small ones.
import { decimalSum, nearestDouble, type Term } from "../numbers/decimal-sum.js";
import { countPlaced } from "./layouts.js";
import type { Layout, OrderModel } from "./model.js";

/** How the totals of a model become doubles. A greater total never becomes a lesser double. */
export interface Totals {
  round(terms: readonly Term[]): number;
  /** Two totals that differ by more than this share of them become different doubles. */
  readonly resolution: number;
}

export const nearestTotals: Totals = {
  round: (terms) => nearestDouble(decimalSum(terms)),
  resolution: 4 * Number.EPSILON,
};

/** The last digits of a volume are only rounding, so they are dropped, unless small items would go with them. */
export function totalsOf({ itemTypes, problem }: OrderModel): Totals {
  const most = itemTypes.reduce((greatest, { value }) => Math.max(greatest, value), 0);
  const hasTiny = itemTypes.some(({ value }) => value > 0 && value < 1e-9 * most);
  if (hasTiny || problem.spheres.every(({ value }) => value !== undefined)) return nearestTotals;
  return { round: (terms) => Number(nearestTotals.round(terms).toPrecision(14)), resolution: 2e-13 };
}

/** The values of the pinned spheres, which a solution lists and so counts. */
export function obstacleTerms({ itemTypes, binTypes }: OrderModel): Term[] {
  return binTypes[0].obstacles.map(({ itemType }) => [1, itemTypes[itemType].value]);
}

/** The values of all that the layouts hold, and of the pinned spheres. */
export function valueTerms(model: OrderModel, layouts: readonly Layout[]): Term[] {
  const terms = obstacleTerms(model);
  for (const [type, count] of countPlaced(model, layouts).entries()) {
    if (count > 0) terms.push([count, model.itemTypes[type].value]);
  }
  return terms;
}
