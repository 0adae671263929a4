import { limits } from "@phipack/core";
import { fault } from "@phipack/core/internal";

export function refuseShape(key: string, cause: string): never {
  throw fault("bad-shape", `container.${key} ${cause}.`, `container.${key}`);
}

/** Copies lists of n numbers to `out`, one after another. */
export function copyInto(out: Float64Array | Int32Array, lists: readonly number[][], n: number): void {
  for (let at = 0; at < lists.length; at++) for (let k = 0; k < n; k++) out[at * n + k] = lists[at][k];
}

/** Refuses a shape that is too small for its squares and products to be held in double precision. */
export function checkExtent(vertices: Float64Array, key: string, n: number): void {
  if (vertices.some((x, at) => Math.abs(x - vertices[at % n]) >= limits.smallestLength)) return;
  refuseShape(key, `must span at least ${limits.smallestLength}`);
}
