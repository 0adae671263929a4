// The values that a term takes over a box, where it is defined, rounded outward.
import { Interval } from "@phipack/core/internal";
import { type Condition, type Open, replaceSides } from "../algebra/conditions.js";
import { type Instruction, programOf } from "../algebra/program.js";
import type { Term } from "../algebra/terms.js";
import { exp, log, magnitudeOf, negated, pi, power, sine } from "./elementary.js";

/** One interval for each axis. */
export type Box = readonly Interval[];

/** x times a weight. The commonest weights add no rounding. */
export function weighted(x: Interval, weight: Interval): Interval {
  if (weight.low !== weight.high || Math.abs(weight.low) !== 1) return x.times(weight);
  return weight.low > 0 ? x : negated(x);
}

function rangeOf({ kind, operands, number, enclosed }: Instruction, ranges: Box, box: Box): Interval {
  const first = ranges[operands[0]];
  switch (kind) {
    case "variable":
      return box[number];
    case "pi":
      return pi;
    case "sum":
      return operands.reduce((sum, at, k) => sum.plus(weighted(ranges[at], enclosed.weights[k])), enclosed.number);
    case "product":
      return first.times(ranges[operands[1]]);
    case "power":
      return power(first, enclosed.number);
    case "absPower":
      return power(magnitudeOf(first), enclosed.number);
    case "exp":
      return exp(first);
    case "log":
      return log(first);
    default:
      return sine(first, kind === "sin" ? 0 : 1);
  }
}

/** One for each instruction of the term's program. */
export function rangesOver(term: Term, box: Box): Interval[] {
  const ranges: Interval[] = [];
  for (const instruction of programOf(term)) {
    const range = rangeOf(instruction, ranges, box);
    ranges.push(instruction.term.isNonNegative ? range.clamped() : range);
  }
  return ranges;
}

export const rangeOver = (term: Term, box: Box): Interval => rangesOver(term, box).at(-1) as Interval;

/** What is left of a condition once the sides that hold all over a box, or nowhere in it, are taken out. */
export function decideOver(condition: Open, box: Box): Condition {
  return replaceSides(condition, (side) => {
    const { low, high } = rangeOver(side.surface, box);
    const [least, most] = side.sign > 0 ? [low, high] : [-high, -low];
    return least >= 0 || (!(most < 0) && side);
  });
}

/** The two halves of a box, across its longest side. */
export function halves(box: Box): [Box, Box] {
  const widths = box.map(({ low, high }) => high - low);
  const axis = widths.indexOf(Math.max(...widths));
  const { low, high } = box[axis];
  const middle = (low + high) / 2;
  return [box.with(axis, new Interval(low, middle)), box.with(axis, new Interval(middle, high))];
}

export const longestSide = (box: Box): number => box.reduce((most, { low, high }) => Math.max(most, high - low), 0);

export const middleOf = ({ low, high }: Interval): number => (low + high) / 2;
