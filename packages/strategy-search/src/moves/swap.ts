import { spheresWithClearances } from "../kernel/pair-clearances.js";
import { moving } from "../tuning.js";
import type { Move, MoveSetting } from "./move.js";

const { swapCost, tabu } = moving;
const memorySize = 2 ** 14;

/**
 * Two unlike spheres that are near each other in rank trade places. To first order that changes the energy by the
 * difference in radius times the difference in stress, so of several pairs the one is taken whose larger sphere is
 * pressed hardest beside its smaller. A pair that was tried lately is tabu: it would fail again, or undo a step.
 */
export function swap({ soft, length, random }: MoveSetting): Move | undefined {
  const { original, slotOf, pairReach } = soft;
  const { count, radii, wallReach } = soft.instance;
  const special = spheresWithClearances(soft.instance);
  const isLike = (i: number, j: number): boolean =>
    radii[i] === radii[j] && wallReach[i] === wallReach[j] && !special.has(i) && !special.has(j);
  // By sphere: those like it run from `first` up to `end`.
  const first = new Int32Array(count);
  const end = new Int32Array(count).fill(count);
  for (let at = 1; at < count; at++) first[at] = isLike(original[at - 1], original[at]) ? first[at - 1] : at;
  for (let at = count - 2; at >= 0; at--) end[at] = first[at + 1] === first[at] ? end[at + 1] : at + 1;
  if (end[0] === count) return undefined;
  const spread = Math.max(1.5, moving.swap.spread * count);

  /** By slot, as a multiple of the mean. */
  const stress = new Float64Array(count);
  /** By pair, hashed: when it was last tried, counted in changes. A trial that changes nothing counts a little. */
  const triedAt = new Float64Array(Math.min(memorySize, count * count)).fill(-Infinity);
  let now = 0;
  let measuredAt = -Infinity;
  const measure = (): void => {
    stress.set(soft.stress());
    const mean = stress.reduce((sum, own) => sum + own, 1e-300) / count;
    for (let slot = 0; slot < count; slot++) stress[slot] /= mean;
    measuredAt = now;
  };
  return {
    weight: 1,
    note(change) {
      now += change === 0 ? tabu.idle : 1;
    },
    apply() {
      if (now - measuredAt > 0.99) measure();
      let [a, b, key, least] = [0, 0, 0, Infinity];
      for (let draws = moving.swap.draws; draws > 0 || least === Infinity; draws--) {
        const smaller = random.integer(count);
        const rank = end[smaller] + Math.floor(-Math.log(1 - random.next()) * spread);
        if (rank >= count) continue;
        const larger = first[rank] + random.integer(end[rank] - first[rank]);
        const [from, to] = [slotOf[smaller], slotOf[larger]];
        const own = (smaller * count + larger) % triedAt.length;
        const staleness = swapCost.tabu / (1 + (now - triedAt[own]) / (tabu.tenure * count));
        const step = (pairReach[to] - pairReach[from]) / length;
        const cost = stress[from] - stress[to] + swapCost.step * step + staleness;
        if (cost < least) [a, b, key, least] = [smaller, larger, own, cost];
      }
      soft.kernel.addWork(10 * moving.swap.draws);
      triedAt[key] = now;
      soft.swap(a, b);
    },
  };
}
