import { blocks } from "./blocks.js";
import { finish, polish, reheat, reheatCrystal } from "./from-pool.js";
import { largestFirst } from "./largest-first.js";
import { lattice, periodicCrystal } from "./lattice.js";
import { oneByOne } from "./one-by-one.js";
import { scatter } from "./scatter.js";
import { smallestLast } from "./smallest-last.js";
import type { Start, StartSetting } from "./start.js";

const others = [oneByOne, reheat, smallestLast, lattice, blocks, periodicCrystal, reheatCrystal, polish, finish];

/** The starts that suit a problem. The first works from nothing, and always gives a layout. */
export function createStarts(setting: StartSetting): Start[] {
  return [largestFirst(setting) ?? scatter(setting), ...others.flatMap((create) => create(setting) ?? [])];
}
