// Between layouts of the merged item types and layouts of the model's own.
import { type Layout, type Model, type Placement, toLayouts } from "@phipack/core/internal";
import { gather } from "@phipack/geometry/internal";
import { isFeasible } from "../adapters/solution.js";
import type { Proposal } from "../methods/method.js";
import { isDisordered } from "../shape.js";
import type { Presolved } from "./presolve.js";

/** Gives each item a row: required rows first, then those with a count. Each bin gets a layout, with its items by row. */
export function postsolve({ model, itemTypes, size }: Presolved, layouts: readonly Layout[]): Layout[] {
  const n = model.space.dimension;
  const left = model.itemTypes.map(({ most }) => most);
  const urgency = (row: number): number => (model.itemTypes[row].least > 0 ? 2 : Number(left[row] < Infinity));
  const waiting = itemTypes.map(({ rows }) => rows.toSorted((a, b) => urgency(a) - urgency(b) || b - a));
  const placements: Placement[] = [];
  const bins = layouts.flatMap((layout) => new Array<Layout>(layout.copies).fill(layout));
  for (const [bin, layout] of bins.entries()) {
    for (const [i, merged] of layout.itemTypes.entries()) {
      const itemType = waiting[merged].at(-1) as number;
      if (--left[itemType] === 0) waiting[merged].pop();
      placements.push({ itemType, bin, center: layout.centers.subarray(i * n, (i + 1) * n) });
    }
  }
  placements.sort((a, b) => a.itemType - b.itemType);
  return toLayouts(model, placements, size);
}

/** The model's own layouts, if they are feasible. */
export function certifyLayouts(presolved: Presolved, layouts: readonly Layout[]): Layout[] | undefined {
  const own = postsolve(presolved, layouts);
  return isFeasible(presolved.model, own) ? own : undefined;
}

export function propose(presolved: Presolved, layouts: readonly Layout[], cost: number): Proposal {
  return { cost, certify: () => certifyLayouts(presolved, layouts) };
}

/** The merged type of each row, or −1 if it has none. */
function mergedTypes({ model, itemTypes }: Presolved): Int32Array {
  const merged = new Int32Array(model.itemTypes.length).fill(-1);
  for (const [type, { rows }] of itemTypes.entries()) for (const row of rows) merged[row] = type;
  return merged;
}

/** The reverse of `postsolve`. Items that cannot fit are left out, and so are empty bins. */
export function mergeTypes(presolved: Presolved, layouts: readonly Layout[]): Layout[] {
  const merged = mergedTypes(presolved);
  return layouts.flatMap((layout) => {
    const kept = Int32Array.from(layout.itemTypes.keys()).filter((i) => merged[layout.itemTypes[i]] >= 0);
    const itemTypes = kept.map((i) => merged[layout.itemTypes[i]]);
    const centers = gather(layout.centers, presolved.model.space.dimension, kept);
    return kept.length > 0 ? { ...layout, itemTypes, centers } : [];
  });
}

/** Whether resumed layouts may be built on. Whether they are disordered cannot be told from their centres. */
export function isSound(model: Model, layouts: readonly Layout[]): boolean {
  return !isDisordered(model) && isFeasible(model, layouts);
}
