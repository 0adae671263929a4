import type { Packing } from "@phipack/core";
import type { SoftPacking } from "../kernel/soft-packing.js";
import type { Phase } from "../phase.js";

/** The best feasible packing so far. */
export class Best {
  packing: Packing | undefined;
  /** Whether it was decompressed to the end. If not, the same minimum is worth decompressing again. */
  isFinished = true;

  get size(): number {
    return this.packing?.size ?? Infinity;
  }

  /** Keeps and yields a feasible packing if it is smaller. */
  *offer(soft: SoftPacking): Phase {
    if (soft.size >= this.size) return;
    this.packing = soft.toPacking();
    yield this.packing;
  }

  /** The same for the best of another search. */
  *adopt({ packing, size, isFinished }: Best): Phase {
    if (size >= this.size) return;
    this.packing = packing;
    this.isFinished = isFinished;
    yield packing;
  }
}
