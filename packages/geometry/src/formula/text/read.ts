// Gives a formula's syntax its meaning. The text is never run as code.
import { Rational } from "@phipack/core";
import { fault, quote } from "@phipack/core/internal";
import { atLeastZero } from "../algebra/compare.js";
import { type Condition, join, surfacesOf, tidy } from "../algebra/conditions.js";
import { Algebra, BadConstant, fractionOf, half, isWhole, minusOne, one, type Term } from "../algebra/terms.js";
import { comparisons, parseFormula, type Syntax } from "./parse.js";
import { faultAt, formulaField, formulaLimits } from "./tokens.js";

export interface Formula {
  readonly algebra: Algebra;
  readonly dimension: number;
  readonly condition: Condition;
}

/** The values of a plugin's parameters, by name. */
export type Constants = Readonly<Record<string, Rational>>;

const functions = ["abs", "sqrt", "min", "max", "exp", "log", "sin", "cos"];

/** The axis that a name stands for, which may be beyond the dimension, or −1. */
const axisNamed = (name: string): number =>
  /^x[1-9]\d*$/.test(name) ? Number(name.slice(1)) - 1 : ["x", "y", "z"].indexOf(name);

/** Whether a formula has a use of its own for the name. */
export const isReserved = (name: string): boolean =>
  axisNamed(name) >= 0 || [...functions, "pi", "and", "or", "not"].includes(name);

/** The number of the last coordinate that a text names. In any more dimensions its region would be unbounded. */
export const dimensionOfFormula = (text: string): number =>
  (text.match(/\b[xyz]\d{0,2}\b/g) ?? []).reduce((most, name) => Math.max(most, 1 + axisNamed(name)), 2);

export const axisName = (axis: number, dimension: number): string => (dimension > 3 ? `x${axis + 1}` : "xyz"[axis]);

const isCondition = ({ token }: Syntax): boolean =>
  token.kind === "sign" && ["and", "or", "not", ...comparisons].includes(token.text);

class Reader {
  readonly algebra: Algebra;
  private readonly text: string;
  private readonly dimension: number;
  private readonly constants: Constants;
  /** What must not be negative for the comparison at hand to be defined. */
  private domain: Term[] = [];

  constructor(text: string, dimension: number, constants: Constants) {
    this.algebra = new Algebra(dimension);
    this.text = text;
    this.dimension = dimension;
    this.constants = constants;
  }

  /** Where a comparison is not defined, neither it nor its negation holds. */
  condition(syntax: Syntax, isNegated: boolean): Condition {
    const { token, operands = [] } = syntax;
    if (!isCondition(syntax)) {
      this.term(syntax);
      throw faultAt(this.text, syntax.column, "this is a number, and needs a comparison such as <= 1");
    }
    if (token.text === "not") return this.condition(operands[0], !isNegated);
    if (!comparisons.includes(token.text)) {
      const parts = operands.map((operand) => this.condition(operand, isNegated));
      return join((token.text === "and") !== isNegated ? "all" : "any", parts);
    }
    this.domain = [];
    const [left, right] = operands.map((operand) => this.term(operand));
    const isLeftLess = token.text.startsWith("<") !== isNegated;
    return this.inRange(syntax, () => {
      const excess = isLeftLess ? this.algebra.minus(right, left) : this.algebra.minus(left, right);
      const own = atLeastZero(this.algebra, excess, token.text.endsWith("=") === isNegated);
      return join("all", [...this.domain.map((term) => atLeastZero(this.algebra, term)), own]);
    });
  }

  private inRange<Value>({ token }: Syntax, make: () => Value): Value {
    try {
      return make();
    } catch (error) {
      if (!(error instanceof BadConstant)) throw error;
      throw faultAt(this.text, token.column, `this ${error.reason}`, "over-limit");
    }
  }

  private term(syntax: Syntax): Term {
    const { token, operands } = syntax;
    if (isCondition(syntax)) throw faultAt(this.text, syntax.column, "this is a condition, where a number is needed");
    const terms = operands?.map((operand) => this.term(operand));
    return this.inRange(syntax, () => {
      if (terms) return token.kind === "name" ? this.call(syntax, terms) : this.operate(syntax, terms);
      if (token.kind === "name") return this.named(syntax);
      if (/e[+-]?\d{4}/i.test(token.text)) throw new BadConstant();
      return this.algebra.fraction(Rational.of(token.text));
    });
  }

  private named({ token: { text: name, column } }: Syntax): Term {
    const { algebra, dimension: n, constants } = this;
    const axis = axisNamed(name);
    if (axis >= n) throw faultAt(this.text, column, `there is no ${name} in ${n} dimensions`, "unknown-name");
    if (axis >= 0) return algebra.variable(axis);
    if (name === "pi") return algebra.pi();
    if (Object.hasOwn(constants, name)) return algebra.fraction(constants[name]);
    if (functions.includes(name)) throw faultAt(this.text, column, `${name} needs brackets, as in ${name}(x)`);
    const names = [n > 3 ? `x1 to x${n}` : ["x", "y", "z"].slice(0, n), "pi", ...Object.keys(constants)].flat();
    throw faultAt(this.text, column, `${quote(name)} is none of ${names.join(", ")}`, "unknown-name");
  }

  private operate(syntax: Syntax, [a, b]: readonly Term[]): Term {
    const { algebra } = this;
    const { text: sign } = syntax.token;
    if (sign === "+" || sign === "-") {
      const weight = sign === "+" ? one : minusOne;
      return b ? algebra.sum([a, b], [one, weight]) : algebra.scaled(a, weight);
    }
    if (sign === "^") return this.power(syntax, a, b);
    return algebra.product(a, sign === "*" ? b : this.power(syntax, b, algebra.fraction(minusOne)));
  }

  private power(syntax: Syntax, base: Term, exponent: Term): Term {
    const { algebra, text } = this;
    const [{ column }, limit, value] = [syntax.token, formulaLimits.exponent, fractionOf(exponent)];
    if (!value || !isWhole(value)) this.require(syntax, base);
    if (!value) return algebra.call("exp", algebra.product(exponent, algebra.call("log", base)));
    if (Math.abs(value.toNumber()) > limit)
      throw faultAt(text, column, `the exponent is past the limit of ${limit}`, "over-limit");
    if (value.sign() < 0 && fractionOf(base)?.sign() === 0)
      throw faultAt(text, column, "this divides by zero", "bad-value");
    return algebra.power(base, value);
  }

  private require({ token }: Syntax, nonNegative: Term): void {
    if (nonNegative.degree === 0 && !atLeastZero(this.algebra, nonNegative))
      throw faultAt(this.text, token.column, "this is not defined for a negative number", "bad-value");
    this.domain.push(nonNegative);
  }

  private call(syntax: Syntax, terms: readonly Term[]): Term {
    const { algebra, text } = this;
    const { text: name, column } = syntax.token;
    if (!functions.includes(name)) {
      const isValue = isReserved(name) || Object.hasOwn(this.constants, name);
      const reason = isValue ? `write ${name}*(…) for a product` : `the functions are ${functions.join(", ")}`;
      throw faultAt(text, column, `${quote(name)} is no function; ${reason}`, "unknown-name");
    }
    if (name === "min" || name === "max") {
      if (terms.length < 2) throw faultAt(text, column, `${name} takes two numbers or more`);
      // Their mean, and half their difference. So abs is the only kink that there is.
      const weights = [half, half, name === "max" ? half : half.negated()];
      const extremeOf = (some: readonly Term[]): Term => {
        if (some.length === 1) return some[0];
        const [a, b] = [some.slice(0, some.length >> 1), some.slice(some.length >> 1)].map(extremeOf);
        return algebra.sum([a, b, algebra.absPower(algebra.minus(a, b), one)], weights);
      };
      return extremeOf(terms);
    }
    if (terms.length > 1) throw faultAt(text, column, `${name} takes one number`);
    if (name === "abs") return algebra.absPower(terms[0], one);
    if (name === "sqrt") return this.power(syntax, terms[0], algebra.fraction(half));
    if (name === "log") this.require(syntax, terms[0]);
    return algebra.call(name as "exp" | "log" | "sin" | "cos", terms[0]);
  }
}

/** Throws an `InputError` for a text that is no formula in this dimension. Its region may yet be empty or unbounded. */
export function readFormula(text: string, dimension: number, constants: Constants = {}): Formula {
  const reader = new Reader(text, dimension, constants);
  const condition = reader.condition(parseFormula(text), false);
  const limit = formulaLimits.surfaces;
  if (typeof condition !== "boolean" && surfacesOf(condition).length > limit) {
    throw fault("over-limit", `The formula has more surfaces than the limit of ${limit}.`, formulaField, { limit });
  }
  return { algebra: reader.algebra, dimension, condition: tidy(condition) };
}
