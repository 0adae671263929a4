import type { Packing } from "@phipack/core";

/** A part of the search. It yields as a strategy does. */
export type Phase<Result = void> = Generator<Packing | undefined, Result, void>;
