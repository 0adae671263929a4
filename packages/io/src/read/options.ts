import type { ContainerSpec, GoalName, Plugin, Structure } from "@phipack/core";
import type { Noting } from "../messages.js";
import type { TableOptions } from "../table/options.js";

export interface ReadOptions extends TableOptions {
  /** For messages. The content decides how a file is read, but for rows of bare numbers in a .xyzr or .xyz file. */
  readonly fileName?: string;
  /** Replaces the file's container. If the type is the same, the file's other parameters stay. */
  readonly container?: ContainerSpec;
  /** Replaces the container by one that `readDrawing` gave. The file's lengths are converted to the drawing's unit. */
  readonly drawing?: { readonly container: ContainerSpec; readonly dimension: number; readonly unit?: string };
  /** The unit of the lengths in the options, and in a file that names none. A file that names another is refused. */
  readonly unit?: string;
  readonly dimension?: number;
  /** Replaces `clearance.pair`. */
  readonly clearance?: number;
  /** Replaces `clearance.wall`. */
  readonly wallClearance?: number;
  readonly goal?: GoalName;
  readonly size?: number;
  readonly density?: number;
  /** One boolean for each axis, or axes by name: "xyz", "z", "1,2,4", "all" or "none". */
  readonly periodic?: string | readonly boolean[];
  readonly structure?: Structure;
  /** How many spheres a file of one row gives, as a sieve table does. "any" also serves rows that have no count. */
  readonly count?: number | "any";
  /** With the container's plugin, a count of "any" draws from a distribution only as many as could fit. */
  readonly plugins?: readonly Plugin[];
  /** Pins each sphere of a table or particle file that has coordinates. */
  readonly pin?: boolean;
}

export type Reading = Noting<ReadOptions>;

/** The container, size, dimension, periodic axes and clearances are for a particle file, which has none of its own. */
export interface SolutionOptions
  extends Omit<ReadOptions, "goal" | "size" | "density" | "structure" | "count" | "plugins" | "pin"> {
  /** Needed only to tell that a plugin's container is drawn. */
  readonly plugins?: readonly Plugin[];
  /** As text, it keeps every digit. */
  readonly size?: number | string;
  /** For a packing that will not be judged: with no container given, a box, cube or ball is put round the particles. */
  readonly enclose?: boolean;
}
