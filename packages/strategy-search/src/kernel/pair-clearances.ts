import type { Instance } from "@phipack/core";
import type { Kernel } from "./kernel.js";

/** The views of a kernel's memory that `SoftPacking` documents. */
interface Slots extends Readonly<Record<"sphereOf" | "slotOf" | "original" | "rank", Int32Array>> {
  readonly kernel: Kernel;
  readonly instance: Instance;
  readonly stride: number;
  readonly position: Float64Array;
  readonly pairReach: Float64Array;
  readonly periods: Float64Array | undefined;
}

/** Corrects the kernel's pair list for the pairs that have clearances of their own. */
export class PairClearances {
  private readonly soft: Slots;
  private readonly pairs: Int32Array;
  private readonly extra: Float64Array;

  constructor(soft: Slots, capacity: number) {
    const { kernel } = soft;
    this.soft = soft;
    this.pairs = new Int32Array(kernel.memory.buffer, kernel.pairs.value >>> 0, 2 * capacity);
    this.extra = new Float64Array(kernel.memory.buffer, kernel.pairExtra.value >>> 0, capacity);
  }

  /** Returns the new number of pairs. Any beyond the list's capacity are counted and not written. */
  amend(length: number, margin: number): number {
    const { pairs, extra } = this;
    const { pairReach, position, stride, sphereOf, slotOf, original, rank, periods } = this.soft;
    const { pairExtra, count, dimension } = this.soft.instance;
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
    pairExtra.forEach((own, key) => {
      const a = slotOf[rank[Math.floor(key / count)]];
      const b = slotOf[rank[key % count]];
      let squared = 0;
      for (let k = 0; k < dimension; k++) {
        const along = position[a * stride + k] - position[b * stride + k];
        squared += (periods?.[k] ? along - periods[k] * Math.round(along / periods[k]) : along) ** 2;
      }
      if (squared >= (pairReach[a] + pairReach[b] + margin + own) ** 2) return;
      pairs[2 * listed] = a * rowBytes;
      pairs[2 * listed + 1] = b * rowBytes;
      extra[listed++] = own;
    });
    return listed;
  }
}
