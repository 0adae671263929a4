import type { ContainerSpec, GoalName, Plugin } from "@phipack/core";

export interface ReadOptions {
  /** For messages. The content decides how a file is read. */
  readonly fileName?: string;
  /** What a table holds, where its header does not say. */
  readonly sizes?: "radius" | "diameter";
  /** Replaces the file's container. If the type is the same, the file's other parameters stay. */
  readonly container?: ContainerSpec;
  /** Replaces the container by one that `readDrawing` gave. The file's lengths are converted to the drawing's unit. */
  readonly drawing?: { readonly container: ContainerSpec; readonly dimension: number; readonly unit?: string };
  readonly dimension?: number;
  /** Replaces `clearance.pair`. */
  readonly clearance?: number;
  /** Replaces `clearance.wall`. */
  readonly wallClearance?: number;
  readonly goal?: GoalName;
  readonly size?: number;
  readonly density?: number;
  /** How many spheres a file of one row gives, as a sieve table does. "any" also serves rows that have no count. */
  readonly count?: number | "any";
  /** With the container's plugin, a count of "any" draws from a distribution only as many as could fit. */
  readonly plugins?: readonly Plugin[];
  /** Hears of whatever was assumed or left out, such as a column. Show these to the user. */
  readonly onNote?: (message: string) => void;
}
