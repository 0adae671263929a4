import type { StartContext } from "@phipack/core";

/** The kernel's units of work in about a second. */
const workPerSecond = 1e8;

/** Seconds: on the wall clock or, in a restart of fixed work, counted from the work done. */
export class Clock {
  /** Present if the restart may also use the time of other threads. */
  readonly callHelp: StartContext["callHelp"];
  /** Absent in a restart of fixed work. */
  readonly secondsLeft: (() => number) | undefined;
  private readonly meters: { readonly value: number }[] = [];
  private spent = 0;

  constructor(secondsLeft?: () => number, callHelp?: StartContext["callHelp"]) {
    this.callHelp = callHelp;
    this.secondsLeft = secondsLeft;
  }

  /** Counts the work on this meter, such as a kernel's, from now on. */
  watch(meter: { readonly value: number }): void {
    this.meters.push(meter);
  }

  /** Counts work that no meter shows. */
  spend(work: number): void {
    this.spent += work;
  }

  /** Returns a function that lets go of the meters that are watched from now on. Their work stays counted. */
  borrow(): () => void {
    const kept = this.meters.length;
    return () => {
      for (const meter of this.meters.splice(kept)) this.spent += meter.value;
    };
  }

  now(): number {
    if (this.secondsLeft) return -this.secondsLeft();
    return this.meters.reduce((sum, meter) => sum + meter.value, this.spent) / workPerSecond;
  }
}
