import { Rational } from "./rational.js";

/** So many times a value. The count is whole. */
export type Term = readonly [count: number, value: number];

/** The exact sum, with each value taken as the decimal that it is written as. Its denominator is a power of ten. */
export function decimalSum(terms: Iterable<Term>): Rational {
  const byExponent = new Map<number, bigint>();
  for (const [count, value] of terms) {
    if (count === 0) continue;
    // A volume may be too large for a double.
    if (value === Infinity) return new Rational(10n ** 400n);
    const [mantissa, power] = value.toExponential().split("e");
    const digits = mantissa.replace(".", "");
    const exponent = Number(power) - digits.length + 1;
    byExponent.set(exponent, (byExponent.get(exponent) ?? 0n) + BigInt(count) * BigInt(digits));
  }
  const least = Math.min(0, ...byExponent.keys());
  let sum = 0n;
  for (const [exponent, digits] of byExponent) sum += digits * 10n ** BigInt(exponent - least);
  return new Rational(sum, 10n ** BigInt(-least));
}

/** The double nearest to a fraction whose denominator is a power of ten. */
export function nearestDouble({ numerator, denominator }: Rational): number {
  return Number(`${numerator}e-${String(denominator).length - 1}`);
}
