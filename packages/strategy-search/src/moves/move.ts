import type { Random } from "@phipack/core";
import type { Clock } from "../clock.js";
import type { SoftPacking } from "../kernel/soft-packing.js";
import type { Protocol } from "../measures/protocol.js";
import type { Spacing } from "../measures/spacing.js";
import type { HoleCache } from "./hole-cache.js";

/** A change to a relaxed packing that may lead to a better minimum. */
export interface Move {
  /** How often it is tried beside a swap, whose weight is 1, until it is known how well it pays. */
  readonly weight: number;
  apply(): void;
  /** Is told how every trial ended, whichever move began it: see `Moves.note`. */
  note?(change: number): void;
}

export interface MoveSetting {
  readonly soft: SoftPacking;
  readonly clock: Clock;
  /** See `Scales.length`. */
  readonly length: number;
  /** Present when one size of sphere is dominant. */
  readonly spacing: Spacing | undefined;
  /** Whether the spheres are nearly hard. */
  readonly isHard: boolean;
  readonly holes: HoleCache;
  readonly protocol: Protocol;
  readonly random: Random;
}
