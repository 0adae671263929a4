import * as shipped from "@phipack/containers";
import { createModel } from "@phipack/core/internal";
import { resolveProblem } from "../src/adapters/resolve-problem.js";

export const containerOf = ({ container }) => Object.values(shipped).find(({ name }) => name === container.type);

/** The model of a 2D problem, in a square unless it says otherwise. */
export function modelOf(keys) {
  const problem = { dimension: 2, container: { type: "cube" }, ...keys };
  return createModel(resolveProblem(problem, containerOf(problem)), containerOf(problem));
}

/** A layout from items, each an item type and its centre. */
export const layoutOf = (size, ...items) => ({
  binType: 0,
  size,
  copies: 1,
  itemTypes: Int32Array.from(items, ([type]) => type),
  centers: Float64Array.from(items.flatMap(([, ...center]) => center)),
});

/** The value that a generator returns. */
export function finish(steps) {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}
