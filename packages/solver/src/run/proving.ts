import type { Prover } from "../methods/method.js";
import { type Allowance, createAllowance } from "./allowance.js";

/** The share of the time that proofs may take of the calling thread, and the longest for which they hold it at once. */
const share = 0.1;
const sliceMs = 5;
/** A cost that has fallen by no more than this share needs no proof of its own. */
const sameCost = 1e-7;

interface Setting {
  /** That of the best result so far. */
  cost(): number;
  onBound(bound: number): void;
}

/** Raises a run's bound towards its best result. */
export class Proving {
  private readonly createProver: () => Prover;
  private prover: Prover | undefined;
  private readonly setting: Setting;
  private goal = Infinity;
  private steps: Iterator<number, void> | undefined;
  private fault: { readonly error: unknown } | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(createProver: () => Prover, setting: Setting) {
    this.createProver = createProver;
    this.setting = setting;
  }

  /** Works until the allowance is spent, or there is nothing more to prove. */
  work(allowance: Allowance, cost: number = this.setting.cost()): void {
    this.prover ??= this.createProver();
    const { prover } = this;
    const before = prover.bound;
    if (cost < this.goal * (1 - sameCost)) [this.goal, this.steps] = [cost, prover.approach(cost)];
    while (this.steps && allowance.left() > 0) {
      const step = this.steps.next();
      if (step.done) this.steps = undefined;
      else allowance.spend(step.value);
    }
    if (prover.bound > before) this.setting.onBound(prover.bound);
  }

  /** Works in slices from now on, between the events of a timed run. */
  start(afterMs: number = 4 * sliceMs): void {
    this.timer = setTimeout(() => {
      const begin = Date.now();
      try {
        this.work(createAllowance(sliceMs, true));
        this.start(Math.max(4 * sliceMs, (Date.now() - begin) * (1 / share - 1)));
      } catch (error) {
        this.fault = { error };
      }
    }, afterMs);
  }

  /** Throws what a slice has thrown, which from a timer would have ended the caller's process. */
  stop(): void {
    clearTimeout(this.timer);
    if (this.fault) throw this.fault.error;
  }
}
