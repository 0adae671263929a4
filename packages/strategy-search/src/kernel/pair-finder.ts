import type { Instance } from "@phipack/core";
import { NeighborSearch } from "@phipack/geometry";
import type { Kernel } from "./kernel.js";

/** The views of a kernel's memory that `SoftPacking` documents. */
interface Slots extends Readonly<Record<"sphereOf" | "slotOf" | "original" | "rank", Int32Array>> {
  readonly kernel: Kernel;
  readonly instance: Instance;
  readonly stride: number;
  readonly position: Float64Array;
  readonly pairReach: Float64Array;
}

/** Fills the kernel's pair list for a problem in which some pairs have clearances of their own. */
export class PairFinder {
  private readonly soft: Slots;
  private readonly search: NeighborSearch;
  private readonly reach: Float64Array;
  private readonly pairs: Int32Array;
  private readonly extra: Float64Array;

  constructor(soft: Slots, capacity: number) {
    const { kernel, stride, original } = soft;
    this.soft = soft;
    this.search = new NeighborSearch(stride);
    this.reach = new Float64Array(original.length);
    this.pairs = new Int32Array(kernel.memory.buffer, kernel.pairs.value >>> 0, 2 * capacity);
    this.extra = new Float64Array(kernel.memory.buffer, kernel.pairExtra.value >>> 0, capacity);
  }

  /** Returns the number of pairs. Any beyond the list's capacity are counted and not written. */
  find(margin: number): number {
    const { reach, pairs, extra } = this;
    const { pairReach, position, stride, sphereOf, slotOf, original, rank } = this.soft;
    const { pairExtra, count } = this.soft.instance;
    const rowBytes = 8 * stride;
    for (let slot = 0; slot < count; slot++) reach[slot] = pairReach[slot] + margin / 2;
    const near = this.search.find(position, reach);
    const found = this.search.pairs;
    let listed = 0;
    for (let at = 0; at < 2 * near; at += 2) {
      const i = original[sphereOf[found[at]]];
      const j = original[sphereOf[found[at + 1]]];
      if (pairExtra.has(Math.min(i, j) * count + Math.max(i, j))) continue;
      extra[listed] = 0;
      pairs[2 * listed] = found[at] * rowBytes;
      pairs[2 * listed++ + 1] = found[at + 1] * rowBytes;
    }
    pairExtra.forEach((own, key) => {
      const a = slotOf[rank[Math.floor(key / count)]];
      const b = slotOf[rank[key % count]];
      let squared = 0;
      for (let k = 0; k < stride; k++) squared += (position[a * stride + k] - position[b * stride + k]) ** 2;
      if (squared >= (reach[a] + reach[b] + own) ** 2) return;
      pairs[2 * listed] = a * rowBytes;
      pairs[2 * listed + 1] = b * rowBytes;
      extra[listed++] = own;
    });
    return listed;
  }
}
