const decimal = /^([+-]?)(\d*)\.?(\d*)(?:e([+-]?\d{1,4}))?$/i;

/**
 * An exact fraction. It is not reduced to lowest terms: verification evaluates short formulas millions of times, and a
 * greatest common divisor would cost more than all the rest.
 */
export class Rational {
  readonly numerator: bigint;
  /** Always positive. */
  readonly denominator: bigint;

  constructor(numerator: bigint, denominator: bigint = 1n) {
    if (denominator === 0n) throw new RangeError("Division by zero.");
    this.numerator = denominator < 0n ? -numerator : numerator;
    this.denominator = denominator < 0n ? -denominator : denominator;
  }

  /** The decimal as it is written: `Rational.of(0.1)` is one tenth, not the double nearest to it. */
  static of(value: number | string): Rational {
    const match = decimal.exec(String(value));
    if (!match || match[2] + match[3] === "") throw new RangeError(`${value} is not a finite decimal.`);
    const digits = BigInt(match[1] + match[2] + match[3]);
    const exponent = Number(match[4] ?? 0) - match[3].length;
    const power = 10n ** BigInt(Math.abs(exponent));
    return exponent < 0 ? new Rational(digits, power) : new Rational(digits * power);
  }

  plus(other: Rational): Rational {
    if (this.denominator === other.denominator) return new Rational(this.numerator + other.numerator, this.denominator);
    return new Rational(
      this.numerator * other.denominator + other.numerator * this.denominator,
      this.denominator * other.denominator,
    );
  }

  minus(other: Rational): Rational {
    return this.plus(other.negated());
  }

  times(other: Rational): Rational {
    return new Rational(this.numerator * other.numerator, this.denominator * other.denominator);
  }

  over(other: Rational): Rational {
    return new Rational(this.numerator * other.denominator, this.denominator * other.numerator);
  }

  negated(): Rational {
    return new Rational(-this.numerator, this.denominator);
  }

  squared(): Rational {
    return this.times(this);
  }

  /** -1, 0 or 1. */
  sign(): number {
    return this.numerator < 0n ? -1 : Number(this.numerator > 0n);
  }

  /** The sign of `this − other`. */
  compare(other: Rational): number {
    return this.minus(other).sign();
  }

  /** The value as a double, to within a few units in the last place. */
  toNumber(): number {
    const top = Number(this.numerator);
    const bottom = Number(this.denominator);
    if (Number.isFinite(top) && Number.isFinite(bottom)) return top / bottom;
    const shift = 4 * (this.denominator.toString(16).length - this.numerator.toString(16).length) + 72;
    const quotient = Number((this.numerator << BigInt(shift)) / this.denominator);
    return quotient * 2 ** (-shift / 2) * 2 ** (-shift / 2);
  }
}
