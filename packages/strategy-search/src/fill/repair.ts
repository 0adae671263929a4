// Makes spheres that may overlap feasible in the container as it is given.

import type { Filling } from "@phipack/core";
import { gather, subset } from "@phipack/geometry/internal";
import { subLayout } from "../holes/layouts.js";
import type { Work } from "../phase.js";
import { isFeasible, separate } from "../phases/separate.js";
import { SoftSystem } from "../soft/system.js";
import { repairing } from "../tuning.js";
import { countsOf, type FillSetting, type Knapsack, total } from "./knapsack.js";

/** The places that stay when about so much volume goes, of the spheres that are most stressed for their value. */
function survivors(knapsack: Knapsack, { kinds }: Filling, stress: Float64Array, volume: number): number[] {
  const counts = countsOf(knapsack, kinds);
  const blame = stress.map((own, i) => (own * own) / Math.sqrt(knapsack.value[kinds[i]] + 1e-300));
  const gone = new Uint8Array(kinds.length);
  let left = volume;
  for (const i of [...blame.keys()].sort((a, b) => blame[b] - blame[a] || a - b)) {
    if (left <= 0 || !(stress[i] > 0)) break;
    if (counts[kinds[i]] <= knapsack.least[kinds[i]]) continue;
    counts[kinds[i]]--;
    gone[i] = 1;
    left -= knapsack.volume[kinds[i]];
  }
  return [...gone.keys()].filter((i) => !gone[i]);
}

/**
 * Relaxes the spheres at the given size, and takes out those that are in the way until the rest are feasible. `excess`
 * is the share of their volume that is known to be too much. Returns nothing once they are worth `floor` or less.
 */
export function* repair(
  setting: FillSetting,
  given: Filling,
  excess: number,
  floor: number,
): Work<Filling | undefined> {
  const { knapsack, clock } = setting;
  const { least, most, growth } = repairing.cut;
  const volume = total(countsOf(knapsack, given.kinds), knapsack.volume);
  for (let layout = given, cut = Math.max(least, excess), isFirst = true; layout.kinds.length > 0; isFirst = false) {
    const { kinds } = layout;
    if (total(countsOf(knapsack, kinds), knapsack.value) <= floor) break;
    const isHopeless = isFirst && excess > 0;
    const release = clock.borrow();
    const system = new SoftSystem(subset(knapsack.kinds, kinds), clock);
    const { soft, scales } = system;
    const packing = { centers: layout.centers, size: knapsack.size };
    soft.load(packing);
    let holds = isFeasible(system, true);
    if (!holds) soft.load(packing);
    if (!holds && !isHopeless) holds = yield* separate(system, repairing.inflation * scales.length, repairing.patience);
    system.useExactEnergy();
    const stress = holds ? undefined : gather(soft.stress(), 1, soft.slots());
    layout = { kinds, centers: soft.toPacking().centers };
    release();
    if (!stress) return layout;
    // Overlaps that are a good share of a radius deep call for a larger removal.
    const crowding = isHopeless ? 0 : stress.reduce((sum, own) => sum + own) / (stress.length * scales.length * 4);
    layout = subLayout(layout, survivors(knapsack, layout, stress, Math.max(cut, Math.min(most, crowding)) * volume));
    if (layout.kinds.length === kinds.length) break;
    cut = isFirst ? Math.max(least, excess / 3) : growth * cut;
    yield;
  }
  return undefined;
}
