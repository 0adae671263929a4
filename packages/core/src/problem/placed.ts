import { expandSpheres, isOpen, type Order } from "./problem.js";
import type { Plan } from "./solution.js";

/** The row of `problem.spheres` that each placed sphere comes from, in either solution format. */
export function placedRows({ problem, spheres }: Plan): number[] {
  if (spheres.length > 0 && spheres[0].row === undefined) return expandSpheres(problem).map(({ group }) => group);
  return spheres.map(({ row }) => row as number);
}

export function isPinned(problem: Order, row: number): boolean {
  return problem.spheres[row].center !== undefined;
}

/** Whether each placed sphere is pinned. */
export function pinnedFlags(arrangement: Plan): boolean[] {
  return placedRows(arrangement).map((row) => isPinned(arrangement.problem, row));
}

/** How many of the placed spheres are not pinned. */
export function countFree(arrangement: Plan): number {
  return pinnedFlags(arrangement).filter((isPinned) => !isPinned).length;
}

/** How many containers an arrangement uses. */
export function binCount({ spheres, stock }: Plan): number {
  return spheres.reduce((most, { bin = 0 }) => Math.max(most, bin + 1), stock?.length || 1);
}

export interface RowTally {
  readonly placed: number;
  /** 0 for a row that offers as many as fit. */
  readonly leftOver: number;
}

/** How many of each row of the problem are placed, and how many are left over. */
export function tallyRows(arrangement: Plan): RowTally[] {
  const placed = new Int32Array(arrangement.problem.spheres.length);
  for (const row of placedRows(arrangement)) placed[row]++;
  return arrangement.problem.spheres.map((group, row) => ({
    placed: placed[row],
    leftOver: isOpen(group) ? 0 : Math.max(0, Number(group.count ?? 1) - placed[row]),
  }));
}
