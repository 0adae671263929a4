import type { Snapshot, SoftPacking } from "../kernel/soft-packing.js";

/** The few distinct minima that promise the smallest size, best first. */
export class Finalists {
  private readonly entries: { size: number; readonly snapshot: Snapshot }[];
  private readonly soft: SoftPacking;

  constructor(soft: SoftPacking, count: number) {
    this.soft = soft;
    this.entries = Array.from({ length: count }, () => ({ size: Infinity, snapshot: soft.snapshot() }));
  }

  /** Offers the present packing. One whose size is within `resolution` of an entry's counts as the same minimum. */
  offer(size: number, resolution: number): void {
    const { entries } = this;
    let at = 0;
    while (at < entries.length - 1 && Math.abs(entries[at].size - size) > resolution) at++;
    if (size >= entries[at].size) return;
    const entry = entries[at];
    entry.size = size;
    this.soft.saveTo(entry.snapshot);
    for (; at > 0 && entries[at - 1].size > size; at--) entries[at] = entries[at - 1];
    entries[at] = entry;
  }

  snapshots(): Snapshot[] {
    return this.entries.filter(({ size }) => size < Infinity).map(({ snapshot }) => snapshot);
  }
}
