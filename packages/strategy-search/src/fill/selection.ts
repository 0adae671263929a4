// Which spheres to try to place.
import { pow, type Random } from "@phipack/core";
import { selecting } from "../tuning.js";
import { type Counts, type Knapsack, total } from "./knapsack.js";

/**
 * Spheres of about this volume in all. Item types that are as valuable for their volume get equal volumes, since a wide
 * mixture packs best. One that is better by a factor gets that factor to the power 1 / `spread` as much.
 */
export function choose(
  knapsack: Knapsack,
  budget: number,
  spread: number = selecting.spread.usual,
  random?: Random,
): Counts {
  const { least, most, value, volume } = knapsack;
  const merit = volume.map((own, type) => {
    const luck = random ? selecting.spread.noise * random.normal() : 0;
    return Math.log(value[type] / own) / spread - Math.log(own) + luck;
  });
  const countsAt = (level: number): Counts =>
    most.map((limit, type) => Math.max(least[type], Math.min(limit, Math.floor(Math.exp(merit[type] - level)))));
  const known = merit.filter(Number.isFinite);
  let [low, high] = [known.reduce((a, b) => Math.min(a, b), 0) - 30, known.reduce((a, b) => Math.max(a, b), 0) + 1];
  for (let step = 0; step < 50; step++) {
    const middle = (low + high) / 2;
    if (total(countsAt(middle), volume) > budget) low = middle;
    else high = middle;
  }
  const counts = countsAt(high);
  let left = budget - total(counts, volume);
  for (const type of knapsack.ranked) {
    const more = value[type] > 0 ? Math.min(most[type] - counts[type], Math.floor(left / volume[type])) : 0;
    if (more <= 0) continue;
    counts[type] += more;
    left -= more * volume[type];
  }
  return counts;
}

/** Adds or removes spheres of random item types until their value has moved past `amount`. */
function shift({ least, most, value }: Knapsack, counts: Counts, amount: number, random: Random): void {
  const sign = amount < 0 ? -1 : 1;
  const spare = (type: number): number => (sign > 0 ? most[type] - counts[type] : counts[type] - least[type]);
  const open = [...counts.keys()].filter((type) => spare(type) > 0 && value[type] > 0);
  for (let left = sign * amount; left >= 0 && open.length > 0; ) {
    // Of two item types, one that does not overshoot is preferred.
    let at = random.integer(open.length);
    const other = random.integer(open.length);
    if (value[open[at]] > left && value[open[other]] < value[open[at]]) at = other;
    const type = open[at];
    const batch = Math.min(spare(type), Math.max(1, Math.floor((left * random.next()) / value[type])));
    counts[type] += sign * batch;
    left -= batch * value[type];
    if (spare(type) === 0) open[at] = open[open.length - 1];
    if (spare(type) === 0) open.pop();
  }
}

/**
 * Spheres like the given ones that are worth more than `aim`, or all that there are. Of several ways to trade some and
 * add others, it takes the one that needs least room.
 */
export function vary(knapsack: Knapsack, from: Counts, aim: number, random: Random): Counts {
  const { value, volume } = knapsack;
  const { pairReach } = knapsack.kinds;
  const worth = total(from, value);
  const count = from.reduce((sum, one) => sum + one, 0);
  const { most: mostVariants, trading, rattler } = selecting.variants;
  const surface = volume.map((own, type) => own / pairReach[type]);
  const usual = count && total(from, volume) / total(from, surface);
  const room = volume.map((own, type) => (own * pairReach[type]) / (pairReach[type] + rattler * usual));
  const stake = Math.min(0.5, 3 / Math.sqrt(count + 1)) * worth;
  let best = from;
  let least = Infinity;
  for (let variants = from.length > 1 ? pow(mostVariants, random.next()) + 1 : 1; variants > 0; variants--) {
    const counts = from.slice();
    const traded = from.length > 1 && random.next() < trading ? stake * pow(random.next(), 3) : 0;
    const surplus = Math.max(0, worth - aim) + traded;
    if (surplus > 0) shift(knapsack, counts, -surplus, random);
    const lack = aim - total(counts, value);
    if (lack >= 0) shift(knapsack, counts, lack, random);
    if (total(counts, room) < least) [best, least] = [counts, total(counts, room)];
  }
  return best;
}
