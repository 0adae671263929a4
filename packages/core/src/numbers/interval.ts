import type { Rational } from "./rational.js";

/** A double that is no greater than any real number that rounds to `x`. */
export function below(x: number): number {
  if (x === Infinity) return Number.MAX_VALUE;
  return Number.isNaN(x) ? -Infinity : x - (Math.abs(x) * Number.EPSILON + Number.MIN_VALUE);
}

/** A double that is no less than any real number that rounds to `x`. */
export const above = (x: number): number => -below(-x);

/** A plain number stands for that very double. */
type Operand = Interval | number;

const lowOf = (x: Operand): number => (typeof x === "number" ? x : x.low);
const highOf = (x: Operand): number => (typeof x === "number" ? x : x.high);

/**
 * Two doubles between which a real number is known to lie. Every operation rounds outward, and uses only + − × ÷ and √,
 * which IEEE 754 rounds correctly. Where nothing is known, as after a division by zero, the result is the whole line.
 */
export class Interval {
  readonly low: number;
  readonly high: number;

  constructor(low: number, high: number = low) {
    this.low = low;
    this.high = high;
  }

  /** A fraction, or the decimal that a double is written as. */
  static of(value: number | Rational): Interval {
    if (typeof value === "number") return Number.isSafeInteger(value) ? new Interval(value) : outward(value, value);
    // `toNumber` rounds three times.
    const near = value.toNumber();
    return outward(below(below(near)), above(above(near)));
  }

  /** Adds halves to each other, so that the width grows only with the logarithm of the count. */
  static sum(count: number, term: (at: number) => Interval, from: number = 0): Interval {
    if (count <= 1) return count === 1 ? term(from) : new Interval(0);
    const half = count >> 1;
    return Interval.sum(half, term, from).plus(Interval.sum(count - half, term, from + half));
  }

  plus(other: Operand): Interval {
    return outward(this.low + lowOf(other), this.high + highOf(other));
  }

  minus(other: Operand): Interval {
    return outward(this.low - highOf(other), this.high - lowOf(other));
  }

  times(other: Operand): Interval {
    const [low, high] = [lowOf(other), highOf(other)];
    return hull(this.low * low, this.low * high, this.high * low, this.high * high);
  }

  over(other: Operand): Interval {
    const [low, high] = [lowOf(other), highOf(other)];
    if (low <= 0 && high >= 0) return new Interval(-Infinity, Infinity);
    return hull(this.low / low, this.low / high, this.high / low, this.high / high);
  }

  /** The greater of the number and 0. */
  clamped(): Interval {
    return this.low >= 0 ? this : new Interval(0, Math.max(this.high, 0));
  }

  squared(): Interval {
    return this.times(this).clamped();
  }

  /** For a number that is not negative, and a whole exponent. */
  power(exponent: number): Interval {
    let [low, high] = [1, 1];
    for (let step = 0; step < exponent; step++) {
      low = Math.max(below(low * this.low), 0);
      high = above(high * this.high);
    }
    return new Interval(low, high);
  }

  /** Of the greater of the number and 0. */
  sqrt(): Interval {
    const { low, high } = this.clamped();
    return outward(Math.sqrt(low), Math.sqrt(high)).clamped();
  }
}

const outward = (low: number, high: number): Interval => new Interval(below(low), above(high));

const hull = (a: number, b: number, c: number, d: number): Interval =>
  outward(Math.min(a, b, c, d), Math.max(a, b, c, d));
