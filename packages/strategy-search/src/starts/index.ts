import { blocks } from "./blocks.js";
import { cellCrystal } from "./cell-crystal.js";
import { core } from "./core.js";
import { giants } from "./giants.js";
import { lattice } from "./lattice.js";
import { finish, polish } from "./polish.js";
import { reheat, rim } from "./reheat.js";
import { scatter } from "./scatter.js";
import type { Start, StartSetting } from "./start.js";

/** The starts that suit a problem. The first works from nothing, and always gives an arrangement. */
export function createStarts(setting: StartSetting): Start[] {
  return [
    giants(setting) ?? scatter(setting),
    ...[reheat, core, lattice, blocks, cellCrystal, rim, polish, finish].flatMap((create) => create(setting) ?? []),
  ];
}
