// Between layouts and the list of spheres that a solution file holds.
import { countPlaced, resultOf } from "../model/layouts.js";
import type { Layout, Model, Result } from "../model/model.js";
import { placedRows } from "../problem/placed.js";
import type { AnyArrangement, PlacedSphere, StatedSolution } from "../problem/solution.js";
import { withFreeSize } from "./goal.js";

/** An item that is no obstacle, and where it is. */
export interface Placement {
  readonly itemType: number;
  readonly bin: number;
  readonly center: ArrayLike<number>;
}

/** One layout for each bin up to the last that is named, and at least one. The items keep their order. */
export function toLayouts({ space }: Model, placements: readonly Placement[], size: number): Layout[] {
  const counts = [0];
  for (const { bin } of placements) counts[bin] = (counts[bin] ?? 0) + 1;
  const layoutOf = (count: number): Layout => ({
    binType: 0,
    size,
    copies: 1,
    itemTypes: new Int32Array(count),
    centers: new Float64Array(count * space.dimension),
  });
  // A file may skip a great many bins.
  const empty = layoutOf(0);
  const layouts = Array.from(counts, (count) => (count ? layoutOf(count) : empty));
  const filled = new Int32Array(layouts.length);
  for (const { itemType, bin, center } of placements) {
    layouts[bin].itemTypes[filled[bin]] = itemType;
    layouts[bin].centers.set(center, space.dimension * filled[bin]++);
  }
  return layouts;
}

/** A solution as a result. The bound and the density are the ones that it states. */
export function toResult(model: Model, solution: StatedSolution): Result {
  const rows = placedRows(solution);
  const placements = solution.spheres
    .map(({ bin = 0, center }, i) => ({ itemType: rows[i], bin, center }))
    .filter(({ itemType }) => !model.problem.spheres[itemType].center);
  const bound = model.objective.boundIn(solution);
  return resultOf(model, toLayouts(model, placements, solution.size), bound, solution.density ?? undefined);
}

/** The n numbers from `start` as a list with no room to spare, which matters when there are millions. No zero is −0. */
function vectorAt(numbers: Float64Array, start: number, n: number): number[] {
  const vector = new Array<number>(n);
  for (let k = 0; k < n; k++) vector[k] = numbers[start + k] + 0;
  return vector;
}

/** Lists the items and the obstacles by row, and within a row by bin. */
export function toArrangement(model: Model, layouts: readonly Layout[]): AnyArrangement {
  const { problem, itemTypes, space } = model;
  const [{ obstacles, supply, size: given }] = model.binTypes;
  const counts = countPlaced(model, layouts);
  for (const { itemType } of obstacles) counts[itemType]++;
  let total = 0;
  const next = counts.map((count) => {
    total += count;
    return total - count;
  });

  const spheres = new Array<PlacedSphere>(total);
  const put = (row: number, center: readonly number[], bin: number): void => {
    const { radius, label } = itemTypes[row];
    const sphere = label === undefined ? { radius, center } : { radius, center, label };
    // The first solution format, whose problem states no goal, has no rows.
    if (problem.goal !== undefined) Object.assign(sphere, supply > 1 ? { row, bin } : { row });
    spheres[next[row]++] = sphere;
  };
  for (const { itemType, center } of obstacles) put(itemType, center, 0);
  const bins = layouts.flatMap((layout) => new Array<Layout>(layout.copies).fill(layout));
  for (const [bin, { itemTypes: types, centers }] of bins.entries()) {
    for (let i = 0; i < types.length; i++) put(types[i], vectorAt(centers, i * space.dimension, space.dimension), bin);
  }

  const [{ size }] = layouts;
  // What is too large for the given size still answers the question of the least one.
  return { problem: size > (given ?? Infinity) ? withFreeSize(problem) : problem, size, spheres };
}
