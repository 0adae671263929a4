// A file may say anything. Its figures are worked out again, and only those that hold are kept.
import type { Containers, Notice, SolutionRecord } from "@phipack/core";
import { isInputError } from "@phipack/core";
import type { OrderModel, Result, StatedPlan } from "@phipack/core/internal";
import { createModel, notice, resultOf, toResult, withBinType } from "@phipack/core/internal";
import { createDensity } from "../shape/density.js";
import { type Verdict, verify } from "../verify/verify.js";
import { type Bound, boundOf } from "./model-bound.js";
import { isTooSmall } from "./too-small.js";

export interface CheckedFigures<Stated> {
  /** The same spheres, with each figure that does not hold put right or left out. */
  readonly solution: Stated;
  /** One for each such figure. */
  readonly notices: readonly Notice[];
}

type Key = keyof SolutionRecord;
/** What a key should hold, or else nothing, and why the stated value will not do. With no reason, nothing is said. */
type Correction = readonly [key: Key, right: SolutionRecord[Key], reason?: string];

const boundKeys = ["lowerBound", "upperBound", "leastBins", "leastCost"] as const;
const figureKeys = ["density", "value", "bins", "cost", "verification", "proof", "stopReason", ...boundKeys] as const;

/** Figures that are irrational, or were rounded, are compared to nine digits. */
const agree = (stated: number, right: number): boolean => Math.abs(stated - right) <= 1e-9 * Math.abs(right);

/** Whether a number is another one, rounded to two digits or more. */
const isRounded = (stated: number, right: number): boolean =>
  Array.from({ length: 8 }, (_, at) => Number(right.toPrecision(at + 2))).includes(stated);

/** The bound that is proved now. A stronger one on a size stands if it is `claimed`, and its proof can be made again. */
function boundOrNone(model: OrderModel, claimed: number): Bound {
  try {
    const known = boundOf(model);
    const isStronger = model.objective.isSizeFree && known.isChecked && claimed > known.bound;
    return isStronger && isTooSmall(withBinType(model, 0), claimed) ? { ...known, bound: claimed } : known;
  } catch (error) {
    if (isInputError(error)) return { bound: -Infinity, isChecked: true };
    throw error;
  }
}

/** The measures of the packing itself. */
function* checkMeasures(
  stated: StatedPlan,
  model: OrderModel,
  result: Result,
  verdict: Verdict,
): Generator<Correction> {
  const own = { ...model.objective.record(result), density: createDensity(model)(result.layouts) };
  for (const key of ["density", "value", "bins", "cost"] as const) {
    const [given, right] = [stated[key], own[key]];
    if (given === undefined) continue;
    // A small item left out of a huge total would go unseen in nine digits.
    const hidesItem = key === "value" && Math.abs(given - (right ?? 0)) >= halfLeastValue(model);
    const isRight =
      right !== undefined && !hidesItem && (agree(given, right) || (key === "density" && isRounded(given, right)));
    if (!isRight) yield [key, right, "is not that of its spheres"];
  }
  for (const key of ["verification", "proof"] as const) {
    const right = verdict.feasible ? verdict[key] : undefined;
    if (stated[key] !== undefined && stated[key] !== right) yield [key, right];
  }
}

const halfLeastValue = ({ itemTypes }: OrderModel): number =>
  itemTypes.reduce((least, { value }) => (value > 0 ? Math.min(least, value / 2) : least), Infinity);

/** The bound, and what rests on it. */
function* checkClaims(stated: StatedPlan, model: OrderModel, result: Result, verdict: Verdict): Generator<Correction> {
  const hasBound = boundKeys.some((key) => stated[key] !== undefined);
  const isCalledBest = stated.stopReason === "optimal";
  if (!hasBound && !isCalledBest) return;
  const given = model.objective.boundIn(stated);
  const claimed = given > 0 && given <= result.cost ? given : -Infinity;
  const { bound, isChecked } = verdict.feasible ? boundOrNone(model, claimed) : { bound: -Infinity, isChecked: true };
  const proved = resultOf(model, result.layouts, bound);
  const isBest = verdict.feasible && proved.status === "optimal";
  const right = proved.bound > -Infinity ? model.objective.record(proved) : {};
  // A total that was rounded to fewer digits is still the bound that it met.
  const isMet = isBest && stated.upperBound === stated.value && agree(stated.value ?? Number.NaN, -proved.cost);
  let reason = given > result.cost ? "is contradicted by its own packing" : "cannot be proved";
  if (!verdict.feasible) reason = "is not checked, as the packing is not feasible";
  for (const key of boundKeys) {
    if (stated[key] === undefined || (right[key] !== undefined && (given <= proved.bound || isMet))) continue;
    const isRounding = right[key] !== undefined && given <= result.cost && agree(given, proved.bound);
    yield [key, right[key], isRounding ? undefined : reason];
  }
  if (isCalledBest && !isBest) yield ["stopReason", undefined, verdict.feasible ? "cannot be proved" : reason];
  if (isBest && !isChecked && stated.bounds === undefined) yield ["bounds", "unchecked"];
}

/**
 * Works out again the figures that a solution states: its density, its totals, its bound, and that it is optimal. Pass
 * the `verdict` if it is at hand. Throws an `InputError` if the spheres are not the problem's.
 */
export function checkFigures<Stated extends StatedPlan>(
  stated: Stated,
  containers: Containers,
  verdict?: Verdict,
): CheckedFigures<Stated> {
  if (figureKeys.every((key) => stated[key] === undefined)) return { solution: stated, notices: [] };
  const judged = verdict ?? verify(stated, containers);
  const model = createModel(stated.problem, containers);
  const result = toResult(model, stated);
  const solution: Record<string, unknown> = { ...(stated as object) };
  const notices: Notice[] = [];
  const corrections = [...checkMeasures(stated, model, result, judged), ...checkClaims(stated, model, result, judged)];
  for (const [key, right, reason] of corrections) {
    if (right === undefined) delete solution[key];
    else solution[key] = right;
    if (reason === undefined) continue;
    const instead = right === undefined ? "it is dropped" : `${right} stands in its place`;
    const message = `The solution's ${key}, ${JSON.stringify(stated[key])}, ${reason}; ${instead}.`;
    notices.push(notice("unproved", message, key, { given: stated[key], right }));
  }
  return { solution: solution as Stated, notices };
}
