/** The kernel's units of work in about a second. */
const workPerSecond = 1e8;

/** Seconds: on the wall clock or, in a start of fixed work, counted from the work done. */
export class Clock {
  private readonly secondsLeft: (() => number) | undefined;
  private readonly meters: { readonly value: number }[] = [];

  constructor(secondsLeft?: () => number) {
    this.secondsLeft = secondsLeft;
  }

  /** Counts the work that this meter shows. */
  watch(meter: { readonly value: number }): void {
    this.meters.push(meter);
  }

  now(): number {
    if (this.secondsLeft) return -this.secondsLeft();
    return this.meters.reduce((sum, meter) => sum + meter.value / workPerSecond, 0);
  }
}
