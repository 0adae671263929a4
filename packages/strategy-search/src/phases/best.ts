import type { Packing } from "@phipack/core";

/** The best feasible packing so far. */
export class Best {
  packing: Packing | undefined;

  get size(): number {
    return this.packing?.size ?? Infinity;
  }
}
