// Whether a bed has the structure that its problem names.

import type { Notice } from "@phipack/core";
import { type AnyProblem, type ContainerPlugin, containerParameters, type Plan, radiusOf } from "@phipack/core";
import {
  formatCount,
  hasOneContainer,
  type Layout,
  notice,
  type OrderModel,
  toArrangement,
  withBinType,
  withValues,
} from "@phipack/core/internal";
import type { Support } from "@phipack/geometry/report";

/** The report's code is loaded only for a bed that is settled. */
async function supportIn(order: OrderModel, layouts: readonly Layout[]): Promise<Support[]> {
  const { findSupport } = await import("@phipack/geometry/report");
  return [...new Set(layouts.map(({ binType }) => binType))].map((binType) => {
    const model = withBinType(order, binType);
    const own = layouts.filter((layout) => layout.binType === binType);
    return findSupport(toArrangement(model, own), model.binTypes[0].container);
  });
}

/** All that decides where a bed's spheres may go. */
function roomOf(problem: AnyProblem, plugin: ContainerPlugin, size: number): string {
  const { pair = 0, wall = 0, lid = 0, pairs = [] } = problem.clearance ?? {};
  const pins = problem.spheres.flatMap((row) => (row.center ? [[radiusOf(row), row.center]] : []));
  const ownGaps = [...new Set(problem.spheres.map(({ wallClearance = wall }) => wallClearance))].sort();
  const periodic = problem.periodic?.includes(true) && problem.periodic;
  return JSON.stringify([containerParameters(plugin, problem), size, periodic || 0, pair, lid, pairs, ownGaps, pins]);
}

/**
 * Whether a feasible solution, as these layouts, still has the model's structure. Only its record can vouch for disorder.
 * A random bed is spread through the room that it was made for, and no other. Whether a bed is at rest is tested.
 */
export async function keepsStructure(model: OrderModel, resumed: Plan, layouts: readonly Layout[]): Promise<boolean> {
  const { structure } = model.space;
  const [{ container }] = model.binTypes;
  if (structure === "densest") return true;
  if (!("format" in resumed) || resumed.problem.structure !== structure) return false;
  if (structure === "settled")
    return (await supportIn(model, layouts)).every(({ unsupported }) => unsupported.length === 0);
  if (!hasOneContainer(resumed.problem) || !hasOneContainer(model.problem))
    return JSON.stringify(resumed.problem) === JSON.stringify(model.problem);
  if (resumed.problem.container.type.toLowerCase() !== container.name.toLowerCase()) return false;
  return (
    roomOf(resumed.problem, container, resumed.size as number) ===
    roomOf(withValues(model.problem, layouts[0].values), container, layouts[0].size)
  );
}

/** A note if spheres of a settled bed rest on nothing solid. */
export async function noteClearanceSupport(model: OrderModel, layouts: readonly Layout[]): Promise<Notice[]> {
  const { space, clearance, itemTypes } = model;
  const hasGaps = clearance.pair > 0 || clearance.pairs.length > 0 || itemTypes.some((type) => type.wallClearance > 0);
  if (space.structure !== "settled" || !hasGaps) return [];
  const held = (await supportIn(model, layouts)).flatMap(({ heldByClearance }) => heldByClearance);
  if (held.length === 0) return [];
  const which =
    held.length > 1
      ? `${formatCount(held.length)} spheres are`
      : model.problem.stock
        ? "One sphere is"
        : `Sphere ${held[0]} is`;
  const message = `${which} held up only by a clearance, and would fall without a spacer or a coating to fill it.`;
  return [notice("assumed", message, "clearance", { count: held.length })];
}
