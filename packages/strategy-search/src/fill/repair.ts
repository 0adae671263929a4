// Makes spheres that may overlap feasible in the container as it is given.
import type { Filling } from "@phipack/core";
import { subset } from "@phipack/geometry/internal";
import type { Clock } from "../clock.js";
import { subLayout } from "../holes/layouts.js";
import type { Work } from "../phase.js";
import { isFeasible, separate } from "../phases/separate.js";
import { SoftSystem } from "../soft/system.js";
import { countsOf, type Knapsack, total } from "./knapsack.js";

/** The least share of the volume that the first removal takes, and how that grows. */
const firstCut = 0.001;
const cutGrowth = 1.6;

/** By sphere of the instance: the sum of its overlaps. */
function stressOf(system: SoftSystem): Float64Array {
  const { soft } = system;
  system.useExactEnergy();
  const bySlot = soft.stress();
  return Float64Array.from(soft.rank, (sphere) => bySlot[soft.slotOf[sphere]]);
}

/** The layout less about so much volume, of the spheres that are most in the way for what they are worth. */
function removeOverlapping(
  knapsack: Knapsack,
  layout: Filling,
  stress: Float64Array,
  volume: number,
): Filling | undefined {
  const { kinds } = layout;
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
  if (left === volume) return undefined;
  return subLayout(
    layout,
    [...gone.keys()].filter((i) => !gone[i]),
  );
}

/**
 * Relaxes the spheres at the given size, and takes out those that are in the way until the rest are feasible. `excess`
 * is the share of their volume that is known to be too much. Returns nothing once they are worth `floor` or less.
 */
export function* repair(
  knapsack: Knapsack,
  given: Filling,
  excess: number,
  floor: number,
  clock: Clock,
): Work<Filling | undefined> {
  const volume = total(countsOf(knapsack, given.kinds), knapsack.volume);
  let layout: Filling | undefined = given;
  for (let cut = Math.max(firstCut, excess), isFirst = true; layout?.kinds.length; isFirst = false) {
    const counts = countsOf(knapsack, layout.kinds);
    if (total(counts, knapsack.value) <= floor) break;
    const release = clock.borrow();
    const system = new SoftSystem(subset(knapsack.kinds, layout.kinds), clock);
    const { soft } = system;
    const packing = { centers: layout.centers, size: knapsack.size };
    soft.load(packing);
    let holds = isFeasible(system, true);
    if (!holds) soft.load(packing);
    if (!holds && !(isFirst && excess > 0)) holds = yield* separate(system, 4e-3 * system.scales.length, 60);
    const stress = holds ? undefined : stressOf(system);
    layout = { kinds: layout.kinds, centers: soft.toPacking().centers };
    release();
    if (!stress) return layout;
    // Overlaps that are a good share of a radius deep call for more than a trim.
    const crowding = stress.reduce((sum, own) => sum + own) / (stress.length * system.scales.length * 4);
    layout = removeOverlapping(
      knapsack,
      layout,
      stress,
      Math.max(cut, isFirst && excess > 0 ? 0 : Math.min(0.3, crowding)) * volume,
    );
    cut = isFirst ? Math.max(firstCut, excess / 3) : cutGrowth * cut;
    yield;
  }
  return undefined;
}
