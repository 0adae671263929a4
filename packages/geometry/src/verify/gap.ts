/** How much room is left in one constraint, clearance included. It is negative exactly when the constraint fails. */
export interface Gap {
  readonly gap: number;
  /** Two spheres, or one sphere and a wall. A sphere and its own periodic image are that sphere twice. */
  readonly spheres: readonly number[];
  readonly wall?: string;
  /** The sphere is so near a formula's boundary that it is proved neither inside nor outside. It counts as outside. */
  readonly isUnproved?: boolean;
}

/** A floating-point gap, moved to the side of zero that exact arithmetic found. */
export function withSign(gap: number, holds: boolean): number {
  return holds ? Math.max(gap || 0, 0) : Math.min(gap || 0, -Number.MIN_VALUE);
}
