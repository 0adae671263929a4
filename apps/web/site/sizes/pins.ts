import { type AnyArrangement, radiusOf, type SphereRow } from "@phipack/core";
import { verify } from "phipack";

/** Whether a pinned circle crosses a wall or another pin. As an obstacle it may, but one dropped by hand seldom should. */
export function hasCrossingPin({ problem, size }: AnyArrangement): boolean {
  const { dimension, container, periodic } = problem;
  const spheres = problem.spheres.flatMap((row) => (row.center ? [{ radius: radiusOf(row), center: row.center }] : []));
  if (dimension !== 2 || spheres.length === 0) return false;
  const rows = spheres.map(({ radius }) => ({ radius }));
  return !verify({ problem: { dimension, container, periodic, spheres: rows }, size, spheres }).feasible;
}

/**
 * The rows with one sphere of row `at` pinned. `before` of its spheres stay ahead of it and the rest follow it, which keeps
 * the spheres' numbers. By default it is the row's last.
 */
export function withPin(rows: readonly SphereRow[], at: number, center: number[], before?: number): SphereRow[] {
  const { count = 1, run: _, required: __, ...itemType } = rows[at];
  const pin = { ...itemType, center };
  if (count === "any") return rows.toSpliced(at + 1, 0, pin);
  const [ahead, behind] = [before ?? count - 1, count - 1 - (before ?? count - 1)];
  const part = (some: number): SphereRow[] => (some > 0 ? [{ ...rows[at], count: some }] : []);
  return rows.toSpliced(at, 1, ...part(ahead), pin, ...part(behind));
}

/** The rows with the pinned sphere of row `at` set free. It joins the row before it, if that has the same item type. */
export function withoutPin(rows: readonly SphereRow[], at: number): SphereRow[] {
  const { center: _, ...free } = rows[at];
  const keys = ["radius", "diameter", "label", "wallClearance", "value"] as const;
  const isAlike = (row: SphereRow): boolean => keys.every((key) => row[key] === free[key]) && row.run === undefined;
  let home = at - 1;
  while (home >= 0 && isAlike(rows[home]) && rows[home].center) home--;
  if (home < 0 || !isAlike(rows[home])) return rows.with(at, free);
  const { count = 1 } = rows[home];
  return rows.with(home, { ...rows[home], count: count === "any" ? count : count + 1 }).toSpliced(at, 1);
}
