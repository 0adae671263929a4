// The master has a row for each grade: item types of about one size, whose largest leaves a place that holds any of them.
import type { Layout } from "@phipack/core/internal";
import type { MergedType } from "@phipack/geometry/internal";
import { gather } from "@phipack/geometry/internal";
import type { Demand } from "./demand.js";

/** Up to so many item types, each is a grade of its own. More are merged into the lesser number of grades. */
const mostSeparate = 64;
const mostMerged = 24;

/** Whether a place that holds an item of the first type also holds one of the second, which is no larger. */
export function holds(first: MergedType, second: MergedType): boolean {
  return second.wallClearance <= first.wallClearance;
}

/** The first and largest item type of each grade. Returns nothing if their wall clearances are too mixed for grades. */
export function chooseGrades(itemTypes: readonly MergedType[]): number[] | undefined {
  if (itemTypes.length <= mostSeparate) return [...itemTypes.keys()];
  for (let spread = 1.002; spread < 2; spread = 1 + 1.1 * (spread - 1)) {
    const firsts = [0];
    for (const [at, type] of itemTypes.entries()) {
      const first = itemTypes[firsts[firsts.length - 1]];
      if (type.radius * spread < first.radius || !holds(first, type)) firsts.push(at);
    }
    if (firsts.length <= mostMerged) return firsts;
  }
  return undefined;
}

/** Returns a function that takes off the demand, for each place of a layout, the largest item that the place holds. */
export function createRefiller(itemTypes: readonly MergedType[], demand: Demand): (layout: Layout) => Layout {
  const firstOpen = Int32Array.from(demand.keys());
  return (layout) => {
    const places: number[] = [];
    const taken: number[] = [];
    for (const [place, own] of layout.itemTypes.entries()) {
      let type = firstOpen[own];
      while (type < demand.length && (demand[type] === 0 || !holds(itemTypes[own], itemTypes[type]))) type++;
      firstOpen[own] = type;
      if (type === demand.length) continue;
      demand[type]--;
      places.push(place);
      taken.push(type);
    }
    const n = layout.centers.length / layout.itemTypes.length;
    return { ...layout, itemTypes: Int32Array.from(taken), centers: gather(layout.centers, n, places) };
  };
}
