import type { Instance, Packing } from "@phipack/core";
import { sizeForVolume } from "@phipack/geometry";
import { extentOf, hasTangentPlacement, marginFor, TangentPlacement, withoutMargins } from "@phipack/geometry/internal";
import { shelve } from "./shelves.js";

/** A constructive heuristic for all the spheres of an instance. It gives the packing that is likely to be best first. */
export type Heuristic = (instance: Instance) => Iterable<Packing>;

const largestSize = 1e90;
/** Tangent placement goes on for so much work, about 0.07 s, or until it has a packing. */
const tangentWork = 7e6;
/** By dimension: the most spheres for which that takes well under a second. */
const mostTangent = [0, 0, 100_000, 20_000];

/** Shelves all the spheres, or says which share of them found room. Every pair keeps `slack` and the widest clearance. */
function shelveAll(instance: Instance, size: number, slack: number): Packing | number {
  const { dimension: n, count, pairExtra } = instance;
  const extra = [...pairExtra.values()].reduce((widest, gap) => Math.max(widest, gap), 0);
  const pairReach = instance.pairReach.map((reach) => reach + (extra + slack) / 2);
  const order = Int32Array.from(pairReach.keys()).sort((a, b) => pairReach[b] - pairReach[a] || a - b);
  const shelved = shelve({ ...instance, pairReach }, size, order);
  if (shelved.length < n * count) return shelved.length / (n * count);
  const centers = new Float64Array(n * count);
  for (const [at, i] of order.entries()) centers.set(shelved.subarray(at * n, (at + 1) * n), i * n);
  return { centers, size };
}

/** Packings of all the spheres at this size. Verify them: the second has no margins. */
export function* packAt(instance: Instance, size: number): Generator<Packing> {
  const roomy = shelveAll(instance, size, 0);
  if (typeof roomy !== "number") yield roomy;
  const tight = shelveAll(withoutMargins(instance), size, 0);
  if (typeof tight !== "number") yield { ...tight, tight: true };
}

/** Packings of all the spheres, in a container that grows until it holds them, and then in a few larger ones. */
export function* packGrowing(instance: Instance): Generator<Packing> {
  const { container } = instance;
  let size = 1.1 * instance.lowerBound;
  for (let pass = 0, found = 0; found < 4 && size < largestSize; pass++) {
    // The instance's margin is for a good packing, and this one may be far wider.
    const result = shelveAll(instance, size, marginFor(extentOf(container, size)));
    if (typeof result !== "number") {
      found++;
      yield result;
    }
    const likely =
      typeof result === "number" && result > 0 ? sizeForVolume(container, container.volume(size) / result) : 0;
    size = Math.max(Math.min(1.02 * likely, 4 * size), size * (pass < 4 ? 1.1 : 2));
  }
}

/**
 * Packings by tangent placement. Its work is fixed, so an instance always gets the same ones, unless it has one and the
 * `Date.now()` in `until` has passed.
 */
export function packTangent(instance: Instance, until: number = Infinity): Packing[] {
  if (!hasTangentPlacement(instance) || instance.count > mostTangent[instance.dimension]) return [];
  const found: Packing[] = [];
  let spent = 0;
  for (const packing of new TangentPlacement(instance, (work) => (spent += work)).packings()) {
    if (packing) found.unshift(packing);
    if (found.length > 0 ? spent > tangentWork || Date.now() > until : spent > 20 * tangentWork) break;
  }
  return found;
}
