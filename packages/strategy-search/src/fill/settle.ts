// Makes spheres that may overlap feasible in the container as it is given.
import type { Filling } from "@phipack/core";
import { subset } from "@phipack/geometry/internal";
import type { Clock } from "../clock.js";
import { only } from "../gaps/fillings.js";
import type { Work } from "../phase.js";
import { trueOverlap } from "../phases/seal.js";
import { Press } from "../soft/press.js";
import { countsOf, type Shelf, total } from "./shelf.js";

/** The least share of the volume that the first removal takes, and how that grows. */
const firstCut = 0.001;
const cutGrowth = 1.6;

/** Relaxes spheres that are a little too large until the true ones are apart. Returns false once they are seen to jam. */
function* part(press: Press): Work<boolean> {
  const { soft, scales } = press;
  const relaxed = soft.snapshot();
  for (let softness = 4e-3; softness > 1e-7; softness /= 8) {
    const inflation = softness * scales.length;
    for (let tries = 0, before = Infinity; tries < 8; tries++) {
      press.exact(inflation);
      press.release(softness);
      for (const _ of press.relax(2e-3, 60)) yield;
      const [energy, isSettled] = [soft.kernel.squaredOverlap.value, soft.kernel.settled.value];
      soft.saveTo(relaxed);
      if (trueOverlap(press) <= soft.instance.tolerance) return true;
      soft.restore(relaxed);
      if (!isSettled && energy < 0.7 * before) before = energy;
      // Without the inflation, overlaps much deeper than it would still be there.
      else if (energy > 6 * soft.instance.count * soft.instance.dimension * inflation ** 2) return false;
      else break;
    }
  }
  return false;
}

/** By sphere of the instance: the sum of its overlaps. */
function stressOf(press: Press): Float64Array {
  const { soft } = press;
  press.exact();
  const bySlot = soft.stress();
  return Float64Array.from(soft.rank, (sphere) => bySlot[soft.slotOf[sphere]]);
}

/** The filling less about so much volume, of the spheres that are most in the way for what they are worth. */
function shed(shelf: Shelf, filling: Filling, stress: Float64Array, volume: number): Filling | undefined {
  const { kinds } = filling;
  const counts = countsOf(shelf, kinds);
  const blame = stress.map((own, i) => (own * own) / Math.sqrt(shelf.value[kinds[i]] + 1e-300));
  const gone = new Uint8Array(kinds.length);
  let left = volume;
  for (const i of [...blame.keys()].sort((a, b) => blame[b] - blame[a] || a - b)) {
    if (left <= 0 || !(stress[i] > 0)) break;
    if (counts[kinds[i]] <= shelf.least[kinds[i]]) continue;
    counts[kinds[i]]--;
    gone[i] = 1;
    left -= shelf.volume[kinds[i]];
  }
  if (left === volume) return undefined;
  return only(
    filling,
    [...gone.keys()].filter((i) => !gone[i]),
  );
}

/**
 * Relaxes the spheres at the given size, and takes out those that are in the way until the rest are feasible. `excess`
 * is the share of their volume that is known to be too much. Returns nothing once they are worth `floor` or less.
 */
export function* settle(
  shelf: Shelf,
  given: Filling,
  excess: number,
  floor: number,
  clock: Clock,
): Work<Filling | undefined> {
  const volume = total(countsOf(shelf, given.kinds), shelf.volume);
  let filling: Filling | undefined = given;
  for (let cut = Math.max(firstCut, excess), isFirst = true; filling?.kinds.length; isFirst = false) {
    const counts = countsOf(shelf, filling.kinds);
    if (total(counts, shelf.value) <= floor) break;
    const release = clock.borrow();
    const press = new Press(subset(shelf.kinds, filling.kinds), clock);
    const { soft } = press;
    const packing = { centers: filling.centers, size: shelf.size };
    soft.isSizeHeld = true;
    soft.load(packing);
    let holds = trueOverlap(press) <= soft.instance.tolerance;
    if (!holds) soft.load(packing);
    if (!holds && !(isFirst && excess > 0)) holds = yield* part(press);
    const stress = holds ? undefined : stressOf(press);
    filling = { kinds: filling.kinds, centers: soft.toPacking().centers };
    release();
    if (!stress) return filling;
    // Overlaps that are a good share of a radius deep call for more than a trim.
    const crowding = stress.reduce((sum, own) => sum + own) / (stress.length * press.scales.length * 4);
    filling = shed(shelf, filling, stress, Math.max(cut, isFirst && excess > 0 ? 0 : Math.min(0.3, crowding)) * volume);
    cut = isFirst ? Math.max(firstCut, excess / 3) : cutGrowth * cut;
    yield;
  }
  return undefined;
}
