import type { Packing } from "@phipack/core";

/** A part of the search. It yields as a strategy does. */
export type Phase<Result = void> = Generator<Packing | undefined, Result, void>;

/** A phase that has no packing to yield. It pauses only so that its caller can stop it. */
export type Work<Result = void> = Generator<undefined, Result, void>;

/** Runs a phase for its result alone. */
export function* withoutPackings<Result>(phase: Phase<Result>): Work<Result> {
  for (let step = phase.next(); ; step = phase.next()) {
    if (step.done) return step.value;
    yield;
  }
}
