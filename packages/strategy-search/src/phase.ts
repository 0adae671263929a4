import type { Packing } from "@phipack/core";

/** A part of the search. It yields as a strategy does. */
export type Phase<Result = void> = Generator<Packing | undefined, Result, void>;

/** A phase that has no packing to yield. It pauses only so that its caller can stop it. */
export type Work<Result = void> = Generator<undefined, Result, void>;
