// A strategy knows no classes. It is told the clearance of each pair that has one by its classes or, where those are too
// many, every sphere keeps the widest clearance of its class from all the others.
import type { AnyProblem, Sphere } from "@phipack/core";
import { ClassGaps, groupBy } from "@phipack/core/internal";

export interface ClassClearances {
  /** By sphere: its part of the gap to any other. */
  readonly halos: Float64Array;
  /** The pairs whose gap is not the sum of their halos. */
  readonly pairs: (readonly [number, number, number])[];
}

/** With a `mostPairs` of 0, every class has its widest clearance, whether or not its partner is among the spheres. */
export function classClearances(problem: AnyProblem, spheres: readonly Sphere[], mostPairs: number): ClassClearances {
  const { pair = 0, classes = [] } = problem.clearance ?? {};
  const halos = new Float64Array(spheres.length).fill(pair / 2);
  const gaps = new ClassGaps(problem.clearance);
  const members = groupBy(classes.length > 0 ? spheres.keys() : [], (i) => problem.spheres[spheres[i].group].class);
  const special = classes.flatMap(([a, b, gap]) =>
    gap === pair ? [] : { first: members.get(a) ?? [], second: members.get(b) ?? [], gap },
  );
  const count = special.reduce((sum, { first, second }) => sum + first.length * second.length, 0);
  if (mostPairs === 0 || count > mostPairs) {
    for (const [own, all] of members) for (const i of all) halos[i] = gaps.widest(own) / 2;
    return { halos, pairs: [] };
  }
  const pairs = special.flatMap(({ first, second, gap }) =>
    first.flatMap((i) => second.filter((j) => first !== second || i < j).map((j) => [i, j, gap] as const)),
  );
  return { halos, pairs };
}
