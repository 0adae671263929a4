// From "term ≥ 0" to the sides of smooth surfaces. A kink, which abs, min and max make, becomes a corner between two.

import { rangeOver } from "../intervals/range.js";
import { type Condition, join } from "./conditions.js";
import { completeSquares } from "./quadric.js";
import {
  type Algebra,
  BadConstant,
  equals,
  fractionOf,
  half,
  magnitude,
  minusOne,
  one,
  partsOf,
  type Term,
  two,
} from "./terms.js";

/** A comparison keeps its kinks if it would take more cases than this, or more parts of terms in all of them. */
const most = { cases: 900, parts: 20_000 } as const;

const isKink = ({ kind, number, degree }: Term): boolean => kind === "absPower" && equals(number, one) && degree > 0;

/** The sign of a constant, or NaN if it is too near zero to tell. */
function signOf(term: Term): number {
  const { low, high } = rangeOver(term, []);
  return fractionOf(term)?.sign() ?? (low > 0 ? 1 : high < 0 ? -1 : Number.NaN);
}

/** 1 if a term only rises with one of its parts, −1 if it only falls, 0 if it has no such part, and NaN otherwise. */
function trendOf(whole: Term, part: Term): number {
  const trends = new Map<Term, number>([[part, 1]]);
  for (const term of partsOf([whole]).filter(({ id }) => id > part.id)) {
    const { kind, operands, weights } = term;
    const factorOf = (at: number): number => {
      if (kind === "sum") return weights[at].sign();
      return kind === "product" && operands[1 - at].degree === 0 ? signOf(operands[1 - at]) : Number.NaN;
    };
    const own = operands.flatMap((operand, at) =>
      (trends.get(operand) ?? 0) === 0 ? [] : (trends.get(operand) as number) * factorOf(at),
    );
    trends.set(term, own.every((trend) => trend === own[0]) ? (own[0] ?? 0) : Number.NaN);
  }
  return trends.get(whole) ?? 0;
}

/** A + k·√E ≥ 0 without its root, whose slope is infinite where E is 0. A distance, as in a cone, keeps its root. */
function withoutRoot(algebra: Algebra, term: Term, compare: (term: Term) => Condition): Condition | undefined {
  const isRoot = ({ kind, number, degree }: Term): boolean => kind === "power" && equals(number, half) && degree > 0;
  const [root, another] = term.kind === "sum" ? term.operands.filter(isRoot) : [];
  if (!root || another) return undefined;
  const weighted = algebra.scaled(root, term.weights[term.operands.indexOf(root)]);
  const rest = algebra.minus(term, weighted);
  if (rest.degree > 0 && root.operands[0].isNonNegative) return undefined;
  const [ofRoot, ofRest] = [weighted, rest].map((part) => algebra.power(part, two));
  return weighted.isNonNegative
    ? join("any", [compare(rest), compare(algebra.minus(ofRoot, ofRest))])
    : join("all", [compare(rest), compare(algebra.minus(ofRest, ofRoot))]);
}

type Quotient = readonly [top: Term, bottom: Term];

/** A term as a numerator and a denominator, which is 1 if it divides by nothing that may change its sign. */
function overOneDenominator(algebra: Algebra, whole: Term): Quotient {
  const unit = algebra.fraction(one);
  const times = (a: Term, b: Term): Term => algebra.product(a, b);
  const quotients = new Map<Term, Quotient>();
  const quotientOf = (term: Term): Quotient => {
    const { kind, operands, number, weights } = term;
    const parts = operands.map((operand) => quotients.get(operand) as Quotient);
    if (term.degree < Infinity || term.isNonNegative) return [term, unit];
    if (kind === "power") {
      const [top, bottom] = parts[0].map((part) => algebra.power(part, magnitude(number)));
      return number.sign() < 0 ? [bottom, top] : [top, bottom];
    }
    if (kind === "product") return [times(parts[0][0], parts[1][0]), times(parts[0][1], parts[1][1])];
    if (kind !== "sum") return [term, unit];
    const bottoms = [...new Set(parts.map(([, bottom]) => bottom))];
    const allBut = (own?: Term): Term => bottoms.filter((bottom) => bottom !== own).reduce(times, unit);
    const tops = parts.map(([top, bottom]) => times(top, allBut(bottom)));
    return [algebra.sum([...tops, allBut()], [...weights, number]), allBut()];
  };
  for (const term of partsOf([whole])) quotients.set(term, quotientOf(term));
  return quotients.get(whole) as Quotient;
}

/**
 * The sign of a product or a quotient, from those of its parts. The region may end where a denominator changes sign, and
 * neither a product nor a power has a slope where its factors vanish. For a term without kinks, which is seldom 0.
 */
function byFactors(algebra: Algebra, term: Term, compare: (term: Term) => Condition): Condition | undefined {
  const negated = (part: Term): Term => algebra.scaled(part, minusOne);
  if (term.isNonNegative || negated(term).isNonNegative) return term.isNonNegative;
  const [factor, monic] = algebra.factored(term);
  if (monic.kind === "power") return compare(algebra.scaled(monic.operands[0], factor));
  const [a, b] = monic.kind === "product" ? monic.operands : overOneDenominator(algebra, monic);
  if (monic.kind !== "product" && b.degree === 0) return undefined;
  const alike = [
    [algebra.scaled(a, factor), b],
    [algebra.scaled(a, factor.negated()), negated(b)],
  ];
  return join(
    "any",
    alike.map((pair) => join("all", pair.map(compare))),
  );
}

/** Where a term is at least 0. `isStrict` matters only where it is 0 all over a part of space, as max(x, 0) is. */
export function atLeastZero(algebra: Algebra, whole: Term, isStrict: boolean = false): Condition {
  const sideOf = (term: Term): Condition => {
    const [factor, surface] = algebra.factored(term);
    return { kind: "side", surface, sign: factor.sign() };
  };
  let [cases, parts] = [0, 0];
  const isOverLimit = (): boolean => cases > most.cases || parts > most.parts;
  const split = (given: Term, strict: boolean): Condition => {
    if (isOverLimit()) return false;
    const term = completeSquares(algebra, given);
    const own = partsOf([term]);
    [cases, parts] = [cases + 1, parts + own.length];
    if (term.degree === 0) {
      const sign = signOf(term);
      if (Number.isNaN(sign)) throw new BadConstant("rests on a constant that is too near 0 to tell its sign");
      return sign >= Number(strict);
    }
    if (term.isNonNegative && !strict) return true;
    const kink = own.findLast(isKink);
    if (!kink) {
      const compare = (part: Term): Condition => split(part, strict);
      return byFactors(algebra, term, compare) ?? withoutRoot(algebra, term, compare) ?? sideOf(term);
    }
    const branches = [kink.operands[0], algebra.scaled(kink.operands[0], minusOne)];
    const branched = branches.map((branch) =>
      split(algebra.rewriter((part) => (part === kink ? branch : undefined))(term), strict),
    );
    const trend = trendOf(term, kink);
    if (!Number.isNaN(trend)) return join(trend > 0 ? "any" : "all", branched);
    const guarded = branched.map((one, at) => join("all", [split(branches[at], false), one]));
    return join("any", guarded);
  };
  const condition = split(whole, isStrict);
  return isOverLimit() ? sideOf(whole) : condition;
}
