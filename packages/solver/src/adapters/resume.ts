// From a solution that is to be continued, which may be of another goal or size, to layouts of the model.
import { type AnyArrangement, placedRows } from "@phipack/core";
import { fault, type Layout, type Model, type Placement, toLayouts } from "@phipack/core/internal";
import { mayGrow } from "../shape.js";

function refuse(reason: string): never {
  throw fault("mismatch", `The solution to resume is for other spheres: ${reason}.`, "resume");
}

/** Finds an item type for each sphere that is not pinned, and lists them by type. A sphere keeps its row where it can. */
function matchItems({ itemTypes, binTypes, objective, space }: Model, arrangement: AnyArrangement): Placement[] {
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
  for (const [i, { radius, center }] of spheres.entries()) {
    const row = ownRows[i];
    if (center?.length !== space.dimension) refuse(`its spheres[${i}].center is not ${space.dimension} numbers`);
    if (pins.size > 0 && pins.has(`${radius} ${center}`)) continue;
    if (left[row] > 0 && itemTypes[row].radius === radius) put(i, row);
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
    const type =
      open.at(-1) ?? refuse(`its spheres[${i}] has radius ${spheres[i].radius}, and the problem has no more of those`);
    put(i, type);
    if (left[type] === 0) open.pop();
  }
  const short = objective.mayLeaveOut ? -1 : left.findIndex((count) => count > 0);
  if (short >= 0) refuse(`it lacks ${left[short]} of the problem's spheres[${short}]`);
  return matched.sort((a, b) => a.itemType - b.itemType);
}

/** The layouts need not be feasible. Throws an `InputError` if the spheres are not the model's. */
export function toResumedLayouts(model: Model, arrangement: AnyArrangement): Layout[] {
  const [{ container, size: given, supply }] = model.binTypes;
  const size = given === undefined || (arrangement.size > given && mayGrow(model)) ? arrangement.size : given;
  // A drawn container is scaled as a whole, so the centres must follow it. Any other holds what a smaller one does.
  const stretch = container.drawn ? size / arrangement.size : 1;
  // Items in bins beyond the supply are left out if they may be, and otherwise go into the last bin.
  const kept = matchItems(model, arrangement).filter(({ bin }) => bin < supply || !model.objective.mayLeaveOut);
  const used = [...new Set(kept.map(({ bin }) => bin))].sort((a, b) => a - b);
  const binOf = new Map(used.map((bin, at) => [bin, Math.min(at, supply - 1)]));
  const placements = kept.map(({ itemType, bin, center }) => ({
    itemType,
    bin: binOf.get(bin) as number,
    center: Array.from(center, (x) => x * stretch),
  }));
  return toLayouts(model, placements, size);
}
