// The master has a row for each grade: item types of about one size, whose largest leaves a place that holds any of them.
import type { Layout } from "@phipack/core/internal";
import { gather } from "@phipack/geometry/internal";
import type { Demand } from "./demand.js";
import type { Group, Shop, ShopItem } from "./shop.js";

/** Up to so many item types in a group, each is a grade of its own. More are merged into the lesser number of grades. */
const mostSeparate = 64;
const mostMerged = 24;

/** Its item types, largest first. */
export type Grade = readonly number[];

/** Whether a place that holds an item of the first type, with all that is in its hole, also holds one of the second. */
export function holds(first: ShopItem, second: ShopItem): boolean {
  const isWithin =
    second.radius <= first.radius && second.wallClearance <= first.wallClearance && second.mass <= first.mass;
  return isWithin && second.hole >= first.hole && second.class === first.class && second.group === first.group;
}

/** Returns nothing if the item types differ too much, in other ways than size, to be merged. */
export function chooseGrades({ itemTypes }: Shop, { types }: Group): Grade[] | undefined {
  if (types.length <= mostSeparate) return types.map((type) => [type]);
  for (let spread = 1.002; spread < 2; spread = 1 + 1.1 * (spread - 1)) {
    const grades = [[types[0]]];
    for (const type of types.slice(1)) {
      const grade = grades[grades.length - 1];
      const [first, item] = [itemTypes[grade[0]], itemTypes[type]];
      if (item.radius * spread >= first.radius && holds(first, item)) grade.push(type);
      else if (grades.push([type]) > mostMerged) break;
    }
    if (grades.length <= mostMerged) return grades;
  }
  return undefined;
}

/** Returns a function that takes off the demand, for each place of a layout, the largest item that the place holds. */
export function createRefiller({ itemTypes }: Shop, demand: Demand): (layout: Layout) => Layout {
  const firstOpen = Int32Array.from(demand.keys());
  return (layout) => {
    const taken = new Int32Array(layout.itemTypes.length).fill(-1);
    // Each place keeps its own item if it can, before any is handed down.
    for (const [place, own] of layout.itemTypes.entries()) {
      if (demand[own] === 0) continue;
      demand[own]--;
      taken[place] = own;
    }
    for (const [place, own] of layout.itemTypes.entries()) {
      if (taken[place] >= 0) continue;
      let type = firstOpen[own];
      while (type < demand.length && (demand[type] === 0 || !holds(itemTypes[own], itemTypes[type]))) type++;
      firstOpen[own] = type;
      if (type === demand.length) continue;
      demand[type]--;
      taken[place] = type;
    }
    const places = Int32Array.from(taken.keys()).filter((place) => taken[place] >= 0);
    const n = layout.centers.length / layout.itemTypes.length;
    return { ...layout, itemTypes: places.map((place) => taken[place]), centers: gather(layout.centers, n, places) };
  };
}
