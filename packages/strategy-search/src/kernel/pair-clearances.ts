import type { Instance } from "@phipack/core";
import { nearestOffset } from "@phipack/geometry";
import { doubles, integers, type Kernel } from "./kernel.js";
import { pairCapacity } from "./open-kernel.js";

/** The views of a kernel's memory that `SoftPacking` documents. */
interface Slots extends Readonly<Record<"sphereOf" | "slotOf" | "original" | "rank", Int32Array>> {
  readonly kernel: Kernel;
  readonly instance: Instance;
  readonly stride: number;
  readonly position: Float64Array;
  readonly pairReach: Float64Array;
  readonly periods: Float64Array | undefined;
}

/** The spheres of the instance that have a clearance of their own, from another or from a pin. */
export function spheresWithClearances({ pairExtra, count, ownReach, lidReach }: Instance): Set<number> {
  const special = new Set([...pairExtra.keys()].flatMap((key) => [Math.floor(key / count), key % count]));
  for (const reach of ownReach?.values() ?? []) {
    const leeways = lidReach.map((usual, i) => usual - reach[i]);
    const common = leeways.toSorted()[count >> 1];
    for (const [i, leeway] of leeways.entries()) if (Math.abs(leeway - common) > 1e-9) special.add(i);
  }
  return special;
}

/**
 * Corrects the kernel's list of so many pairs for those that have clearances of their own, and returns its new length.
 * Pairs beyond the list's capacity are counted and not written.
 */
export function amendPairs(soft: Slots, length: number, margin: number): number {
  const { kernel, instance, pairReach, position, stride, sphereOf, slotOf, original, rank, periods } = soft;
  const { pairExtra, count } = instance;
  const pairs = integers(kernel, kernel.pairs, 2 * pairCapacity(instance));
  const extra = doubles(kernel, kernel.pairExtra, pairs.length / 2);
  const rowBytes = 8 * stride;
  let listed = 0;
  for (let at = 0; at < 2 * length; at += 2) {
    const i = original[sphereOf[pairs[at] / rowBytes]];
    const j = original[sphereOf[pairs[at + 1] / rowBytes]];
    if (pairExtra.has(Math.min(i, j) * count + Math.max(i, j))) continue;
    extra[listed] = 0;
    pairs[2 * listed] = pairs[at];
    pairs[2 * listed++ + 1] = pairs[at + 1];
  }
  const offset = new Float64Array(stride);
  pairExtra.forEach((own, key) => {
    const a = slotOf[rank[Math.floor(key / count)]];
    const b = slotOf[rank[key % count]];
    if (nearestOffset(position, a, b, periods, offset) >= (pairReach[a] + pairReach[b] + margin + own) ** 2) return;
    pairs[2 * listed] = a * rowBytes;
    pairs[2 * listed + 1] = b * rowBytes;
    extra[listed++] = own;
  });
  return listed;
}
