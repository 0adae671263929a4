// Shrinks a box without losing a point of the region: what a term must be is passed down to its operands, and so to the
// variables. This is HC4-revise (Benhamou, Goualard, Granvilliers and Puget, 1999).
import { Interval } from "@phipack/core/internal";
import type { Open, Side } from "../algebra/conditions.js";
import { type Instruction, programOf } from "../algebra/program.js";
import { isEven, isWhole } from "../algebra/terms.js";
import { common, exp, hull, log, negated, power, wholeLine } from "./elementary.js";
import { type Box, rangesOver, weighted } from "./range.js";

const isEmpty = ({ low, high }: Interval): boolean => low > high;

/** What the base must be for its power to lie in `target`. */
function baseFor({ kind, term, number, enclosed }: Instruction, target: Interval, base: Interval): Interval {
  const isExact = enclosed.number.low === enclosed.number.high && (number === 2 || number === 0.5);
  const inverse = isExact ? new Interval(1 / number) : new Interval(1).over(enclosed.number);
  const rootOf = (x: Interval): Interval => (x.high < 0 ? new Interval(1, 0) : power(x.clamped(), inverse));
  const root = rootOf(target);
  if (kind === "power" && !isWhole(term.number)) return root;
  const mirrored = kind === "absPower" || isEven(term.number) ? root : rootOf(negated(target));
  const [positive, negative] = [common(base, root), common(base, negated(mirrored))];
  return isEmpty(positive) ? negative : isEmpty(negative) ? positive : hull(positive, negative);
}

/** What each operand must be for the instruction's value to lie in `target`. */
function operandsFor(instruction: Instruction, target: Interval, own: Box): Box {
  const { kind, enclosed } = instruction;
  if (kind === "sum") {
    const parts = own.map((range, k) => weighted(range, enclosed.weights[k]));
    const later = [new Interval(0)];
    for (const part of parts.toReversed()) later.push(part.plus(later[later.length - 1]));
    let left = target.minus(enclosed.number);
    return parts.map((part, k) => {
      const needed = left.minus(later[parts.length - 1 - k]).over(enclosed.weights[k]);
      left = left.minus(part);
      return needed;
    });
  }
  if (kind === "product") return [target.over(own[1]), target.over(own[0])];
  if (kind === "power" || kind === "absPower") return [baseFor(instruction, target, own[0])];
  return kind === "exp" ? [log(target)] : kind === "log" ? [exp(target)] : own.map(() => wholeLine);
}

function contractSide({ surface, sign }: Side, box: Box): Box | undefined {
  const [program, ranges, contracted] = [programOf(surface), rangesOver(surface, box), [...box]];
  const last = program.length - 1;
  ranges[last] = common(ranges[last], sign > 0 ? new Interval(0, Infinity) : new Interval(-Infinity, 0));
  for (let at = last; at >= 0; at--) {
    const { kind, operands, number } = program[at];
    if (isEmpty(ranges[at])) return undefined;
    if (kind === "variable") contracted[number] = ranges[at];
    const own = operands.map((operand) => ranges[operand]);
    const needed = operandsFor(program[at], ranges[at], own);
    for (const [k, operand] of operands.entries()) ranges[operand] = common(ranges[operand], needed[k]);
  }
  return contracted;
}

export const hullOf = (boxes: readonly Box[]): Box => boxes.reduce((a, b) => a.map((side, k) => hull(side, b[k])));

/** A box within the given one that holds all of the region that it did, or nothing if that is none. */
export function contract(condition: Open, box: Box): Box | undefined {
  if (condition.kind === "side") return contractSide(condition, box);
  if (condition.kind === "all")
    return condition.parts.reduce<Box | undefined>((left, part) => left && contract(part, left), box);
  const boxes = condition.parts.map((part) => contract(part, box)).filter((own) => own !== undefined);
  return boxes.length > 0 ? hullOf(boxes) : undefined;
}
