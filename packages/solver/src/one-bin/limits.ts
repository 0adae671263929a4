// A bin's limits on mass and fill. They hold wherever the items lie, so they are met by the choice of items.
import { pow } from "@phipack/core";
import { ballVolume } from "@phipack/core/internal";
import { createLimitCheck, fillDoubt } from "@phipack/geometry/internal";
import type { Presolved } from "../presolve/presolve.js";
import { countTypes, type Knapsack, rank } from "./knapsack.js";

const mostNodes = 4000;

export class Limits {
  /** For each limit that the bin has, the share of it that one item of each type takes. */
  readonly shares: readonly Float64Array[];
  /** The most that the shares may sum to. It is a hair over 1, until a load that near to a limit proves to be over it. */
  whole = 1 + fillDoubt;
  private readonly presolved: Presolved;
  private check: ReturnType<typeof createLimitCheck> | undefined;

  constructor(presolved: Presolved) {
    const { model, itemTypes } = presolved;
    const [binType] = model.binTypes;
    const { maxMass, maxFill } = binType;
    const n = model.space.dimension;
    const byMass = (): Float64Array => Float64Array.from(itemTypes, ({ mass }) => mass && Math.min(mass / maxMass, 2));
    const byFill = (): Float64Array =>
      Float64Array.from(itemTypes, ({ radius }) => (ballVolume(n) * pow(radius, n)) / (maxFill * binType.volume));
    this.presolved = presolved;
    this.shares = [...(maxMass < Infinity ? [byMass()] : []), ...(maxFill < Infinity ? [byFill()] : [])];
  }

  /** The greatest share of a limit that one item takes. */
  loadOf(type: number): number {
    return this.shares.reduce((most, shares) => Math.max(most, shares[type]), 0);
  }

  /** Whether items of these types are within every limit. Where floating point cannot tell, the verifier does. */
  allow(items: Int32Array): boolean {
    const load = Math.max(...this.shares.map((shares) => items.reduce((sum, type) => sum + shares[type], 0)));
    if (Math.abs(load - 1) > 100 * fillDoubt) return load < 1;
    const { model, itemTypes, size } = this.presolved;
    this.check ??= createLimitCheck(model.problem, model.binTypes[0].container, size);
    if (!this.check(Array.from(countTypes(items), ([type, count]) => [itemTypes[type].rows[0], count]))) return true;
    this.whole = 1 - 100 * fillDoubt;
    return false;
  }

  /**
   * A knapsack of which even every item is within the limits: about the most valuable such choice that takes no more
   * than `room` of the bin's volume. Returns nothing if the required items are over a limit.
   */
  narrow(knapsack: Knapsack, room: number): Knapsack | undefined {
    const { itemTypes } = this.presolved;
    const total = (shares: Float64Array, count: "least" | "most"): number =>
      knapsack.reduce((sum, entry) => sum + entry[count] * shares[entry.itemType], 0);
    const binding = this.shares.filter((shares) => total(shares, "most") > this.whole);
    if (binding.length === 0) return knapsack;
    const volumes = Float64Array.from(itemTypes, ({ leastShare }) => leastShare);
    const left = [
      ...binding.map((shares) => this.whole - total(shares, "least")),
      Math.max(room - total(volumes, "least"), 0),
    ];
    if (left.some((share) => share < 0)) return undefined;
    // Only the ranking is by the sum of the shares. It keeps the order of a distribution's draws.
    const weighed = itemTypes.map(({ rows, run, share }, type) => ({
      rows,
      run,
      share: share / 8 + this.loadOf(type),
    }));
    const ranked = rank(weighed, knapsack);
    const counts = chooseCounts(ranked, [...binding, volumes], left, (type) => itemTypes[type].run !== undefined);
    return ranked
      .map((entry, at) => ({ ...entry, most: entry.least + counts[at] }))
      .filter(({ most, itemType }) => most > 0 || itemTypes[itemType].run !== undefined);
  }
}

/** How many more than its least to take of each ranked entry, by a depth-first search that begins with the greedy choice. */
function chooseCounts(
  ranked: Knapsack,
  shares: readonly Float64Array[],
  room: readonly number[],
  isInRun: (type: number) => boolean,
): Int32Array {
  const counts = new Int32Array(ranked.length);
  const left = [...room];
  let [best, bestValue, value] = [counts.slice(), -1, 0];
  const take = (at: number, count: number): void => {
    counts[at] += count;
    value += count * ranked[at].value;
    for (const [k, each] of shares.entries()) left[k] -= count * each[ranked[at].itemType];
  };
  const hasRuns = ranked.some(({ itemType }) => isInRun(itemType));
  for (let from = 0, nodes = 0, isRunOver = false; ; ) {
    for (let at = from; at < ranked.length; at++, nodes++) {
      const { itemType, least, most } = ranked[at];
      const fitting = shares.map((each, k) => (each[itemType] > 0 ? Math.floor(left[k] / each[itemType]) : Infinity));
      const count: number = isRunOver && isInRun(itemType) ? 0 : Math.max(0, Math.min(most - least, ...fitting));
      isRunOver ||= count === 0 && isInRun(itemType);
      take(at, count);
    }
    if (value > bestValue) [best, bestValue] = [counts.slice(), value];
    take(ranked.length - 1, -counts[ranked.length - 1]);
    const last = counts.findLastIndex((count) => count > 0);
    if (last < 0 || nodes > mostNodes || hasRuns) return best;
    take(last, -1);
    from = last + 1;
  }
}
