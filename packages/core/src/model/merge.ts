import type { ItemType, OrderModel } from "./model.js";

/** Item types that can stand in for each other, as one. */
export interface MergedRows extends Omit<ItemType, "label"> {
  /** The model's item types, and so the problem's rows, that it stands for. */
  readonly rows: number[];
  least: number;
  most: number;
}

/** The item types that are on offer, largest first. */
export function mergeRows({ itemTypes }: OrderModel): MergedRows[] {
  const merged = new Map<string, MergedRows>();
  for (const [row, type] of itemTypes.entries()) {
    const { radius, hole, wallClearance, mass, group, least, most, value, run } = type;
    if (most === 0) continue;
    const tags = (group ?? type.class) === undefined ? "" : JSON.stringify([group, type.class]);
    const key = run === undefined ? `${radius} ${wallClearance} ${value} ${hole} ${mass} ${tags}` : String(row);
    const alike = merged.get(key) ?? {
      radius,
      hole,
      wallClearance,
      mass,
      group,
      class: type.class,
      value,
      run,
      rows: [] as number[],
      least: 0,
      most: 0,
    };
    alike.rows.push(row);
    alike.least += least;
    alike.most += most;
    merged.set(key, alike);
  }
  return [...merged.values()].sort((a, b) => b.radius - a.radius || b.wallClearance - a.wallClearance);
}
