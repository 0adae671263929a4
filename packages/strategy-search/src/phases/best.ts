import type { Packing } from "@phipack/core";

/** The best feasible packing so far. */
export class Best {
  packing: Packing | undefined;
  /** Whether it was hardened to the end. If not, the same minimum is worth hardening again. */
  isFinished = true;

  get size(): number {
    return this.packing?.size ?? Infinity;
  }
}
