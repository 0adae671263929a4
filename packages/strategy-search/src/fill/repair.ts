// Makes spheres that may overlap feasible in the container as it is given.
import type { Filling } from "@phipack/core";
import { subset } from "@phipack/geometry/internal";
import type { Clock } from "../clock.js";
import { subLayout } from "../holes/layouts.js";
import type { Work } from "../phase.js";
import { trueOverlap } from "../phases/separate.js";
import { SoftSystem } from "../soft/system.js";
import { countsOf, type Knapsack, total } from "./knapsack.js";

/** The least share of the volume that the first removal takes, and how that grows. */
const firstCut = 0.001;
const cutGrowth = 1.6;

/** Relaxes spheres that are a little too large until the true ones are apart. Returns false once they are seen to jam. */
function* separate(system: SoftSystem): Work<boolean> {
  const { soft, scales } = system;
  const relaxed = soft.snapshot();
  for (let softness = 4e-3; softness > 1e-7; softness /= 8) {
    const inflation = softness * scales.length;
    for (let tries = 0, before = Infinity; tries < 8; tries++) {
      system.useExactEnergy(inflation);
      system.removePressure(softness);
      for (const _ of system.relax(2e-3, 60)) yield;
      const [energy, isConverged] = [soft.kernel.squaredOverlap.value, soft.kernel.converged.value];
      soft.saveTo(relaxed);
      if (trueOverlap(system) <= soft.instance.tolerance) return true;
      soft.restore(relaxed);
      if (!isConverged && energy < 0.7 * before) before = energy;
      // Without the inflation, overlaps much deeper than it would still be there.
      else if (energy > 6 * soft.instance.count * soft.instance.dimension * inflation ** 2) return false;
      else break;
    }
  }
  return false;
}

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
    soft.isSizeHeld = true;
    soft.load(packing);
    let holds = trueOverlap(system) <= soft.instance.tolerance;
    if (!holds) soft.load(packing);
    if (!holds && !(isFirst && excess > 0)) holds = yield* separate(system);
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
