import { blocks } from "./blocks.js";
import { largestFirst } from "./largest-first.js";
import { lattice } from "./lattice.js";
import { periodicCrystal } from "./periodic-crystal.js";
import { finish, polish } from "./polish.js";
import { reheat, reheatCrystal } from "./reheat.js";
import { scatter } from "./scatter.js";
import { smallestLast } from "./smallest-last.js";
import type { Start, StartSetting } from "./start.js";

/** The starts that suit a problem. The first works from nothing, and always gives an arrangement. */
export function createStarts(setting: StartSetting): Start[] {
  return [
    largestFirst(setting) ?? scatter(setting),
    ...[reheat, smallestLast, lattice, blocks, periodicCrystal, reheatCrystal, polish, finish].flatMap(
      (create) => create(setting) ?? [],
    ),
  ];
}
