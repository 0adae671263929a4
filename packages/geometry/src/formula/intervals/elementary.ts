// JavaScript does not say how accurate Math.exp, Math.log, Math.sin and Math.cos are. These take their place in proofs:
// each is a Taylor series in interval arithmetic, with its remainder. Math.log2 only picks a way to reduce the argument.
import { Interval } from "@phipack/core/internal";

export const wholeLine: Interval = new Interval(-Infinity, Infinity);
/** Neighbouring doubles, on either side of the true value. */
export const pi: Interval = new Interval(Math.PI, Math.PI + 2 * Number.EPSILON);
const ln2 = new Interval(Math.LN2, Math.LN2 + Number.EPSILON / 2);
const one = new Interval(1);

export const negated = ({ low, high }: Interval): Interval => new Interval(-high, -low);

export const magnitudeOf = ({ low, high }: Interval): Interval =>
  new Interval(Math.max(low, -high, 0), Math.max(-low, high));

export const hull = (a: Interval, b: Interval): Interval =>
  new Interval(Math.min(a.low, b.low), Math.max(a.high, b.high));

/** If they have no point in common, its low end is above its high end. */
export const common = (a: Interval, b: Interval): Interval =>
  new Interval(Math.max(a.low, b.low), Math.min(a.high, b.high));

/** Exact, for a whole exponent from −1022 to 1023. */
const twoTo = (exponent: number): number =>
  exponent < 0 ? 1 / Number(1n << BigInt(-exponent)) : Number(1n << BigInt(exponent));

/** 1 + x/d(1)·(1 + x/d(2)·(…)). What is left out, at the innermost place, must lie between 0 and 2. */
function series(x: Interval, terms: number, divisor: (k: number) => number): Interval {
  let sum = new Interval(0, 2);
  for (let k = terms; k >= 1; k--) sum = sum.times(x).over(divisor(k)).plus(1);
  return sum;
}

function expAt(x: number): Interval {
  if (Number.isNaN(x)) return wholeLine;
  if (x > 700) return new Interval(1e304, Infinity);
  if (x < -700) return new Interval(0, 1e-304);
  const halvings = Math.round(x / Math.LN2);
  const rest = new Interval(x).minus(ln2.times(halvings));
  return series(rest, 15, (k) => k).times(twoTo(halvings));
}

/** log m = 2·Σ t^(2k+1)/(2k+1), where t = (m − 1)/(m + 1). */
function logAt(x: number): Interval {
  if (Number.isNaN(x)) return wholeLine;
  if (x < 1e-300) return new Interval(-Infinity, -690);
  if (x > 1e300) return new Interval(690, Infinity);
  const exponent = Math.round(Math.log2(x));
  const m = new Interval(x / twoTo(exponent));
  const t = m.minus(1).over(m.plus(1));
  const squared = t.squared();
  // The terms that are left out add up to less than 1, as long as t² is below a half.
  let sum = squared.high < 0.5 ? new Interval(0, 1) : wholeLine;
  for (let k = 12; k >= 0; k--) sum = sum.times(squared).plus(one.over(2 * k + 1));
  return sum.times(t).times(2).plus(ln2.times(exponent));
}

/** The sine of x plus so many quarter turns, for an x below 1e9. */
function sineAt(x: number, quarters: number): Interval {
  const turns = Math.round(x / (Math.PI / 2));
  const rest = new Interval(x).minus(pi.times(turns / 2));
  const quadrant = (((turns + quarters) % 4) + 4) % 4;
  const shift = quadrant % 2 === 0 ? 1 : -1;
  const sum = series(negated(rest.squared()), 9, (k) => 2 * k * (2 * k + shift));
  const value = shift > 0 ? sum.times(rest) : sum;
  return quadrant < 2 ? value : negated(value);
}

const rising = (at: (x: number) => Interval, { low, high }: Interval): Interval =>
  low === high ? at(low) : new Interval(at(low).low, at(high).high);

export const exp = (x: Interval): Interval => rising(expAt, x).clamped();

/** Of the part that is positive. */
export const log = (x: Interval): Interval => rising(logAt, x);

/** The sine of x plus so many quarter turns: with 1 it is the cosine. */
export function sine(x: Interval, quarters: number): Interval {
  const all = new Interval(-1, 1);
  if (!(x.high - x.low < 7 && Math.abs(x.low) < 1e9)) return all;
  const phase = x.over(pi).times(2).plus(quarters);
  let range = hull(sineAt(x.low, quarters), sineAt(x.high, quarters));
  // Between its ends it can go further only at a peak, which is at an odd number of quarter turns.
  for (let turn = Math.ceil(phase.low); turn <= phase.high; turn++) {
    if (turn % 2 !== 0) range = hull(range, new Interval((turn - 1) % 4 === 0 ? 1 : -1));
  }
  return common(range, all);
}

/** With an exponent that is not whole, of the part that is not negative. */
export function power(x: Interval, exponent: Interval): Interval {
  const p = exponent.low;
  if (p !== exponent.high || !Number.isInteger(2 * p)) return exp(log(x).times(exponent));
  if (p < 0) {
    const inverse = power(x, new Interval(-p));
    // Next to a pole, only the end that is away from it is known.
    if (inverse.low === 0 && inverse.high > 0) return new Interval(one.over(inverse.high).low, Infinity).clamped();
    return one.over(inverse);
  }
  if (p === 1) return x;
  if (p === 0.5) return x.sqrt();
  if (!Number.isInteger(p)) return x.sqrt().power(2 * p);
  if (p % 2 === 0) return magnitudeOf(x).power(p);
  return rising((end) => (end < 0 ? negated(new Interval(-end).power(p)) : new Interval(end).power(p)), x);
}
