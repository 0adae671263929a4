import type { Rational } from "@phipack/core";
import { Interval } from "@phipack/core/internal";
import { isWhole, partsOf, type Term } from "./terms.js";

/** One part of a term, ready to be worked out. */
export interface Instruction {
  readonly term: Term;
  readonly kind: Term["kind"];
  /** The places of its operands in the program. */
  readonly operands: readonly number[];
  /** The term's numbers, as doubles and as intervals that hold them. */
  readonly number: number;
  readonly weights: readonly number[];
  readonly enclosed: { readonly number: Interval; readonly weights: readonly Interval[] };
}

/** A fraction that a double holds exactly is not widened. */
function enclose(x: Rational): Interval {
  const isExact = (isWhole(x) || x.denominator === 2n) && Number.isSafeInteger(Number(x.numerator));
  return isExact ? new Interval(x.toNumber()) : Interval.of(x);
}

const programs = new WeakMap<Term, readonly Instruction[]>();

/** The parts of a term in the order in which to work them out. The last is the term. */
export function programOf(whole: Term): readonly Instruction[] {
  let program = programs.get(whole);
  if (program) return program;
  const places = new Map(partsOf([whole]).map((term, at) => [term, at]));
  program = Array.from(places.keys(), (term) => ({
    term,
    kind: term.kind,
    operands: term.operands.map((operand) => places.get(operand) as number),
    number: term.number.toNumber(),
    weights: term.weights.map((weight) => weight.toNumber()),
    enclosed: { number: enclose(term.number), weights: term.weights.map(enclose) },
  }));
  programs.set(whole, program);
  return program;
}
