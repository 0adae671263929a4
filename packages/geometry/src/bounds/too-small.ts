// Proofs that a size is too small which take more than a formula. They raise the bound of `size.ts`, as time allows.
import { type Model, optimalGap, scalesAsWhole } from "@phipack/core/internal";
import { scaleShape } from "../instance/shape.js";
import { measureBin } from "./bin.js";
import { isOverfull } from "./bins.js";
import { largestFew, type Outcome, ruleOutFew } from "./largest-few/index.js";
import { regionAt } from "./region.js";

/** Tries to prove that a size is too small, and with it every smaller one. It yields its work, about in milliseconds. */
type Argument = (size: number, mostWork: number) => Generator<number, Outcome>;

/** The work that one proof may take at first, and at most. An opened solution's proof is made again within that. */
const work = { first: 2, growth: 4, most: 512 };
/** Short of the best size, a bound is found to this share. */
const precision = 1e-4;
/** After so many proofs that are unfinished, more work is worth more than a finer bisection. */
const mostUnfinished = 3;
/** Of more item types, no count proves more than their volume does. */
const mostCounted = 200;

/** What rules out the goal `fit` at once: a sphere that has no room, or more of some spheres than a bin can hold. */
function byCounting(model: Model): Argument[] {
  const [binType] = model.binTypes;
  // Pins stay where they are while such a container grows, so it may hold less than a smaller one.
  const mayLoseRoom = binType.obstacles.length > 0 && (scalesAsWhole(binType.container) || model.problem.periodic);
  if (mayLoseRoom || model.itemTypes.length > mostCounted) return [];
  const mayBranch = binType.obstacles.length > 0 || scalesAsWhole(binType.container);
  return [
    function* (size) {
      const isRuledOut = isOverfull(measureBin({ ...model, binTypes: [{ ...binType, size }] }));
      yield (mayBranch ? 5 : 0.3) + model.itemTypes.length / 30;
      return isRuledOut ? "ruled-out" : "open";
    },
  ];
}

function byLargestFew({ problem, binTypes: [{ container }] }: Model): Argument[] {
  const few = largestFew(problem);
  if (few.spheres.length < 2) return [];
  const shape = scaleShape(problem, container, few.spheres[0].radius);
  return [
    function* (size, mostWork) {
      yield 0.3;
      return yield* ruleOutFew(few, regionAt(problem, container, size, shape), mostWork);
    },
  ];
}

const argumentsFor = (model: Model): Argument[] => [...byCounting(model), ...byLargestFew(model)];

function proves(argument: Argument, size: number, mostWork: number): boolean {
  const steps = argument(size, mostWork);
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value === "ruled-out";
}

/** Whether it is proved that no container of this size or less holds every item. It finds any proof of a `SizeProver`. */
export function isTooSmall(model: Model, size: number): boolean {
  return argumentsFor(model).some((argument) => proves(argument, size, work.most));
}

/** Whether a short proof shows that the largest few spheres have no room at this size. */
export function lacksRoomForFew(model: Model, size: number): boolean {
  return byLargestFew(model).some((argument) => proves(argument, size, work.first));
}

const inFewDigits = (size: number): number => Number(size.toPrecision(9));

/** The bound on the size of one bin for every item, for a container whose bounds are checked. */
export class SizeProver {
  bound: number;
  /** Each argument, and the least size that it is known not to rule out. */
  private readonly accounts: { readonly argument: Argument; open: number }[];

  constructor(model: Model, bound: number) {
    this.bound = bound;
    this.accounts = argumentsFor(model).map((argument) => ({ argument, open: Infinity }));
  }

  /** Raises the bound towards the size of a packing, the cheapest proofs first. It yields its work. */
  *approach(size: number): Generator<number, void> {
    for (let mostWork = work.first; mostWork <= work.most; mostWork *= work.growth) {
      for (const account of this.accounts) yield* this.bisect(account, size, mostWork);
    }
  }

  private *bisect(account: SizeProver["accounts"][number], size: number, mostWork: number): Generator<number, void> {
    let [top, unfinished] = [Math.min(size, account.open), 0];
    const firstTries = [size * (1 - optimalGap.size / 2), this.bound * (1 + precision)];
    while (unfinished < mostUnfinished && this.bound * (1 + optimalGap.size) < size) {
      if (firstTries.length === 0 && top <= this.bound * (1 + 2 * precision)) return;
      const trial = inFewDigits(firstTries.shift() ?? (this.bound + top) / 2);
      if (trial >= top) continue;
      const outcome = yield* account.argument(trial, mostWork);
      if (outcome === "ruled-out") this.bound = trial;
      else top = trial;
      if (outcome === "open") account.open = trial;
      if (outcome === "unfinished") unfinished++;
    }
  }
}
