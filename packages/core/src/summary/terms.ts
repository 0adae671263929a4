import { objectiveOf, usesOrders } from "../adapters/goal.js";
import type { Containers } from "../plugins/container.js";
import type { Order } from "../problem/problem.js";

/** The user's own words, where they are known. */
export interface Terms {
  /** Such as "disc" and "sheet". */
  readonly item?: string;
  readonly bin?: string;
  /** What the size is called. With a `factor`, that multiple of it is shown, as a bore is twice a radius. */
  readonly size?: { readonly label: string; readonly factor?: number };
}

/** What sort of job a problem is, and its words if the user has none. */
export interface Trade {
  readonly item: string;
  readonly bin: string;
  /** Whether the bins are flat rectangles, perhaps with drawn offcuts among them. */
  readonly isSheet: boolean;
  /** Whether it is judged by its layouts, mass and yield, and not as a bed of particles. */
  readonly isOrder: boolean;
}

export const isBed = ({ periodic, structure }: Order): boolean => Boolean(periodic || structure);

export function tradeOf(problem: Order, containers: Containers): Trade {
  const { dimension, spheres } = problem;
  const shapes = [containers].flat().filter(({ drawn }) => !drawn);
  const isSheet =
    dimension === 2 && !isBed(problem) && shapes.length > 0 && shapes.every(({ name }) => name === "rectangle");
  const rings = spheres.filter(({ innerDiameter }) => innerDiameter).length;
  const solid = isSheet ? "disc" : dimension === 2 ? "circle" : "sphere";
  return {
    item: rings === 0 ? solid : rings === spheres.length ? "ring" : "part",
    bin: isSheet ? "sheet" : "container",
    isSheet,
    isOrder: isSheet || (!isBed(problem) && (usesOrders(problem) || objectiveOf(problem).supply > 1)),
  };
}
