// From a solution that is to be continued, which may be of another goal or size, to layouts of the model.
import { type ContainerSpec, type Plan, placedRows, radiusOf, type SphereRow } from "@phipack/core";
import {
  distinctLayouts,
  fault,
  type Layout,
  lookUpPlugin,
  type OrderModel,
  objectiveOf,
  type Placement,
  scalesAsWhole,
  toLayouts,
} from "@phipack/core/internal";
import { createContainer } from "@phipack/geometry";
import { marginFor } from "@phipack/geometry/internal";
import { clamp, rangesOf } from "../ranges/ranges.js";
import { hasOnlySides, mayGrow } from "../shape.js";

function refuse(reason: string): never {
  throw fault("mismatch", `The solution to resume is for other spheres: ${reason}.`, "resume");
}

/** Finds an item type for each sphere that is not pinned, and lists them by type. A sphere keeps its row where it can. */
function matchItems({ itemTypes, binTypes, objective, space }: OrderModel, arrangement: Plan): Placement[] {
  const { spheres, problem: own } = arrangement;
  const left = itemTypes.map(({ most }) => most);
  const pins = new Set(binTypes[0].obstacles.map(({ itemType, center }) => `${itemTypes[itemType].radius} ${center}`));
  const ownRows = placedRows(arrangement);
  const matched: Placement[] = [];
  const unmatched: number[] = [];
  const put = (i: number, itemType: number): void => {
    left[itemType]--;
    matched.push({ itemType, bin: spheres[i].bin ?? 0, center: spheres[i].center });
  };
  const isAlike = (type: number, row: SphereRow | undefined): boolean => {
    const { hole, group, class: ownClass } = itemTypes[type];
    // A row that says nothing, as one from a particle file, may be of any item type.
    const { innerDiameter = 2 * hole, group: theirGroup = group, class: theirClass = ownClass } = row ?? {};
    return innerDiameter === 2 * hole && theirGroup === group && theirClass === ownClass;
  };
  for (const [i, { radius, center }] of spheres.entries()) {
    const row = ownRows[i];
    if (center?.length !== space.dimension) refuse(`its spheres[${i}].center is not ${space.dimension} numbers`);
    if (pins.size > 0 && pins.has(`${radius} ${center}`)) continue;
    if (left[row] > 0 && itemTypes[row].radius === radius && isAlike(row, own.spheres[row])) put(i, row);
    else if (!own.spheres[row]?.center) unmatched.push(i);
  }
  const openByRadius = new Map<number, number[]>();
  for (let type = left.length - 1; type >= 0 && unmatched.length > 0; type--) {
    const { radius } = itemTypes[type];
    if (left[type] > 0 && !openByRadius.get(radius)?.push(type)) openByRadius.set(radius, [type]);
  }
  const sharesDraws = matched.some(({ itemType }) => itemTypes[itemType].run !== undefined);
  for (const i of unmatched) {
    const open = openByRadius.get(spheres[i].radius) ?? [];
    // The run that is drawn for a smaller container ends sooner.
    if (open.length === 0 && sharesDraws && own.spheres[ownRows[i]]?.run !== undefined) continue;
    const alike = open.findLastIndex((one) => isAlike(one, own.spheres[ownRows[i]]));
    const type =
      open.at(alike) ??
      refuse(`its spheres[${i}] has radius ${spheres[i].radius}, and the problem has no more of those`);
    put(i, type);
    if (left[type] === 0) open.splice(alike, 1);
  }
  const short = objective.mayLeaveOut ? -1 : left.findIndex((count) => count > 0);
  if (short >= 0) refuse(`it lacks ${left[short]} of the problem's spheres[${short}]`);
  return matched.sort((a, b) => a.itemType - b.itemType);
}

/**
 * For each bin of a plan, a row of the model's stock that has its container: of the same name if there is one, and with
 * one to spare if there is that. A bin that has no such row gets the first, in which it need not be feasible.
 */
function matchStock({ binTypes, problem }: OrderModel, plan: Plan, bins: readonly number[]): number[] {
  const keyOf = (container: ContainerSpec | undefined, size: number = 1): string =>
    JSON.stringify([Object.entries(container ?? {}).sort(([a], [b]) => (a < b ? -1 : 1)), size]);
  const keys = binTypes.map(({ problem: { container }, size }) => keyOf(container, size));
  const left = binTypes.map(({ supply }) => supply);
  const rowsFor = new Map<number | undefined, number[]>();
  return bins.map((bin) => {
    const ownRow = plan.stock?.[bin];
    if (!rowsFor.has(ownRow)) {
      const { container, size, name } = plan.problem.stock?.[ownRow as number] ?? { ...plan.problem, size: plan.size };
      const key = keyOf(container, size);
      const rank = (row: number): number => 2 * Number(problem.stock?.[row].name === name) + Number(row === ownRow);
      const alike = [...keys.keys()].filter((row) => keys[row] === key);
      rowsFor.set(
        ownRow,
        alike.sort((a, b) => rank(b) - rank(a)),
      );
    }
    const rows = rowsFor.get(ownRow) as number[];
    const row = rows.find((one) => left[one] > 0) ?? rows[0] ?? 0;
    left[row]--;
    return row;
  });
}

function inOneLayout(model: OrderModel, plan: Plan, size: number): Layout {
  const placements = matchItems(model, plan).map((placement) => ({ ...placement, bin: 0 }));
  return toLayouts(model, placements, size)[0];
}

/** The plan's container gives the free parameters their values, as far as their ranges allow. */
function toLayoutWithValues(model: OrderModel, plan: Plan): Layout {
  const [{ container: plugin }] = model.binTypes;
  const {
    size = 1,
    problem: { container },
  } = plan;
  const factor = hasOnlySides(model) ? size : 1;
  const values = rangesOf(model).map((range) => {
    const own = [container?.[range.spec.name] ?? range.spec.default].flat()[range.at ?? 0];
    if (typeof own === "number" && lookUpPlugin([plugin], "container", container?.type ?? ""))
      return clamp(own * factor, range);
    throw fault(
      "mismatch",
      `The solution to resume has no value for ${range.field}; resume from one in a ${plugin.name}.`,
      "resume",
    );
  });
  return { ...inOneLayout(model, plan, size / factor), values };
}

/** The spheres at the scale that the plan gives them. If its container has another size, they grow or shrink with it. */
function toScaledLayout(model: OrderModel, plan: Plan): Layout {
  const [{ problem, container, size = 1 }] = model.binTypes;
  const rows = placedRows(plan);
  const spheres = plan.spheres.map((sphere, i) => ({ ...sphere, radius: radiusOf(plan.problem.spheres[rows[i]]) }));
  const layout = inOneLayout(model, { ...plan, spheres }, size);
  const [from, to] = [plan.size ?? size, size].map((at) => createContainer(problem, container).bounds(at));
  const stretch = Math.min(...to.high.map((end, k) => (end - to.low[k]) / (from.high[k] - from.low[k])));
  const leastRadius = plan.spheres.reduce((least, { radius }) => Math.min(least, radius), Infinity);
  // A finished packing has no margin for the rounding of a stretch.
  const kept =
    stretch === 1 ? 1 : 1 - marginFor(Math.max(...to.high, ...to.low.map(Math.abs))) / (stretch * leastRadius);
  const scale = kept * stretch * ((objectiveOf(plan.problem).scalesItems && plan.scale) || 1);
  return { ...layout, centers: layout.centers.map((x) => x * stretch), scale };
}

/** The layouts need not be feasible. Throws an `InputError` if the spheres are not the model's. */
export function toResumedLayouts(model: OrderModel, plan: Plan): Layout[] {
  const { supply, mayLeaveOut, scalesItems } = model.objective;
  if (rangesOf(model).length > 0) return [toLayoutWithValues(model, plan)];
  if (scalesItems) return [toScaledLayout(model, plan)];
  const [{ container, size: given }] = model.binTypes;
  const { size: own = given ?? 1 } = plan;
  const size = given === undefined || (own > given && mayGrow(model)) ? own : given;
  // A drawn container is scaled as a whole, so the centres must follow it. Any other holds what a smaller one does.
  const stretch = scalesAsWhole(container) && !model.problem.stock ? size / own : 1;
  // Items in bins beyond the supply are left out if they may be, and otherwise go into the last bin.
  const kept = matchItems(model, plan).filter(({ bin }) => bin < supply || !mayLeaveOut);
  const used = [...new Set(kept.map(({ bin }) => bin))].sort((a, b) => a - b);
  const binOf = new Map(used.map((bin, at) => [bin, Math.min(at, supply - 1)]));
  const placements = kept.map(({ itemType, bin, center }) => ({
    itemType,
    bin: binOf.get(bin) as number,
    center: Array.from(center, (x) => x * stretch),
  }));
  const layouts = toLayouts(model, placements, model.problem.stock ? matchStock(model, plan, used) : size);
  return supply > 1 ? distinctLayouts(layouts) : layouts;
}
