import { isPinned } from "../problem/placed.js";
import type { Summary } from "./summary.js";

/** Item types that a list shows as one, as they have the same radius and label, and are all pinned or all free. */
export interface Lot {
  readonly radius: number;
  readonly label: string;
  readonly isPinned: boolean;
  readonly itemTypes: Set<number>;
  placed: number;
  leftOver: number;
}

/** Groups some item types, or all of them, into lots, from the largest radius down. */
export function lotsOf({ model, placed, leftOver }: Summary, itemTypes: Iterable<number> = placed.keys()): Lot[] {
  const lots = new Map<string, Lot>();
  for (const type of itemTypes) {
    const { radius, label = "" } = model.itemTypes[type];
    const shared = { radius, label, isPinned: isPinned(model.problem, type) };
    const key = JSON.stringify(shared);
    const lot = lots.get(key) ?? { ...shared, itemTypes: new Set(), placed: 0, leftOver: 0 };
    lots.set(key, lot);
    lot.itemTypes.add(type);
    lot.placed += lot.isPinned ? 1 : placed[type];
    lot.leftOver += leftOver[type];
  }
  return [...lots.values()].sort((a, b) => b.radius - a.radius);
}
