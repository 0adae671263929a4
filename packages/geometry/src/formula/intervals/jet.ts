// A term with its first and second derivatives over a box, by automatic differentiation in interval arithmetic. Where the
// term may not be twice differentiable all over the box, they are unbounded, and prove nothing.
import { Interval } from "@phipack/core/internal";
import { type Instruction, programOf } from "../algebra/program.js";
import { isWhole, type Term } from "../algebra/terms.js";
import { magnitudeOf, negated, power, sine, wholeLine } from "./elementary.js";
import { type Box, rangesOver, weighted } from "./range.js";

export interface Jet {
  readonly value: Interval;
  readonly gradient: Box;
  /** Its lower triangle, by rows. */
  readonly hessian: Box;
}

/** These two objects are exact, and arithmetic on them is skipped. Most derivatives are one of them. */
export const nil: Interval = new Interval(0);
const unit = new Interval(1);

export const plus = (a: Interval, b: Interval): Interval => (a === nil ? b : b === nil ? a : a.plus(b));

export function times(a: Interval, b: Interval): Interval {
  if (a === nil || b === nil) return nil;
  return a === unit ? b : b === unit ? a : weighted(a, b);
}

export const placeOf = (row: number, column: number): number => (row * (row + 1)) / 2 + column;

export function triangle(n: number, entry: (row: number, column: number, at: number) => Interval): Interval[] {
  const entries: Interval[] = [];
  for (let i = 0; i < n; i++) for (let j = 0; j <= i; j++) entries.push(entry(i, j, entries.length));
  return entries;
}

function slopesOfPower({ term, kind, number, enclosed }: Instruction, u: Interval): [Interval, Interval] {
  const p = enclosed.number;
  const hasZero = u.low <= 0 && u.high >= 0;
  if (kind === "absPower" && number === 1 && hasZero) return [new Interval(-1, 1), wholeLine];
  const isUndefined = kind === "power" && !isWhole(term.number) && u.low <= 0;
  if (isUndefined || (hasZero && p.low < 1)) return [wholeLine, wholeLine];
  const base = kind === "power" ? u : magnitudeOf(u);
  const less = (by: number): Interval => (p.low === p.high ? new Interval(p.low - by) : p.minus(by));
  const lowered = (by: number): Interval => (number === by && p.low === p.high ? unit : power(base, less(by)));
  const slope = times(lowered(1), p);
  const bend = hasZero && p.low < 2 ? wholeLine : times(times(lowered(2), less(1)), p);
  if (kind === "power" || u.low > 0) return [slope, bend];
  return [hasZero ? new Interval(-slope.high, slope.high) : negated(slope), bend];
}

/** The first and the second derivative of a function of one operand. */
function slopesOf(instruction: Instruction, u: Interval, value: Interval): [Interval, Interval] {
  switch (instruction.kind) {
    case "exp":
      return [value, value];
    case "log": {
      const inverse = u.low > 0 ? unit.over(u) : wholeLine;
      return [inverse, u.low > 0 ? negated(inverse.squared()) : wholeLine];
    }
    case "sin":
    case "cos":
      return [sine(u, instruction.kind === "sin" ? 1 : 2), negated(value)];
    default:
      return slopesOfPower(instruction, u);
  }
}

function derivativesOf(instruction: Instruction, own: readonly Jet[], value: Interval, n: number): Omit<Jet, "value"> {
  const [u, v] = own;
  if (instruction.kind === "sum") {
    const { weights } = instruction.enclosed;
    const sum = (part: "gradient" | "hessian"): Box =>
      u[part].map((_, at) => own.reduce((total, jet, k) => plus(total, times(jet[part][at], weights[k])), nil));
    return { gradient: sum("gradient"), hessian: sum("hessian") };
  }
  if (instruction.kind === "product") {
    const both = (a: Interval, b: Interval): Interval => plus(times(a, v.value), times(b, u.value));
    const cross = (i: number, j: number): Interval => times(u.gradient[i], v.gradient[j]);
    return {
      gradient: u.gradient.map((slope, k) => both(slope, v.gradient[k])),
      hessian: triangle(n, (i, j, at) => plus(both(u.hessian[at], v.hessian[at]), plus(cross(i, j), cross(j, i)))),
    };
  }
  const [slope, bend] = slopesOf(instruction, u.value, value);
  const outer = (i: number, j: number): Interval =>
    i === j && u.gradient[i] !== nil && u.gradient[i] !== unit
      ? magnitudeOf(u.gradient[i]).power(2)
      : times(u.gradient[i], u.gradient[j]);
  return {
    gradient: u.gradient.map((inner) => times(inner, slope)),
    hessian: triangle(n, (i, j, at) => plus(times(u.hessian[at], slope), times(outer(i, j), bend))),
  };
}

/** With an order of 1, the Hessian is left empty. */
export function jetOver(term: Term, box: Box, order: 1 | 2 = 2): Jet {
  const n = order === 2 ? box.length : 0;
  const [values, flat] = [rangesOver(term, box), triangle(n, () => nil)];
  const jets: Jet[] = [];
  for (const [at, instruction] of programOf(term).entries()) {
    const { kind, number, operands } = instruction;
    const value = values[at];
    if (kind === "variable" || instruction.term.degree === 0) {
      jets.push({
        value,
        gradient: box.map((_, k) => (kind === "variable" && k === number ? unit : nil)),
        hessian: flat,
      });
    } else {
      const own = operands.map((operand) => jets[operand]);
      const { gradient, hessian } = derivativesOf(instruction, own, value, n);
      jets.push({ value, gradient, hessian });
    }
  }
  return jets[jets.length - 1];
}
