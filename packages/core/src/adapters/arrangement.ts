// Between layouts and the list of spheres that a solution file holds.
import { countPlaced, resultOf } from "../model/layouts.js";
import type { Layout, Model, OrderModel, Result } from "../model/model.js";
import { placedRows } from "../problem/placed.js";
import { hasOneContainer } from "../problem/problem.js";
import { withValues } from "../problem/ranges.js";
import type { AnyArrangement, PlacedSphere, Plan, StatedPlan } from "../problem/solution.js";
import { withFreeSize } from "./goal.js";
import { scaledRadius } from "./scale.js";

/** An item that is no obstacle, and where it is. */
export interface Placement {
  readonly itemType: number;
  readonly bin: number;
  readonly center: ArrayLike<number>;
}

/**
 * One layout for each bin up to the last that is named, and at least one. The items keep their order. `bins` is the size
 * of them all, or the bin type of each.
 */
export function toLayouts(
  { space, binTypes }: OrderModel,
  placements: readonly Placement[],
  bins: number | readonly number[],
): Layout[] {
  const counts = typeof bins === "number" ? [0] : bins.map(() => 0);
  for (const { bin } of placements) counts[bin] = (counts[bin] ?? 0) + 1;
  // A file may skip a great many bins, so the empty ones of a type are one object.
  const empty: Layout[] = [];
  const layouts = Array.from(counts, (count = 0, bin): Layout => {
    const binType = typeof bins === "number" ? 0 : bins[bin];
    if (count === 0 && empty[binType]) return empty[binType];
    const size = typeof bins === "number" ? bins : (binTypes[binType].size as number);
    const centers = new Float64Array(count * space.dimension);
    const layout = { binType, size, copies: 1, itemTypes: new Int32Array(count), centers };
    if (count === 0) empty[binType] = layout;
    return layout;
  });
  const filled = new Int32Array(layouts.length);
  for (const { itemType, bin, center } of placements) {
    layouts[bin].itemTypes[filled[bin]] = itemType;
    layouts[bin].centers.set(center, space.dimension * filled[bin]++);
  }
  return layouts;
}

/** A solution as a result, with a layout for each bin. The bound and the density are the ones that it states. */
export function toResult(model: OrderModel, solution: StatedPlan): Result {
  const rows = placedRows(solution);
  const placements = solution.spheres
    .map(({ bin = 0, center }, i) => ({ itemType: rows[i], bin, center }))
    .filter(({ itemType }) => !model.problem.spheres[itemType].center);
  const bins = (hasOneContainer(model.problem) ? solution.size : solution.stock) as number | number[];
  const bound = model.objective.boundIn(solution);
  const layouts = toLayouts(model, placements, bins);
  if (model.objective.scalesItems) layouts[0] = { ...layouts[0], scale: solution.scale };
  return resultOf(model, layouts, bound, solution.density ?? undefined);
}

/** The n numbers from `start` as a list with no room to spare, which matters when there are millions. No zero is −0. */
function vectorAt(numbers: Float64Array, start: number, n: number): number[] {
  const vector = new Array<number>(n);
  for (let k = 0; k < n; k++) vector[k] = numbers[start + k] + 0;
  return vector;
}

/** Lists the items and the obstacles by row, and within a row by bin. */
export function toArrangement(model: Model, layouts: readonly Layout[]): AnyArrangement;
export function toArrangement(model: OrderModel, layouts: readonly Layout[]): Plan;
export function toArrangement(model: OrderModel, layouts: readonly Layout[]): Plan {
  const { problem, itemTypes, space } = model;
  const { supply } = model.objective;
  const [{ obstacles, size: given }] = model.binTypes;
  const counts = countPlaced(model, layouts);
  for (const { itemType } of obstacles) counts[itemType]++;
  let total = 0;
  const next = counts.map((count) => {
    total += count;
    return total - count;
  });

  const spheres = new Array<PlacedSphere>(total);
  const scale = layouts[0]?.scale;
  const radii = itemTypes.map(({ radius }, row) => (scale ? scaledRadius(problem.spheres[row], scale) : radius));
  const put = (row: number, center: readonly number[], bin: number): void => {
    const [radius, { label }] = [radii[row], itemTypes[row]];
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

  if (!hasOneContainer(problem)) return { problem, stock: bins.map(({ binType }) => binType), spheres };
  const [{ size, values }] = layouts;
  if (values) return { problem: withValues(problem, values), size, spheres };
  if (scale) return { problem, size, scale, spheres };
  // What is too large for the given size still answers the question of the least one.
  return { problem: size > (given ?? Infinity) ? withFreeSize(problem) : problem, size, spheres };
}
