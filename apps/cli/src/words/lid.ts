import type { Order } from "@phipack/core";

/** A box of a given size is often meant as a sheet or a crate, whose margin should hold on every side. */
export function noteOpenLid(problem: Order): string[] {
  const { clearance: { wall = 0, lid } = {}, spheres, periodic, structure, dimension } = problem;
  const box = (problem.stock ?? [problem]).find(
    ({ container, size }) => container?.type === "box" && size !== undefined,
  );
  const hasMargin = wall > 0 || spheres.some(({ wallClearance }) => wallClearance);
  if (!box || !hasMargin || lid !== undefined || periodic?.at(-1) || structure) return [];
  const rectangle = `rectangle:${[box.container?.base, box.size].flat().join("x")}`;
  const end = dimension === 2 ? "top edge" : "top";
  return [
    `The wall clearance does not hold at a box's lid, its ${end}, which has no clearance. For a margin on every side, use ${rectangle}.`,
  ];
}
