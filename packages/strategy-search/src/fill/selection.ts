// Which spheres to try to place.
import { pow, type Random } from "@phipack/core";
import { type Counts, type Shelf, total } from "./shelf.js";

/** Spheres smaller than this share of the usual one mostly lie in gaps, and take little room from the rest. */
const rattler = 0.3;
const mostVariants = 24;
/** See `choose`. */
export const usualSpread = 0.04;

/**
 * Spheres of about this volume in all. Kinds that are as valuable for their volume get equal volumes, since a wide
 * mixture packs best. One that is better by a factor gets that factor to the power 1 / `spread` as much.
 */
export function choose(shelf: Shelf, budget: number, spread: number, random?: Random): Counts {
  const { least, most, value, volume } = shelf;
  const merit = volume.map((own, kind) => {
    const luck = random ? 0.7 * random.normal() : 0;
    return Math.log(value[kind] / own) / spread - Math.log(own) + luck;
  });
  const countsAt = (level: number): Counts =>
    most.map((limit, kind) => Math.max(least[kind], Math.min(limit, Math.floor(Math.exp(merit[kind] - level)))));
  const known = merit.filter(Number.isFinite);
  let [low, high] = [known.reduce((a, b) => Math.min(a, b), 0) - 30, known.reduce((a, b) => Math.max(a, b), 0) + 1];
  for (let step = 0; step < 50; step++) {
    const middle = (low + high) / 2;
    if (total(countsAt(middle), volume) > budget) low = middle;
    else high = middle;
  }
  const counts = countsAt(high);
  let left = budget - total(counts, volume);
  for (const kind of shelf.ranked) {
    const more = value[kind] > 0 ? Math.min(most[kind] - counts[kind], Math.floor(left / volume[kind])) : 0;
    if (more <= 0) continue;
    counts[kind] += more;
    left -= more * volume[kind];
  }
  return counts;
}

/** Adds or removes spheres of random kinds until their value has moved past `amount`. */
function shift({ least, most, value }: Shelf, counts: Counts, amount: number, random: Random): void {
  const sign = amount < 0 ? -1 : 1;
  const spare = (kind: number): number => (sign > 0 ? most[kind] - counts[kind] : counts[kind] - least[kind]);
  const open = [...counts.keys()].filter((kind) => spare(kind) > 0 && value[kind] > 0);
  for (let left = sign * amount; left >= 0 && open.length > 0; ) {
    // Of two kinds, one that does not overshoot is preferred.
    let at = random.integer(open.length);
    const other = random.integer(open.length);
    if (value[open[at]] > left && value[open[other]] < value[open[at]]) at = other;
    const kind = open[at];
    const batch = Math.min(spare(kind), Math.max(1, Math.floor((left * random.next()) / value[kind])));
    counts[kind] += sign * batch;
    left -= batch * value[kind];
    if (spare(kind) === 0) open[at] = open[open.length - 1];
    if (spare(kind) === 0) open.pop();
  }
}

/**
 * Spheres like the given ones that are worth more than `aim`, or all that there are. Of several ways to trade some and
 * add others, it takes the one that needs least room.
 */
export function vary(shelf: Shelf, from: Counts, aim: number, random: Random): Counts {
  const { value, volume } = shelf;
  const { pairReach } = shelf.kinds;
  const worth = total(from, value);
  const count = from.reduce((sum, one) => sum + one, 0);
  const usual =
    count &&
    total(from, volume) /
      total(
        from,
        volume.map((own, kind) => own / pairReach[kind]),
      );
  const load = volume.map((own, kind) => (own * pairReach[kind]) / (pairReach[kind] + rattler * usual));
  const stake = Math.min(0.5, 3 / Math.sqrt(count + 1)) * worth;
  let best = from;
  let least = Infinity;
  for (let variants = from.length > 1 ? pow(mostVariants, random.next()) + 1 : 1; variants > 0; variants--) {
    const counts = from.slice();
    const traded = from.length > 1 && random.next() < 0.7 ? stake * pow(random.next(), 3) : 0;
    const surplus = Math.max(0, worth - aim) + traded;
    if (surplus > 0) shift(shelf, counts, -surplus, random);
    const lack = aim - total(counts, value);
    if (lack >= 0) shift(shelf, counts, lack, random);
    if (total(counts, load) < least) [best, least] = [counts, total(counts, load)];
  }
  return best;
}
