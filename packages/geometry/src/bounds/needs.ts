// What any bins must have between them if they are to hold some items: so much volume, so much room for mass, so many
// places. Each such need is rounded down, and what a bin has of it is rounded up.
import { above, Interval, type MergedRows } from "@phipack/core/internal";
import { type Bin, type MergedType, mostInBin } from "./bin.js";
import { mayHold, thresholdsAmong } from "./rings.js";

export interface Need {
  /** What it is a need of: room for all the items, or for those of a row and larger ones, a limit, or bins of each group's own. */
  readonly of: "room" | "groups" | "maxMass" | "maxFill" | { readonly row: number };
  readonly amount: number;
  /** By bin type: the most of it that one bin has. */
  readonly each: readonly number[];
}

/** A bin type, as the needs see it. */
export interface Measured {
  /** Finds its measure of an item type by that type's first row. It has none of one for which it has no room. */
  readonly typeOf: (row: number) => MergedType | undefined;
  /** Any positive numbers will do. These bring the shares of different bins to one scale. */
  readonly volume: number;
  readonly maxMass: number;
  readonly maxFill: number;
}

export type Item = Pick<MergedRows, "rows" | "radius" | "wallClearance" | "mass"> & { readonly count: number };

export function measured({ itemTypes }: Bin, scales: Omit<Measured, "typeOf">): Measured {
  const byRow: MergedType[] = [];
  for (const type of itemTypes) byRow[type.rows[0]] = type;
  const usable = (scale: number): number => (scale > 1e-150 && scale < 1e150 ? scale : 1);
  const { volume, maxMass, maxFill } = scales;
  const limit = (own: number, scale: number): number => (own < Infinity ? usable(scale) : Infinity);
  return {
    typeOf: (row) => byRow[row],
    volume: usable(volume),
    maxMass: limit(maxMass, maxMass),
    maxFill: limit(maxFill, maxFill * volume),
  };
}

/** A need of something that each item takes a share of. An item counts with the least that it takes in any bin. */
function shared(
  of: "room" | "maxMass" | "maxFill",
  items: readonly Item[],
  bins: readonly Measured[],
  shareOf: (type: MergedType) => number,
): Need {
  const each = bins.map(() => 0);
  const amountOf = (at: number): Interval => {
    let least = Infinity;
    for (const [k, bin] of bins.entries()) {
      const type = bin.typeOf(items[at].rows[0]);
      if (!type || mostInBin(type) === 0) continue;
      each[k] = of === "room" ? bin.volume : bin[of];
      if (each[k] < Infinity) least = Math.min(least, new Interval(shareOf(type)).times(each[k]).low);
    }
    return new Interval(least < Infinity ? Math.max(least, 0) : 0).times(items[at].count);
  };
  return { of, amount: Interval.sum(items.length, amountOf).low, each };
}

/** The items come largest first, so each one's capacity also bounds those before it that have its wall clearance. */
function* needsOfPlaces(items: readonly Item[], bins: readonly Measured[]): Generator<Need> {
  const larger = new Map<number, number>();
  for (const {
    rows: [row],
    wallClearance,
    count,
  } of items) {
    const amount = (larger.get(wallClearance) ?? 0) + count;
    larger.set(wallClearance, amount);
    const types = bins.map(({ typeOf }) => typeOf(row));
    yield { of: { row }, amount, each: types.map((type) => type?.capacity ?? 0) };
    if (types.some((type) => type && mostInBin(type) < type.capacity))
      yield { of: { row }, amount: count, each: types.map((type) => (type ? mostInBin(type) : 0)) };
  }
}

/** A bin holds only so many of the items that have some mass or more. */
function* needsOfHeavyPlaces(items: readonly Item[], bins: readonly Measured[]): Generator<Need> {
  let amount = 0;
  for (const { rows, count } of items.toSorted((a, b) => b.mass - a.mass)) {
    amount += count;
    const each = bins.map(({ typeOf }) => Math.floor(above(1 / (typeOf(rows[0])?.massShare ?? 0))));
    yield { of: "maxMass", amount, each };
  }
}

/** For items that come largest first. */
export function* needsOf(items: readonly Item[], bins: readonly Measured[], pairGap: number): Generator<Need> {
  const hasRings = bins.some(({ typeOf }) => items.some(({ rows }) => typeOf(rows[0])?.hole));
  const radii = hasRings || bins.length > 1 ? items : items.slice(-1);
  for (const least of thresholdsAmong(radii.map(({ radius }) => radius))) {
    const shareOf = (type: MergedType): number =>
      mayHold(type.hole, least, pairGap) ? type.leastShare : type.leastSolidShare;
    yield shared(
      "room",
      items.filter(({ radius }) => radius >= least),
      bins,
      shareOf,
    );
  }
  if (bins.some(({ maxMass }) => maxMass < Infinity)) {
    yield shared("maxMass", items, bins, ({ massShare }) => massShare);
    yield* needsOfHeavyPlaces(items, bins);
  }
  if (bins.some(({ maxFill }) => maxFill < Infinity))
    yield shared("maxFill", items, bins, ({ fillShare }) => fillShare);
  yield* needsOfPlaces(items, bins);
}
