import type { Random } from "@phipack/core";
import type { SoftPacking } from "../kernel/soft-packing.js";
import type { Pace } from "../measures/pace.js";

/** A change to a relaxed packing that may lead to a better minimum. */
export interface Move {
  /** How often it is tried, for one swap. */
  readonly weight: number;
  apply(): void;
  /** Called when a move of any kind has led to another minimum. */
  noteChange?(): void;
}

export interface MoveSetting {
  readonly soft: SoftPacking;
  /** See `Scales.length`. */
  readonly length: number;
  readonly pace: Pace;
  readonly random: Random;
}
