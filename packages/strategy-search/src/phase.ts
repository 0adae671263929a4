import type { Packing } from "@phipack/core";

/** A part of the search. It yields as a strategy does. */
export type Phase<Result = void> = Generator<Packing | undefined, Result, void>;

/** One that has no packing to yield, and only lets its caller look at the clock. */
export type Work<Result = void> = Generator<undefined, Result, void>;
