import type { Region } from "../region.js";
import { excludesOne } from "../spans.js";
import { branchAndBound, type Outcome } from "./branch.js";
import type { Few } from "./few.js";
import { inBall } from "./round.js";
import { upright } from "./upright.js";

export type { Outcome } from "./branch.js";
export { largestFew } from "./few.js";

/** Tries to prove that the region has no room for the spheres. It yields its work, which is about in milliseconds. */
export function* ruleOutFew(few: Few, region: Region, mostWork: number): Generator<number, Outcome> {
  if (few.spheres.length === 0 || region.extents.some(({ isPeriodic }) => isPeriodic)) return "open";
  if (few.spheres.some((sphere) => excludesOne(few.problem, region, sphere))) return "ruled-out";
  return yield* branchAndBound(region.radius ? inBall(few, region.radius) : upright(few, region), mostWork);
}
