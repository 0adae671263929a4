// Shrinks a box without losing a point of the region: what a term must be is passed down to its operands, and so to the
// variables. This is HC4-revise (Benhamou, Goualard, Granvilliers and Puget, 1999).

import { Interval } from "@phipack/core/internal";
import type { Open, Side } from "../algebra/conditions.js";
import { type Instruction, programOf } from "../algebra/program.js";
import { isEven, isWhole, type Term } from "../algebra/terms.js";
import { common, exp, hull, log, negated, power, wholeLine } from "./elementary.js";
import { jetOver, nil, plus } from "./jet.js";
import { type Box, middleOf, rangeOver, rangesOver, weighted } from "./range.js";

const isEmpty = ({ low, high }: Interval): boolean => low > high;

/** The hull of what lies in either of two intervals. */
function withinEither(x: Interval, first: Interval, second: Interval): Interval {
  const [a, b] = [common(x, first), common(x, second)];
  return isEmpty(a) ? b : isEmpty(b) ? a : hull(a, b);
}

/** What the base must be for its power to lie in `target`. */
function baseFor({ kind, term, number, enclosed }: Instruction, target: Interval, base: Interval): Interval {
  const isExact = enclosed.number.low === enclosed.number.high && (number === 2 || number === 0.5);
  const inverse = isExact ? new Interval(1 / number) : new Interval(1).over(enclosed.number);
  const rootOf = (x: Interval): Interval => (x.high < 0 ? new Interval(1, 0) : power(x.clamped(), inverse));
  const root = rootOf(target);
  if (kind === "power" && !isWhole(term.number)) return root;
  const mirrored = kind === "absPower" || isEven(term.number) ? root : rootOf(negated(target));
  return withinEither(base, root, negated(mirrored));
}

/** What a factor must be for its product with `other` to lie in `target`. If only the other may be 0, it cannot be small. */
function factorFor(target: Interval, other: Interval, factor: Interval): Interval {
  if (target.high < 0) return factorFor(negated(target), negated(other), factor);
  if (other.low > 0 || other.high < 0 || !(target.low > 0)) return target.over(other);
  const beyond = (most: number): Interval =>
    most > 0 ? new Interval(new Interval(target.low).over(most).low, Infinity) : new Interval(1, 0);
  return withinEither(factor, beyond(other.high), negated(beyond(-other.low)));
}

/** What each of some numbers must be for their weighted sum to lie in `target`. */
function summandsFor(target: Interval, own: Box, weights: Box): Box {
  const parts = own.map((range, k) => weighted(range, weights[k]));
  const later = new Array<Interval>(parts.length).fill(nil);
  for (let k = parts.length - 1; k > 0; k--) later[k - 1] = plus(later[k], parts[k]);
  let left = target;
  return parts.map((part, k) => {
    const needed = left.minus(later[k]).over(weights[k]);
    left = left.minus(part);
    return needed;
  });
}

/** Whether some part that varies is used twice, as x is in x² − 2x. Its two ranges are then taken as unrelated. */
function repeatsPart(program: readonly Instruction[]): boolean {
  let [parts, uses] = [0, 0];
  for (const { term } of program) {
    if (term.degree > 0) parts++;
    for (const { degree } of term.operands) if (degree > 0) uses++;
  }
  return uses >= parts;
}

/** By the mean value theorem, whose error falls with the square of the box's width whatever is repeated. */
function contractBySlopes(surface: Term, target: Interval, box: Box): Box | undefined {
  const middle = box.map((side) => new Interval(middleOf(side)));
  const offsets = box.map((side, k) => side.minus(middle[k]));
  const needed = summandsFor(target.minus(rangeOver(surface, middle)), offsets, jetOver(surface, box, 1).gradient);
  const contracted = box.map((side, k) => common(side, needed[k].plus(middle[k])));
  return contracted.some(isEmpty) ? undefined : contracted;
}

/** What each operand must be for the instruction's value to lie in `target`. */
function operandsFor(instruction: Instruction, target: Interval, own: Box): Box {
  const { kind, enclosed } = instruction;
  if (kind === "sum") return summandsFor(target.minus(enclosed.number), own, enclosed.weights);
  if (kind === "product") return [factorFor(target, own[1], own[0]), factorFor(target, own[0], own[1])];
  if (kind === "power" || kind === "absPower") return [baseFor(instruction, target, own[0])];
  return kind === "exp" ? [log(target)] : kind === "log" ? [exp(target)] : own.map(() => wholeLine);
}

function contractSide({ surface, sign }: Side, box: Box): Box | undefined {
  const [program, ranges, contracted] = [programOf(surface), rangesOver(surface, box), [...box]];
  const last = program.length - 1;
  const target = sign > 0 ? new Interval(0, Infinity) : new Interval(-Infinity, 0);
  ranges[last] = common(ranges[last], target);
  for (let at = last; at >= 0; at--) {
    const { kind, operands, number } = program[at];
    if (isEmpty(ranges[at])) return undefined;
    if (kind === "variable") contracted[number] = ranges[at];
    if (operands.length === 0) continue;
    const own = operands.map((operand) => ranges[operand]);
    const needed = operandsFor(program[at], ranges[at], own);
    for (const [k, operand] of operands.entries()) ranges[operand] = common(ranges[operand], needed[k]);
  }
  return repeatsPart(program) ? contractBySlopes(surface, target, contracted) : contracted;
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
