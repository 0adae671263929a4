import type { Structure } from "../problem/problem.js";
import type { Container, Wall } from "./container.js";

/**
 * The periodic axes. Axis k repeats every `fixed[k] + growth[k]·size`; both are 0 where it is open. Each sphere keeps
 * its distance from every image of every other. A strategy's centres may lie in any copy of the cell.
 */
export interface Cell {
  readonly fixed: readonly number[];
  readonly growth: readonly number[];
  /** No packing may be smaller: from this size up, each sphere clears its own images and each pin is in the cell. */
  readonly leastSize: number;
}

/** Centres, n numbers each in the problem's order, and the container's size. */
export interface Packing {
  readonly centers: Float64Array;
  readonly size: number;
  /**
   * Marks a proposal that leaves no margin along some axes, as when a row spans the container exactly. There a sphere
   * keeps its wall or lid reach less 2·tolerance, and two keep their distance less 2·tolerance. It is feasible only if
   * those coordinates are short decimals, and is dropped without a warning if not.
   */
  readonly tight?: boolean;
}

/**
 * A problem as a strategy sees it: scaled to mean radius 1, with clearances folded into reaches. The reaches include a
 * small margin, so that a packing whose constraints all hold to within `tolerance` is exactly feasible once scaled back.
 */
export interface Instance {
  readonly dimension: number;
  readonly count: number;
  readonly container: Container;
  /** The true radii. */
  readonly radii: Float64Array;
  /** Centres i and j must be `pairReach[i] + pairReach[j] + (pairExtra.get(i * count + j) ?? 0)` apart, for i < j. */
  readonly pairReach: Float64Array;
  /** Negative where a pair's own clearance is less than the common one. */
  readonly pairExtra: ReadonlyMap<number, number>;
  readonly wallReach: Float64Array;
  readonly lidReach: Float64Array;
  /**
   * For the walls of pins that have clearances of their own from some spheres: each sphere's reach, in place of the lid's.
   * It is never greater, so a strategy may ignore it. `reachFor` gives it.
   */
  readonly ownReach?: ReadonlyMap<Wall, Float64Array>;
  /** Laid out like centres: the value that a coordinate must take because its sphere fits a channel exactly, or NaN. */
  readonly pinned: Float64Array | undefined;
  readonly tolerance: number;
  /** No packing has a smaller size. */
  readonly lowerBound: number;
  /** A scaled length times `unit`, and a scaled size times `sizeUnit`, are in the problem's units. */
  readonly unit: number;
  readonly sizeUnit: number;
  /** Where the container was moved: the point x at the problem's size s is the problem's `x·unit + s·origin`. */
  readonly origin?: readonly number[];
  /** Present if an axis is periodic. The container then has no walls across that axis. */
  readonly cell?: Cell;
  /** The size that the problem gives, scaled. Under a `structure`, a packing should have this very size. */
  readonly size?: number;
  /** Absent for `densest`. */
  readonly structure?: Exclude<Structure, "densest">;
}
