// Between layouts of the merged item types and layouts of the model's own.
import { type Layout, type MergedRows, type OrderModel, toArrangement } from "@phipack/core/internal";
import { verify } from "@phipack/geometry";
import { gather } from "@phipack/geometry/internal";
import { isFeasible } from "../adapters/solution.js";
import type { Proposal } from "../methods/method.js";
import { countTypes } from "../one-bin/knapsack.js";
import { isDisordered } from "../shape.js";
import type { Presolved } from "./presolve.js";

/** A model, and the merged item types by which layouts of it number their items. */
export interface Merged {
  readonly model: OrderModel;
  readonly itemTypes: readonly Pick<MergedRows, "rows">[];
}

/**
 * Gives each item a row: required rows first, then those with a count. A layout lists its items by row, and is split
 * where its copies come to differ in their rows.
 */
export function postsolve({ model, itemTypes }: Merged, layouts: readonly Layout[]): Layout[] {
  const left = model.itemTypes.map(({ most }) => most);
  const urgency = (row: number): number => (model.itemTypes[row].least > 0 ? 2 : Number(left[row] < Infinity));
  const waiting = itemTypes.map(({ rows }) => rows.toSorted((a, b) => urgency(a) - urgency(b) || b - a));
  const nextRow = (merged: number): number => {
    const rows = waiting[merged];
    while (rows.length > 1 && left[rows[rows.length - 1]] === 0) rows.pop();
    left[rows[rows.length - 1]]--;
    return rows[rows.length - 1];
  };
  const own: Layout[] = [];
  for (const layout of layouts) {
    for (let copiesLeft = layout.copies; copiesLeft > 0; copiesLeft -= own[own.length - 1].copies) {
      const rows = layout.itemTypes.map(nextRow);
      const counts = countTypes(copiesLeft > 1 ? rows : []);
      let more = copiesLeft - 1;
      for (const [row, count] of counts) more = Math.max(0, Math.min(more, Math.floor(left[row] / count)));
      for (const [row, count] of counts) left[row] -= more * count;
      const order = Int32Array.from(rows.keys()).sort((a, b) => rows[a] - rows[b] || a - b);
      const centers = gather(layout.centers, model.space.dimension, order);
      own.push({ ...layout, copies: more + 1, itemTypes: order.map((i) => rows[i]), centers });
    }
  }
  return own;
}

/** The model's own layouts, if they are feasible. */
export function certifyLayouts(merged: Merged, layouts: readonly Layout[]): Layout[] | undefined {
  const own = postsolve(merged, layouts);
  return isFeasible(merged.model, own) ? own : undefined;
}

/** Whether one layout keeps all its gaps, whatever other bins hold. */
export function isFeasibleAlone({ model, itemTypes }: Presolved, layout: Layout): boolean {
  const rows = layout.itemTypes.map((type) => itemTypes[type].rows[0]);
  const arrangement = toArrangement(model, [{ ...layout, binType: 0, copies: 1, itemTypes: rows }]);
  return verify(arrangement, model.binTypes[0].container).worst.gap >= 0;
}

export function propose(merged: Merged, layouts: readonly Layout[], cost: number): Proposal {
  return { cost, certify: () => certifyLayouts(merged, layouts) };
}

/** The merged type of each row, or −1 if it has none. */
export function mergedTypes({ model, itemTypes }: Merged): Int32Array {
  const merged = new Int32Array(model.itemTypes.length).fill(-1);
  for (const [type, { rows }] of itemTypes.entries()) for (const row of rows) merged[row] = type;
  return merged;
}

/** The reverse of `postsolve`. Items that cannot fit are left out, and so are empty bins. */
export function mergeTypes(presolved: Merged, layouts: readonly Layout[]): Layout[] {
  const merged = mergedTypes(presolved);
  return layouts.flatMap((layout) => {
    const kept = Int32Array.from(layout.itemTypes.keys()).filter((i) => merged[layout.itemTypes[i]] >= 0);
    const itemTypes = kept.map((i) => merged[layout.itemTypes[i]]);
    const centers = gather(layout.centers, presolved.model.space.dimension, kept);
    return kept.length > 0 ? { ...layout, itemTypes, centers } : [];
  });
}

/** Whether resumed layouts may be built on. Whether they are disordered cannot be told from their centres. */
export function isSound(model: OrderModel, layouts: readonly Layout[]): boolean {
  return !isDisordered(model) && isFeasible(model, layouts);
}
