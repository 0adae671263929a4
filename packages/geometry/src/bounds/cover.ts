// The least that bins cost if they are to meet some needs: by branch and bound over how many there are of each type or,
// where that takes too long, as if bins could be used in part. Every doubt in the rounding lowers the answer.
import { nearestTotals, type Term } from "@phipack/core/internal";
import type { Need } from "./needs.js";

export interface Offer {
  readonly cost: number;
  readonly supply: number;
}

const doubt = 1 - 1e-12;
const mostNodes = 3000;
/** Branch and bound looks only at so many needs, which are the dearest alone. */
const mostNeeds = 12;

/** What the bin types from `first` on cost to meet an amount, if they may be used in part. Infinity if they cannot. */
function costInPart({ each }: Need, amount: number, offers: readonly Offer[], first: number = 0): number {
  if (amount <= 0) return 0;
  const gives = (k: number): number => Math.min(each[k], amount);
  const useful = [...offers.keys()].filter((k) => k >= first && gives(k) > 0 && offers[k].supply > 0);
  let [cost, left] = [0, amount * doubt];
  for (const k of useful.sort((a, b) => offers[a].cost / gives(a) - offers[b].cost / gives(b))) {
    const bins = left / gives(k);
    if (bins <= offers[k].supply) return (cost + bins * offers[k].cost) * doubt;
    cost += offers[k].supply * offers[k].cost;
    left -= offers[k].supply * gives(k);
  }
  return Infinity;
}

/** The fewest bins that meet a need, whatever they cost. */
export function fewestFor(need: Need, offers: readonly Offer[]): number {
  const alike = offers.map(({ supply }) => ({ cost: 1, supply }));
  return Math.ceil(costInPart(need, need.amount, alike));
}

/** A cost, raised to a total that there can be. Where each cost is a multiple of one decimal, so is the total. */
function toMultiple(bound: number, offers: readonly Offer[]): Term {
  const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));
  const millionths = offers.map(({ cost }) => Math.round(cost * 1e6));
  const isWhole = offers.every(({ cost }, k) => millionths[k] < 1e15 && Number(`${millionths[k]}e-6`) === cost);
  const step = isWhole ? Number(`${millionths.reduce(divisor)}e-6`) : 0;
  const count = Math.ceil((bound / step) * doubt);
  return Number.isSafeInteger(count) ? [count, step] : [1, bound * doubt];
}

/** The terms of a total that no choice of at most `most` bins is below. Returns nothing if there is no such choice. */
export function leastCover(all: Iterable<Need>, offers: readonly Offer[], most: number): Term[] | undefined {
  if (offers.length === 1) {
    let bins = 0;
    for (const { amount, each } of all) if (amount > 0) bins = Math.max(bins, 1, Math.ceil((amount / each[0]) * doubt));
    return bins <= Math.min(most, offers[0].supply) && bins < Infinity ? [[bins, offers[0].cost]] : undefined;
  }
  const costed = Array.from(all, (need) => ({ need, cost: costInPart(need, need.amount, offers) }));
  if (costed.some(({ need, cost }) => cost === Infinity || (most < Infinity && fewestFor(need, offers) > most)))
    return undefined;
  costed.sort((a, b) => b.cost - a.cost);
  const needs = costed.slice(0, most < Infinity ? 4 * mostNeeds : mostNeeds).map(({ need }) => need);

  let [nodes, best]: [number, { cost: number; terms: Term[] } | undefined] = [0, undefined];
  const branch = (k: number, terms: Term[], spent: number, bins: number, left: readonly number[]): void => {
    if (left.every((amount) => amount <= 0)) {
      const cost = nearestTotals.round(terms);
      if (cost < (best?.cost ?? Infinity)) best = { cost, terms };
      return;
    }
    if (k === offers.length || bins === most) return;
    const rest = Math.max(...needs.map((need, at) => costInPart(need, left[at], offers, k)));
    if ((spent + rest) * doubt >= (best?.cost ?? Infinity)) return;
    const { cost, supply } = offers[k];
    const useful = needs.map(({ each }, at) => (left[at] > 0 && each[k] > 0 ? Math.floor(left[at] / each[k]) + 1 : 0));
    for (let count = Math.min(Math.max(...useful), supply, most - bins); count >= 0 && nodes++ < mostNodes; count--) {
      const after = left.map((amount, at) => (count > 0 ? amount - count * needs[at].each[k] : amount));
      branch(k + 1, [...terms, [count, cost]], spent + count * cost, bins + count, after);
    }
  };
  branch(
    0,
    [],
    0,
    0,
    needs.map(({ amount }) => amount * doubt),
  );
  if (nodes > mostNodes) return [toMultiple(costed[0].cost, offers)];
  return (best as { terms: Term[] } | undefined)?.terms;
}
