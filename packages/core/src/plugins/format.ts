import type { Order } from "../problem/problem.js";
import type { AnyArrangement, Plan, SolutionRecord } from "../problem/solution.js";
import type { ContainerPlugin, Containers } from "./container.js";

export interface PictureOptions {
  /** Draw the contacts. */
  readonly contacts?: boolean;
  /** Draw the packing alone, without heading, legend or dimension line. */
  readonly bare?: boolean;
}

/** A kind of output file: data, or a picture. */
export interface Format<
  Contents = string | Uint8Array | Promise<string | Uint8Array>,
  Given extends AnyArrangement = AnyArrangement & SolutionRecord,
> {
  /** With its dot, in lower case. */
  readonly extension: string;
  readonly summary: string;
  /**
   * Why this format cannot hold a packing of the problem, if it cannot. `count` is the most spheres that the packing
   * may have, for a problem that leaves this open.
   */
  refuse(problem: Given["problem"], count?: number): string | undefined;
  write(solution: Given, container: ContainerPlugin, options?: PictureOptions): Contents;
  /** The text that `write` gives, in short pieces that are made as they are read. A large file need not be held whole. */
  chunks?(solution: Given, container: ContainerPlugin): Iterable<string>;
}

/** One distinct layout of a plan. */
export interface LayoutMark {
  /** From 1. */
  readonly number: number;
  /** How many bins hold just this. */
  readonly copies: number;
  /** The name of their stock, or else its sides. */
  readonly stock: string;
}

export interface PlanOptions extends PictureOptions {
  /** Given if the solution is one layout of a larger plan. */
  readonly layout?: LayoutMark;
}

/** A format that takes a plan with stock too, and then a plugin for each row of it. Every built-in one does. */
export interface PlanFormat<Contents = ReturnType<Format["write"]>> extends Format<Contents> {
  refuse(problem: Order, count?: number): string | undefined;
  write(solution: Plan & SolutionRecord, containers: Containers, options?: PlanOptions): Contents;
  chunks?(solution: Plan & SolutionRecord, containers: Containers, options?: PlanOptions): Iterable<string>;
}
