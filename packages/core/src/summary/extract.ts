// One layout of a plan as a solution of its own, for a file that holds one container.
import { inOneBin } from "../adapters/goal.js";
import type { ContainerPlugin } from "../plugins/container.js";
import type { LayoutMark } from "../plugins/format.js";
import type { AnyProblem, SphereRow } from "../problem/problem.js";
import type { StatedSolution } from "../problem/solution.js";
import type { LayoutSummary } from "./layout.js";
import { formatCount } from "./numbers.js";
import type { PlanSummary } from "./plan.js";
import type { Summary } from "./summary.js";

export interface LoneLayout {
  readonly solution: StatedSolution;
  readonly container: ContainerPlugin;
  readonly layout: LayoutMark;
}

/** Such as "layout 2: 12 of new". */
export const nameLayout = ({ number, copies, stock }: LayoutMark): string =>
  `layout ${number}: ${formatCount(copies)} of ${stock}`;

/** A clearance may not name a class that no row has. */
function withRows(problem: AnyProblem, spheres: readonly SphereRow[]): AnyProblem {
  if (!problem.clearance?.classes) return { ...problem, spheres };
  const present = new Set(spheres.map((row) => row.class));
  const classes = problem.clearance.classes.filter(([a, b]) => present.has(a) && present.has(b));
  return { ...problem, clearance: { ...problem.clearance, classes }, spheres };
}

/** Its problem asks for just these parts in this container. A solution of one container is its own layout. */
export function extractLayout({ model, solution }: Summary, plan: PlanSummary, summary: LayoutSummary): LoneLayout {
  const { number, copies, stock, parts, size } = summary;
  const layout = { number, copies, stock };
  const { container, problem } = model.binTypes[summary.binType];
  if (model.objective.supply === 1) return { solution: solution as StatedSolution, container, layout };
  const kept = [...parts, ...plan.pins.map((pin) => ({ row: plan.rows[pin], count: undefined }))];
  const rowOf = new Map(kept.map(({ row }, at) => [row, at]));
  const rows = kept.map(({ row, count }) => ({ ...problem.spheres[row], ...(count && { count }) }));
  const spheres = [...summary.spheres, ...plan.pins].map((i) => {
    const { bin: _, ...sphere } = solution.spheres[i];
    return { ...sphere, row: rowOf.get(plan.rows[i]) };
  });
  // A problem needs a row, even for an empty bin.
  const own = withRows(inOneBin(problem), rows.length > 0 ? rows : [{ ...problem.spheres[0], count: 0 }]);
  const name = [problem.name, nameLayout(layout)].filter(Boolean).join(", ");
  return { solution: { problem: { ...own, name, size }, size, spheres }, container, layout };
}
