import { type ContainerSpec, InputError, type PlacedSphere } from "@phipack/core";
import type { OnNote } from "../messages.js";
import type { Cell } from "./particle.js";

/**
 * Periodic boundaries are not checked. They make no difference where no sphere reaches across one, as then none can
 * meet an image. Otherwise a verdict would be about another problem than the file's.
 */
export function refusePeriodic(cell: Cell, spheres: readonly PlacedSphere[], onNote?: OnNote): void {
  const axes = spheres[0].center.flatMap((_, k) => (cell.periodic[k] ? k : []));
  if (axes.length === 0) return;
  const periodic = `The file is periodic in ${axes.map((k) => "xyz"[k]).join(", ")}`;
  const crosses = ({ center, radius }: PlacedSphere): boolean =>
    axes.some((k) => {
      // A sphere that touches a face may be over it by a rounding error.
      const slack = 1e-14 * (Math.abs(cell.low[k]) + Math.abs(cell.high[k]));
      return center[k] - radius < cell.low[k] - slack || center[k] + radius > cell.high[k] + slack;
    });
  const crossing = spheres.findIndex(crosses);
  if (cell.isSkewed || crossing >= 0) {
    const why = cell.isSkewed ? "with no upright box" : `and sphere ${crossing} reaches across such a face`;
    const advice = "to judge it between walls, write it with boundaries that are not periodic";
    throw new InputError(`${periodic}, ${why}. Periodic packings cannot be checked; ${advice}.`, "periodic");
  }
  onNote?.(
    `${periodic}. No sphere reaches across such a face, and the packing is judged between the container's walls.`,
  );
}

/** A container that holds these spheres where they are: the file's own box, or else a cube or a ball. */
export function enclosure(
  spheres: readonly PlacedSphere[],
  cell: Cell | undefined,
): { container: ContainerSpec; size: number } {
  const greatest = (of: (sphere: PlacedSphere) => number): number =>
    spheres.reduce((most, one) => Math.max(most, of(one)), -Infinity);
  const roundUp = (size: number): number => Number((size * (1 + 1e-11)).toPrecision(12));
  if (greatest(({ center, radius }) => radius - Math.min(...center)) > 0) {
    return {
      container: { type: "ball" },
      size: roundUp(greatest(({ center, radius }) => Math.hypot(...center) + radius)),
    };
  }
  const sides = spheres[0].center.map((_, k) => greatest(({ center, radius }) => center[k] + radius));
  if (!cell || cell.isSkewed || sides.some((side, k) => cell.low[k] !== 0 || !(side <= cell.high[k]))) {
    return { container: { type: "cube" }, size: roundUp(Math.max(...sides)) };
  }
  const [base, size] = [cell.high.slice(0, sides.length - 1), cell.high[sides.length - 1]];
  return { container: base.every((side) => side === size) ? { type: "cube" } : { type: "box", base }, size };
}
