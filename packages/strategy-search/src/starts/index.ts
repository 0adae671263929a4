import { blocks } from "./blocks.js";
import { finish, polish, reheat, reheatCrystal } from "./from-pool.js";
import { largestFirst } from "./largest-first.js";
import { lattice, periodicCrystal } from "./lattice.js";
import { oneByOne } from "./one-by-one.js";
import { cutAndRejoin, recombine } from "./recombine.js";
import { jumble, scatter } from "./scatter.js";
import { smallestLast } from "./smallest-last.js";
import type { Start, StartSetting } from "./start.js";
import { tangent } from "./tangent.js";
import { tempering } from "./tempering.js";

const forMixtures = [oneByOne, reheat, smallestLast, tempering, recombine, cutAndRejoin];
const forCrystals = [lattice, jumble, blocks, periodicCrystal, reheatCrystal, polish, finish];
const others = [...forMixtures, ...forCrystals];

/** The starts that suit a problem. The first works from nothing, and always gives a layout. */
export function createStarts(setting: StartSetting): Start[] {
  const first = [tangent(setting), largestFirst(setting)].filter((start) => start !== undefined);
  return [...(first.length > 0 ? first : [scatter(setting)]), ...others.flatMap((create) => create(setting) ?? [])];
}
