import type { ItemType, Model } from "./model.js";

/** Item types that can stand in for each other, as one. */
export interface MergedRows extends Omit<ItemType, "label"> {
  /** The model's item types, and so the problem's rows, that it stands for. */
  readonly rows: number[];
  least: number;
  most: number;
}

/** The item types that are on offer, largest first. */
export function mergeRows({ itemTypes }: Model): MergedRows[] {
  const groups = new Map<string, MergedRows>();
  for (const [row, { radius, wallClearance, least, most, value, run }] of itemTypes.entries()) {
    if (most === 0) continue;
    const key = run === undefined ? `${radius} ${wallClearance} ${value}` : String(row);
    const group = groups.get(key) ?? { radius, wallClearance, value, run, rows: [] as number[], least: 0, most: 0 };
    group.rows.push(row);
    group.least += least;
    group.most += most;
    groups.set(key, group);
  }
  return [...groups.values()].sort((a, b) => b.radius - a.radius || b.wallClearance - a.wallClearance);
}
