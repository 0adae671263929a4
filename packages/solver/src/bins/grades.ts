import { gather } from "@phipack/geometry/internal";
import type { Kind } from "../stock/catalogue.js";
import type { Load } from "../stock/order.js";
import type { Pool } from "./plan.js";

/** So many kinds each get a grade of their own. More are merged into the lesser number. */
const mostSeparate = 64;
const mostMerged = 24;

/** Whether a place that holds the first kind also holds the second, which is no larger. */
export function holds(first: Kind, second: Kind): boolean {
  return second.wallClearance <= first.wallClearance;
}

/**
 * Sorts the kinds into a few grades, and returns the first and largest kind of each. Its places serve the whole grade.
 * Returns nothing if their wall clearances are too mixed for that.
 */
export function chooseGrades(kinds: readonly Kind[]): number[] | undefined {
  if (kinds.length <= mostSeparate) return [...kinds.keys()];
  for (let spread = 1.002; spread < 2; spread = 1 + 1.1 * (spread - 1)) {
    const firsts = [0];
    for (const [at, kind] of kinds.entries()) {
      const first = kinds[firsts[firsts.length - 1]];
      if (kind.radius * spread < first.radius || !holds(first, kind)) firsts.push(at);
    }
    if (firsts.length <= mostMerged) return firsts;
  }
  return undefined;
}

/** Returns a function that takes from the pool, for each place of a load, the largest sphere that it holds. */
export function createRefiller(kinds: readonly Kind[], pool: Pool): (load: Load) => Load {
  const skips = Int32Array.from(pool.keys());
  return (load) => {
    const places: number[] = [];
    const taken: number[] = [];
    for (const [place, own] of load.kinds.entries()) {
      let kind = skips[own];
      while (kind < pool.length && (pool[kind] === 0 || !holds(kinds[own], kinds[kind]))) kind++;
      skips[own] = kind;
      if (kind === pool.length) continue;
      pool[kind]--;
      places.push(place);
      taken.push(kind);
    }
    const n = load.centers.length / load.kinds.length;
    return { kinds: Int32Array.from(taken), centers: gather(load.centers, n, places) };
  };
}
