import type { Instance, Packing, Random } from "@phipack/core";
import type { LatticeSearch } from "../lattice/lattice-search.js";
import type { Protocol } from "../measures/protocol.js";
import type { SizeClass } from "../measures/size-classes.js";
import type { Spacing } from "../measures/spacing.js";
import type { Phase } from "../phase.js";
import type { Best } from "../phases/best.js";
import type { Member, Pool } from "../phases/pool.js";
import type { SoftSystem } from "../soft/system.js";

/** A way to begin a round. */
export interface Start {
  /** Its share of the time, beside the others, while its rounds do about as well as any. */
  readonly weight: number;
  /** How its rounds go. */
  readonly protocol: Protocol;
  /** For a start that works on the best packing: it waits until the start that found that has had its longest round. */
  readonly waits?: boolean;
  /** The share of a round that `place` may take, if that is not the usual one. */
  readonly placeShare?: number;
  /**
   * Puts the spheres into the press within about so many seconds, and returns the progress of the anneal at which the
   * round goes on: 0 melts them. Returns nothing if it has no arrangement to give.
   */
  place(seconds: number): Phase<number | undefined>;
  /** The member of the pool that it last placed. */
  readonly parent?: Member;
  /** Hears about the size that its round reached. */
  note?(reached: number): void;
}

export interface StartSetting {
  readonly system: SoftSystem;
  readonly best: Best;
  readonly pool: Pool;
  readonly random: Random;
  /** For rounds that melt the spheres. */
  readonly protocol: Protocol;
  /** Present when one size of sphere prevails, and there are lattices in this dimension. */
  readonly crystals: { readonly spacing: Spacing; readonly lattices: LatticeSearch } | undefined;
  /** Empty unless the spheres come in a few sizes. */
  readonly sizeClasses: readonly SizeClass[];
  /** Makes a search of other spheres, each call of which is one round of so many seconds. */
  searchOf(instance: Instance): (seconds: number) => Phase<Packing | undefined>;
}
