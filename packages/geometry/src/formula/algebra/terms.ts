// The arithmetic of a formula in a normal form, with exact coefficients. Terms that are written alike, up to the order of
// a sum and a common factor, are one object. That is how two parts of a union are known to share a side.
import { InputError, Rational } from "@phipack/core";

type Kind = "variable" | "pi" | "sum" | "product" | "power" | "absPower" | "exp" | "log" | "sin" | "cos";

export interface Term {
  /** Greater than that of each operand. */
  readonly id: number;
  readonly kind: Kind;
  readonly operands: readonly Term[];
  /** A sum's constant, a power's exponent, or a variable's axis. An `absPower` is |u|^exponent. */
  readonly number: Rational;
  /** Of a sum, one for each operand. */
  readonly weights: readonly Rational[];
  /** As a polynomial: 0 for a constant, and Infinity if it is none. */
  readonly degree: number;
  readonly isNonNegative: boolean;
}

export const [zero, one, two, half] = [0, 1, 2, 0.5].map((value) => lowest(Rational.of(value)));
export const minusOne: Rational = one.negated();

export function lowest({ numerator, denominator }: Rational): Rational {
  let [a, b] = [numerator < 0n ? -numerator : numerator, denominator];
  while (b > 0n) [a, b] = [b, a % b];
  return new Rational(numerator / a, denominator / a);
}

export const equals = (a: Rational, b: Rational): boolean => a.compare(b) === 0;
export const isWhole = ({ denominator }: Rational): boolean => denominator === 1n;
export const isEven = (x: Rational): boolean => isWhole(x) && x.numerator % 2n === 0n;
export const magnitude = (x: Rational): Rational => (x.sign() < 0 ? x.negated() : x);

/** The value of a term that is a plain fraction. */
export const fractionOf = ({ kind, operands, number }: Term): Rational | undefined =>
  kind === "sum" && operands.length === 0 ? number : undefined;

/** Thrown for a constant that cannot be worked with. Whoever knows its place in the text adds that to the `reason`. */
export class BadConstant extends InputError {
  readonly reason: string;

  constructor(reason: string = "makes a number that is too large, small or long") {
    super(`The formula ${reason}.`, "container.inside", { code: "over-limit" });
    this.reason = reason;
  }
}

const mostDigits = 10n ** 600n;

function checked(x: Rational): Rational {
  const short = lowest(x);
  const size = Math.abs(short.toNumber());
  if (short.denominator > mostDigits || size > 1e200 || (size < 1e-200 && short.sign() !== 0)) throw new BadConstant();
  return short;
}

function degreeOf(kind: Kind, operands: readonly Term[], number: Rational): number {
  if (kind === "variable") return 1;
  const most = Math.max(0, ...operands.map(({ degree }) => degree));
  if (kind === "sum" || most === 0) return most;
  if (kind === "product") return operands[0].degree + operands[1].degree;
  return kind === "power" && isWhole(number) && number.sign() > 0 ? most * number.toNumber() : Infinity;
}

function isNonNegative(kind: Kind, operands: readonly Term[], number: Rational, weights: readonly Rational[]): boolean {
  const allAre = operands.every((operand) => operand.isNonNegative);
  if (kind === "sum") return allAre && [number, ...weights].every((x) => x.sign() >= 0);
  if (kind === "power") return allAre || isEven(number) || !isWhole(number);
  return kind === "product" ? allAre : kind === "pi" || kind === "exp" || kind === "absPower";
}

/** Makes the terms of one formula. */
export class Algebra {
  readonly dimension: number;
  private readonly known = new Map<string, Term>();

  constructor(dimension: number) {
    this.dimension = dimension;
    // The variables come first in every sum, in order.
    for (let axis = 0; axis < dimension; axis++) this.variable(axis);
  }

  private make(kind: Kind, operands: readonly Term[], number = zero, weights: readonly Rational[] = []): Term {
    const numbers = [number, ...weights].map(({ numerator, denominator }) => `${numerator}/${denominator}`);
    const key = `${kind} ${operands.map(({ id }) => id)} ${numbers}`;
    const term = this.known.get(key) ?? {
      ...{ id: this.known.size, kind, operands, number, weights },
      degree: degreeOf(kind, operands, number),
      isNonNegative: isNonNegative(kind, operands, number, weights),
    };
    this.known.set(key, term);
    return term;
  }

  variable(axis: number): Term {
    return this.make("variable", [], new Rational(BigInt(axis)));
  }

  pi(): Term {
    return this.make("pi", []);
  }

  fraction(value: Rational): Term {
    return this.sum([], [], value);
  }

  sum(terms: readonly Term[], weights: readonly Rational[], constant: Rational = zero): Term {
    const weightOf = new Map<Term, Rational>();
    const add = (term: Term, weight: Rational): void => {
      weightOf.set(term, checked(weight.plus(weightOf.get(term) ?? zero)));
    };
    let total = checked(constant);
    for (const [at, term] of terms.entries()) {
      if (term.kind !== "sum") add(term, weights[at]);
      else {
        total = checked(total.plus(term.number.times(weights[at])));
        for (const [k, operand] of term.operands.entries()) add(operand, term.weights[k].times(weights[at]));
      }
    }
    const parts = [...weightOf]
      .filter(([, weight]) => weight.sign() !== 0)
      .sort(([a], [b]) => Number(a.degree === 0) - Number(b.degree === 0) || a.id - b.id);
    if (parts.length === 1 && total.sign() === 0 && equals(parts[0][1], one)) return parts[0][0];
    const [operands, own] = [parts.map(([term]) => term), parts.map(([, weight]) => weight)];
    return this.make("sum", operands, total, own);
  }

  scaled(term: Term, factor: Rational): Term {
    return this.sum([term], [factor]);
  }

  minus(a: Term, b: Term): Term {
    return this.sum([a, b], [one, minusOne]);
  }

  /** The term as a factor times one whose first weight is 1. */
  factored(term: Term): [factor: Rational, monic: Term] {
    const [factor = one] = term.weights;
    return [factor, equals(factor, one) ? term : this.scaled(term, one.over(factor))];
  }

  product(a: Term, b: Term): Term {
    const [first, second] = [fractionOf(a), fractionOf(b)];
    if (first || second) return first ? this.scaled(b, first) : this.scaled(a, second as Rational);
    const [[k, u], [l, v]] = [this.factored(a), this.factored(b)];
    const monic = u === v ? this.power(u, two) : this.make("product", u.id < v.id ? [u, v] : [v, u]);
    return this.scaled(monic, k.times(l));
  }

  /** With an exponent that is not whole, it is defined only where the base is not negative. */
  power(base: Term, given: Rational): Term {
    const exponent = checked(given);
    if (exponent.sign() === 0) return this.fraction(one);
    if (equals(exponent, one)) return base;
    const value = fractionOf(base);
    if (value?.sign() === 0 && exponent.sign() < 0) throw new BadConstant();
    if (value && (value.sign() === 0 || equals(value, one))) return base;
    if (value && isWhole(exponent)) {
      let power = one;
      for (let left = magnitude(exponent).toNumber(); left > 0; left--) power = power.times(value);
      return this.fraction(exponent.sign() < 0 ? one.over(power) : power);
    }
    const [factor, monic] = this.factored(base);
    const isOfMagnitude = monic.kind === "absPower" || (monic.kind === "power" && isEven(monic.number));
    if (monic !== base && (isWhole(exponent) || (isOfMagnitude && factor.sign() > 0))) {
      return this.product(this.power(this.fraction(factor), exponent), this.power(monic, exponent));
    }
    const both = base.number.times(exponent);
    if (Math.abs(both.toNumber()) <= 100 && monic === base) {
      if (isOfMagnitude) return this.absPower(base.operands[0], both);
      if (base.kind === "power" && (isWhole(exponent) || !isWhole(base.number))) {
        return this.power(base.operands[0], both);
      }
    }
    return this.make("power", [base], exponent);
  }

  absPower(base: Term, given: Rational): Term {
    const exponent = checked(given);
    const value = fractionOf(base);
    if (value) return this.power(this.fraction(magnitude(value)), exponent);
    if (isEven(exponent) || base.isNonNegative) return this.power(base, exponent);
    const [factor, monic] = this.factored(base);
    if (monic === base) return this.make("absPower", [base], exponent);
    return this.product(this.absPower(this.fraction(factor), exponent), this.absPower(monic, exponent));
  }

  call(kind: "exp" | "log" | "sin" | "cos", operand: Term): Term {
    return this.make(kind, [operand]);
  }

  /** Returns a function that makes a term anew, with whatever `replace` gives in the place of each part of it. */
  rewriter(replace: (term: Term, rewrite: (term: Term) => Term) => Term | undefined): (term: Term) => Term {
    const done = new Map<Term, Term>();
    const rebuild = (term: Term): Term => {
      const { kind, number, weights } = term;
      const operands = term.operands.map(rewrite);
      if (kind === "variable" || kind === "pi" || operands.every((own, at) => own === term.operands[at])) return term;
      if (kind === "sum") return this.sum(operands, weights, number);
      if (kind === "product") return this.product(operands[0], operands[1]);
      return kind === "power" || kind === "absPower" ? this[kind](operands[0], number) : this.call(kind, operands[0]);
    };
    const rewrite = (term: Term): Term => {
      if (!done.has(term)) done.set(term, replace(term, rewrite) ?? rebuild(term));
      return done.get(term) as Term;
    };
    return rewrite;
  }
}

/** Some terms and all their parts, each once and after its operands. */
export function partsOf(terms: readonly Term[]): Term[] {
  const all = new Set(terms);
  for (const { operands } of all) for (const operand of operands) all.add(operand);
  return [...all].sort((a, b) => a.id - b.id);
}
