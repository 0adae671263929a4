// The problems of a sweep, one for each count.
import { type AnyProblem, findContainers, limits, type Order, type Plugin, type SphereRow } from "@phipack/core";
import {
  check,
  defaultSizeOf,
  fault,
  freeParameters,
  hasOneContainer,
  is,
  type Objective,
  objectiveOf,
  objectives,
  option,
  phrase,
  withFreeSize,
} from "@phipack/core/internal";
import { resolveProblem } from "../adapters/resolve-problem.js";

/** Both ends are included. */
export interface Counts {
  readonly from: number;
  readonly to: number;
}

/** A sweep holds all its packings at once. */
const mostSpheres = limits.count;

function checkCounts(counts: Counts): void {
  check(
    is.object({ from: is.whole(1, limits.count), to: is.whole(1, limits.count) }, ["from", "to"]),
    counts,
    "counts",
  );
  const { from, to } = counts;
  if (from > to) throw fault("bad-value", `The counts must rise: write ${to}..${from}.`, "counts");
  const total = ((from + to) * (to - from + 1)) / 2;
  if (total <= mostSpheres) return;
  const message = `The counts ${from}..${to} have ${total} spheres in all, past the limit of ${mostSpheres}; sweep them in parts.`;
  throw fault("over-limit", message, "counts");
}

/** Only where the answer is one number, which fewer spheres cannot make worse, can a gain be passed on. */
function refuseOtherGoals(problem: Order): void {
  const suits = ({ isSizeFree, scalesItems }: Objective): boolean => isSizeFree || scalesItems === true;
  if (!hasOneContainer(problem) || !suits(objectiveOf(problem))) {
    const [first, second] = Object.entries(objectives).flatMap(([goal, one]) =>
      suits(one) ? option("goal", goal) : [],
    );
    const goals = phrase`${first} or ${second}`;
    throw fault("conflict", phrase`A sweep finds a size or a scale for each count, so it needs ${goals}.`, "goal");
  }
  if (freeParameters(problem.container).length > 0)
    throw fault("unsupported", "A sweep needs a container with no ranges; give each a value.", "container");
  if ((problem.structure ?? "densest") === "densest") return;
  const message = `A sweep cannot make ${problem.structure} beds, which lose their structure with a sphere more or less.`;
  throw fault("unsupported", message, "structure");
}

/** The problem of the pins and the first so many other spheres. */
function withFirst(problem: AnyProblem, count: number): AnyProblem {
  const isOneRow = problem.spheres.filter(({ center }) => !center).length === 1;
  const spheres: SphereRow[] = [];
  /** The number that each sphere that is kept has now, by the one that it had. */
  const numbers = new Map<number, number>();
  let [left, first, kept] = [count, 0, 0];
  for (const { run: _, ...row } of problem.spheres) {
    const { count: listed = 1, center } = row;
    const offered = !center && (isOneRow || listed === "any") ? Infinity : (listed as number);
    const taken = center ? 1 : Math.min(offered, left);
    const own = listed === "any" ? 0 : listed;
    for (let at = 0; at < Math.min(taken, own) && problem.clearance?.pairs; at++) numbers.set(first + at, kept + at);
    if (taken > 0) spheres.push(taken === listed ? row : { ...row, count: taken });
    [left, first, kept] = [center ? left : left - taken, first + own, kept + taken];
  }
  if (left > 0) {
    const message = `The problem has only ${count - left} spheres to choose from, and the sweep goes up to ${count}.`;
    throw fault("conflict", message, "counts");
  }
  const pairs = problem.clearance?.pairs?.flatMap(([i, j, gap]) =>
    numbers.has(i) && numbers.has(j) ? [[numbers.get(i), numbers.get(j), gap] as [number, number, number]] : [],
  );
  return { ...problem, ...(pairs && { clearance: { ...problem.clearance, pairs } }), spheres };
}

/** As they are solved, the least count first. Throws an `InputError` for a problem or counts that make no sweep. */
export function problemsFor(given: Order, counts: Counts, plugins: readonly Plugin[]): AnyProblem[] {
  checkCounts(counts);
  const [container] = findContainers(given, plugins);
  // A container that is otherwise taken as drawn has its size sought, as any other has.
  const isUnstated = (given.goal ?? given.size ?? given.density ?? given.stock) === undefined;
  const sought = isUnstated ? withFreeSize(given as AnyProblem) : given;
  refuseOtherGoals(sought);
  const problem = (defaultSizeOf(container) === undefined ? given : sought) as AnyProblem;
  const last = resolveProblem(withFirst(problem, counts.to), container);
  const others = Array.from({ length: counts.to - counts.from }, (_, at) => withFirst(last, counts.from + at));
  return [...others, last];
}
