import type { Instance, Packing, Random } from "@phipack/core";
import type { Phase } from "../phase.js";
import type { Best } from "../phases/best.js";
import type { Press } from "../soft/press.js";

/** A way to begin a round. */
export interface Start {
  /**
   * Puts the spheres into the press within about so many seconds, and returns the progress of the anneal at which the
   * round goes on: 0 melts them. Returns nothing if it has no arrangement to give.
   */
  place(seconds: number, isFirst: boolean): Phase<number | undefined>;
}

export interface StartSetting {
  readonly press: Press;
  readonly best: Best;
  readonly random: Random;
  /** Makes a search of other spheres, each call of which is one round of so many seconds. */
  searchOf(instance: Instance): (seconds: number) => Phase<Packing | undefined>;
}
