import type { Instance, Packing, Random } from "@phipack/core";
import type { LatticeSearch } from "../lattice/lattice-search.js";
import type { Contacts } from "../measures/contacts.js";
import type { Protocol } from "../measures/protocol.js";
import type { SizeClass } from "../measures/size-classes.js";
import type { Spacing } from "../measures/spacing.js";
import type { Moves } from "../moves/index.js";
import type { Work } from "../phase.js";
import type { Member, Pool } from "../phases/pool.js";
import type { SoftSystem } from "../soft/system.js";

/** A way to give a round its initial layout. */
export interface Start {
  /** Its share of the time, beside the others, while its rounds do about as well as any. */
  readonly weight: number;
  /** How its rounds go. */
  readonly protocol: Protocol;
  /** Set to get no turn until the start that is ahead has had a round of full length. */
  readonly waits?: boolean;
  /** The share of a round that `place` may take, if that is not the usual one. */
  readonly placeShare?: number;
  /**
   * Puts the spheres into the system within about so many seconds, and returns the progress of the anneal at which the
   * round goes on: 0 melts them. Returns nothing if it has no layout to give.
   */
  place(seconds: number): Work<number | undefined>;
  /** The member of the pool that it last placed. */
  parent?: Member;
  /** Is told about the size that its round reached. */
  note?(reached: number): void;
}

export interface StartSetting {
  readonly system: SoftSystem;
  readonly pool: Pool;
  readonly random: Random;
  /** For rounds that melt the spheres. */
  readonly protocol: Protocol;
  readonly moves: Moves;
  /** Present if the protocol has `breeding`. */
  readonly listContacts: ((packing: Packing) => Contacts) | undefined;
  /** Present when one size of sphere is dominant. */
  readonly spacing: Spacing | undefined;
  /** For that spacing, unless there is a periodic cell or the dimension has no lattices. */
  readonly lattices: LatticeSearch | undefined;
  /** Empty unless the spheres come in a few sizes. */
  readonly classes: SizeClass[];
  /** What tangent placement gave when the restart began. */
  readonly constructed?: Packing;
  /** Makes a search of other spheres, each call of which is one round of so many seconds. */
  searchOf(instance: Instance): (seconds: number) => Work<Packing | undefined>;
}
