// The working types. A problem becomes a `Model`, and a `Result` becomes a solution, in `adapters/`.
import type { ContainerPlugin } from "../plugins/container.js";
import type { AnyProblem, Clearance, Order, Structure, Tag } from "../problem/problem.js";
import type { SolutionRecord } from "../problem/solution.js";
import type { Answer, Phrases } from "../summary/figure.js";

/** Equal spheres. A model has one item type for each row of its problem, in the same order. */
export interface ItemType {
  readonly radius: number;
  /** The radius of a ring's hole, or 0. */
  readonly hole: number;
  readonly wallClearance: number;
  readonly mass: number;
  readonly group: Tag | undefined;
  readonly class: Tag | undefined;
  readonly label: string | undefined;
  /** How many must and may be placed. Both are 0 for a pinned sphere, which is an obstacle. */
  readonly least: number;
  readonly most: number;
  readonly value: number;
  /** Of the item types with the same run, one is placed only if all before it are. */
  readonly run: number | undefined;
}

/** A pinned sphere. */
export interface Obstacle {
  readonly itemType: number;
  readonly center: readonly number[];
}

/** A container on offer. */
export interface BinType {
  readonly container: ContainerPlugin;
  /** Absent if the size is free. */
  readonly size: number | undefined;
  /** Of one bin, at the given size. It is worked out when it is first asked for. */
  readonly volume: number;
  /** Of one bin. */
  readonly cost: number;
  /** How many bins there are. */
  readonly supply: number;
  /** They are in every bin. */
  readonly obstacles: readonly Obstacle[];
  /** The limits on one bin's load. Each is Infinity if there is none. */
  readonly maxMass: number;
  readonly maxFill: number;
  /** The only group that it serves. Without one, it serves each. */
  readonly group: Tag | undefined;
  /** The problem as it would be written with this container, size and limits, and no stock. */
  readonly problem: AnyProblem;
}

export interface Space {
  readonly dimension: number;
  readonly isPeriodic: boolean;
  readonly structure: Structure;
}

export interface OrderModel {
  readonly objective: Objective;
  readonly itemTypes: readonly ItemType[];
  /** One for each row of the problem's stock, or the one for its container. */
  readonly binTypes: readonly BinType[];
  /** The most bins for one group. */
  readonly maxBins: number;
  readonly clearance: Required<Clearance>;
  readonly space: Space;
  /** The problem as it is written, for exact arithmetic on its decimals and for naming its parts to the user. */
  readonly problem: Order;
}

/** A model with one bin type. */
export interface Model extends OrderModel {
  readonly problem: AnyProblem;
}

/** The items in a bin, in the problem's units, and how many bins hold just these. */
export interface Layout {
  readonly binType: number;
  readonly size: number;
  readonly copies: number;
  /** The type of each item. */
  readonly itemTypes: Int32Array;
  /** n coordinates for each item. */
  readonly centers: Float64Array;
  /** If the objective `scalesItems`: the factor on the radius of each item. */
  readonly scale?: number;
  /** If the container has free parameters: the value of each. */
  readonly values?: readonly number[];
}

export interface Result {
  readonly layouts: readonly Layout[];
  /** What the objective makes of the layouts. Less is better. */
  readonly cost: number;
  /** No result costs less. −Infinity if nothing is known. */
  readonly bound: number;
  /** `optimal` if nothing better need be sought. `oversize` if the layouts need larger bins than those on offer. */
  readonly status: "optimal" | "open" | "oversize";
  /** The items' share of the bins' volume, where it is known. */
  readonly density: number | undefined;
}

/** All that differs from one goal to another. */
export interface Objective {
  /** One line, for lists and forms. */
  readonly summary: string;

  /** Whether the bin's size is to be found. */
  readonly isSizeFree: boolean;
  /** Whether a factor on the items' radii is to be found. */
  readonly scalesItems?: boolean;
  /** Whether items that are not required may be left out. */
  readonly mayLeaveOut: boolean;
  /** How many bins may be used. */
  readonly supply: number;
  /** Whether the bins come from the problem's stock. */
  readonly takesStock?: boolean;
  /** What one item of a row is worth. Default: its stated value, or else its volume. */
  readonly itemValue?: (problem: Order, row: number) => number;

  /** What users see and set a target for. The cost is `sign` times it. */
  readonly measure: { readonly name: string; readonly sign: 1 | -1; readonly takesTarget: boolean };
  cost(model: OrderModel, layouts: readonly Layout[]): number;
  /** For layouts whose costs are one double: negative if the first are the better all the same. */
  breakTie?(model: OrderModel, first: readonly Layout[], second: readonly Layout[]): number;
  /** The cost at or below which a result is optimal. */
  optimalCost(model: OrderModel, bound: number): number;

  /** The keys under which a solution file holds the cost and the bound. */
  record(result: Result): SolutionRecord;
  /** The bound that a solution file states, or −Infinity. */
  boundIn(record: SolutionRecord): number;
  describe(model: OrderModel, result: Result, phrases: Phrases): Answer;
}
