import type { Packing } from "@phipack/core";
import type { SoftPacking } from "../kernel/soft-packing.js";
import type { Work } from "../phase.js";
import { LowestFirst } from "./rolling/lowest-first.js";
import { Roller } from "./rolling/roller.js";

/** The most rolls for each sphere. Two or three are usual. */
const mostRolls = 300;

/**
 * Brings a feasible packing to rest: the lowest sphere that may be loose rolls until it is held up, and those that it
 * leaves are looked at again. Returns nothing if some sphere found no rest.
 */
export function* settle({ instance, kernel }: SoftPacking, given: Packing): Work<Packing | undefined> {
  const { count, dimension: n } = instance;
  const packing = { centers: given.centers.slice(), size: given.size };
  const roller = new Roller(instance, packing);
  const waiting = new LowestFirst(count);
  const wake = (sphere: number): void => waiting.add(sphere, packing.centers[sphere * n + n - 1]);
  const restless = new Set<number>();
  for (let sphere = 0; sphere < count; sphere++) wake(sphere);
  for (let rolls = 0; waiting.length > 0; rolls++) {
    if (rolls > mostRolls * count) return undefined;
    const sphere = waiting.take();
    if (roller.roll(sphere)) restless.delete(sphere);
    else restless.add(sphere);
    for (const other of roller.left) wake(other);
    if (roller.steps < 2000) continue;
    kernel.addWork(40 * n * roller.steps);
    roller.steps = 0;
    yield;
  }
  return restless.size === 0 ? packing : undefined;
}
