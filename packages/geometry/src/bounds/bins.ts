// Bounds on how many bins some items take, and on what those cost.
import {
  binTypesFor,
  groupBy,
  type MergedRows,
  mergeRows,
  nearestTotals,
  type OrderModel,
  type Tag,
  type Term,
} from "@phipack/core/internal";
import { type Bin, mostInBin } from "./bin.js";
import { fewestFor, leastCover, type Offer } from "./cover.js";
import { type Item, type Measured, measured, type Need, needsOf } from "./needs.js";

const unlimited: Offer = { cost: 1, supply: Infinity };

const itemsOf = (types: readonly Readonly<MergedRows>[], count: "least" | "most"): Item[] =>
  types.flatMap(({ rows, radius, wallClearance, mass, [count]: wanted }) =>
    wanted > 0 ? { rows, radius, wallClearance, mass, count: wanted } : [],
  );

/** A number of bins that the least, or the most, of every item type cannot do with less than. */
export function leastBins(bin: Bin, count: "least" | "most"): number {
  const limit = (share: "massShare" | "fillShare"): number =>
    bin.itemTypes.some((type) => type[share]) ? 1 : Infinity;
  const own = measured(bin, { volume: 1, maxMass: limit("massShare"), maxFill: limit("fillShare") });
  const needs = needsOf(itemsOf(bin.itemTypes, count), [own], bin.pairGap);
  return leastCover(needs, [unlimited], Infinity)?.[0][0] ?? Infinity;
}

/** Whether it is proved that one bin cannot hold the most of every item type. */
export const isOverfull = (bin: Bin): boolean => bin.misfits.length > 0 || leastBins(bin, "most") > 1;

/** Why no plan exists. */
export type Shortage =
  /** No bin that is on offer holds even one item of this row. */
  | { readonly row: number; readonly lacks: "group" | "supply" | "room" | "maxMass" | "maxFill" }
  /** The bins are too few. `bins` is at least how many it would take, and `need` is what they are most short of. */
  | { readonly lacks: "bins" | "maxBins"; readonly need: Need["of"]; readonly bins: number; readonly group?: Tag };

export interface CostBound {
  /** No plan costs less. It is Infinity if there is a shortage. */
  readonly cost: number;
  /** The same for the items of each group alone. */
  readonly byGroup: ReadonlyMap<Tag | undefined, number>;
  readonly shortage?: Shortage;
}

function findUnserved(
  model: OrderModel,
  bins: readonly Measured[],
  { rows: [row], group }: MergedRows,
): Shortage | undefined {
  const serving = binTypesFor(model, group);
  const roomy = serving.flatMap((k) => {
    const type = bins[k].typeOf(row);
    return type ? { type, supply: model.binTypes[k].supply } : [];
  });
  const allowed = roomy.filter(({ type }) => mostInBin(type) > 0);
  if (allowed.some(({ supply }) => supply > 0)) return undefined;
  if (allowed.length > 0) return { row, lacks: "supply" };
  if (roomy.length > 0) return { row, lacks: roomy.some(({ type }) => type.massShare > 1) ? "maxMass" : "maxFill" };
  return { row, lacks: serving.length > 0 ? "room" : "group" };
}

/** Of needs that cannot all be met, the one that takes the most bins. */
function findShortage(
  needs: readonly Need[],
  offers: readonly Offer[],
  maxBins: number,
  group: Tag | undefined,
): Shortage {
  const isSupplied = maxBins < Infinity && leastCover(needs, offers, Infinity) !== undefined;
  const counts = needs.map((need) => fewestFor(need, offers));
  const at = counts.reduce((worst, count, one) => (count > counts[worst] ? one : worst), 0);
  if (isSupplied) return { lacks: "maxBins", need: needs[at].of, bins: Math.max(counts[at], maxBins + 1), group };
  const endless = offers.map(({ supply }) => ({ cost: 1, supply: supply > 0 ? Infinity : 0 }));
  return { lacks: "bins", need: needs[at].of, bins: fewestFor(needs[at], endless), group };
}

/** A cost that no plan of every item is below. `bins` has the measure of each bin type. */
export function leastCost(model: OrderModel, measures: readonly Bin[]): CostBound {
  const { binTypes, maxBins } = model;
  const [{ pairGap }] = measures;
  const bins = measures.map((bin, k) =>
    measured(bin, binTypes.length > 1 ? binTypes[k] : { ...binTypes[k], volume: 1 }),
  );
  const types = mergeRows(model);
  const byGroup = new Map<Tag | undefined, number>();
  for (const type of types) {
    const shortage = findUnserved(model, bins, type);
    if (shortage) return { cost: Infinity, byGroup, shortage };
  }
  const members = groupBy(types, ({ group }) => group);
  const terms: Term[] = [];
  const isShared = members.size > 1 && binTypes.some(({ supply }) => supply < Infinity);
  let fewestBins = 0;
  for (const [group, own] of members) {
    const serving = binTypesFor(model, group);
    const offers = serving.map((k) => binTypes[k]);
    const needs = (): Iterable<Need> =>
      needsOf(
        itemsOf(own, "most"),
        serving.map((k) => bins[k]),
        pairGap,
      );
    const cover = leastCover(needs(), offers, maxBins);
    if (!cover) return { cost: Infinity, byGroup, shortage: findShortage([...needs()], offers, maxBins, group) };
    byGroup.set(group, nearestTotals.round(cover));
    terms.push(...cover);
    if (isShared) fewestBins += Array.from(needs()).reduce((most, need) => Math.max(most, fewestFor(need, offers)), 1);
  }
  const cost = nearestTotals.round(terms);
  if (!isShared) return { cost, byGroup };
  // The groups compete for the supplies, and no two share a bin.
  const needs = [
    { of: "groups" as const, amount: fewestBins, each: bins.map(() => 1) },
    ...needsOf(itemsOf(types, "most"), bins, pairGap),
  ];
  const together = leastCover(needs, binTypes, Infinity);
  if (together) return { cost: Math.max(cost, nearestTotals.round(together)), byGroup };
  return { cost: Infinity, byGroup, shortage: findShortage(needs, binTypes, Infinity, undefined) };
}
