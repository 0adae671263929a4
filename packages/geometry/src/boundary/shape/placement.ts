/** Where a tree's shape lies in a container of size 1: its point q is at `shift + length·q`. */
export interface Placement {
  readonly shift: readonly number[];
  readonly length: number;
}

/** A minimiser may try a size of 0 or less. The walls take this in its place. */
export const leastSize = 1e-100;
