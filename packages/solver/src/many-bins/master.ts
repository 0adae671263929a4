// The master problem of cutting stock (Gilmore and Gomory), over the layouts found so far:
//
//   minimise Σ_j cost_j · x_j   such that   Σ_j gives_gj · x_j ≥ demand_g   for each grade g,
//                                           Σ_j x_j ≤ supply                over the layouts of each bin type,
//                                           Σ_j x_j ≤ maxBins               over the layouts of each group,   x ≥ 0
//
// x_j is the number of bins with layout j. Other columns hand a place down to the next grade for nothing, or leave an
// item out at a fine, so that there is always an optimum.
import type { LpSolver } from "@phipack/core";
import type { Layout } from "@phipack/core/internal";
import { countTypes } from "../one-bin/knapsack.js";
import type { Demand } from "./demand.js";
import { type Grade, holds } from "./grades.js";
import { groupOfLayout, type Ledger, priceOf } from "./ledger.js";
import { type Program, type Sparse, solveLinear, solveWhole } from "./linear.js";
import type { Shop } from "./shop.js";

export interface Column {
  readonly layout: Layout;
  readonly group: number;
  /** The grades that it has places for, and how many for each. */
  readonly grades: readonly number[];
  readonly counts: readonly number[];
}

export interface Use {
  readonly column: Column;
  readonly times: number;
}

export interface Optimum {
  /** In multiples of the dearest bin's. */
  readonly cost: number;
  readonly uses: readonly Use[];
  /** By grade: how many are wanted, and what one more would cost. */
  readonly demands: Float64Array;
  readonly prices: Float64Array;
  /** What the items of a layout must be worth at those prices, if it is to lower the cost. */
  hurdle(binType: number, group: number): number;
  /** By how much one use of a layout would raise the cost. */
  reducedCost(column: Column): number;
}

/** For an item that is left out, in multiples of the dearest bin's cost. */
const fine = 100;
const tiny = 1e-7;
/** A program has the columns last used and so many others, and as many again for each of its rows. */
const working = { least: 20, perRow: 2 };
/** The columns that are remembered, and that whole numbers are chosen among, beyond a few for each grade. */
const kept = { all: 1500, whole: 150 };
const mostSiftings = 12;
const wholeNodes = 200;

export class Master {
  readonly grades: readonly Grade[];
  /** By item type, or −1. */
  private readonly gradeOf: Int32Array;
  private readonly shop: Shop;
  private readonly lp: LpSolver;
  private readonly prices: readonly number[];
  private readonly columns = new Map<string, Column>();

  /** The grades of a group stand together, largest first. */
  constructor(shop: Shop, grades: readonly Grade[], lp: LpSolver) {
    this.shop = shop;
    this.grades = grades;
    this.lp = lp;
    this.prices = shop.bins.map((_, binType) => priceOf(shop, binType));
    this.gradeOf = new Int32Array(shop.itemTypes.length).fill(-1);
    for (const [grade, types] of grades.entries()) for (const type of types) this.gradeOf[type] = grade;
  }

  get isMerged(): boolean {
    return this.grades.some(({ length }) => length > 1);
  }

  /** The column of a layout, unless the master has one like it, or the layout has an item that does not lead its grade. */
  newColumn(layout: Layout): (Column & { readonly key: string }) | undefined {
    const entries = [...countTypes(layout.itemTypes)].sort(([a], [b]) => a - b);
    const key = `${layout.binType};${entries}`;
    const isPlain = entries.length > 0 && entries.every(([type]) => this.grades[this.gradeOf[type]]?.[0] === type);
    if (!isPlain || this.columns.has(key)) return undefined;
    const [grades, counts] = [entries.map(([type]) => this.gradeOf[type]), entries.map(([, count]) => count)];
    return { key, layout: { ...layout, copies: 1 }, group: groupOfLayout(this.shop, layout), grades, counts };
  }

  add(layout: Layout): void {
    const column = this.newColumn(layout);
    if (column) this.columns.set(column.key, column);
  }

  /** The rows for a demand, with the bins that a ledger has left. */
  private frame(demand: Demand, { supplies, allowances }: Ledger): Frame {
    const { grades, shop } = this;
    const demands = Float64Array.from(grades, (types) => types.reduce((sum, type) => sum + demand[type], 0));
    const handsDown = grades.map(
      ([type], at) => at + 1 < grades.length && holds(shop.itemTypes[type], shop.itemTypes[grades[at + 1][0]]),
    );
    // A place counts only if there is an item for it, of its own grade or one that it can be handed down to.
    const useful = demands.slice();
    for (let at = grades.length - 2; at >= 0; at--) if (handsDown[at]) useful[at] += useful[at + 1];
    const limits: number[] = [];
    const rowIf = (isNeeded: boolean, limit: number): number => (isNeeded ? limits.push(limit) - 1 : -1);
    const gradeRows = Array.from(demands, (count, at) => rowIf(useful[at] > 0, -count));
    const [binRows, groupRows] = [supplies, allowances].map((each) =>
      Array.from(each, (left) => rowIf(left < Infinity, Math.max(left, 0))),
    );
    const others = gradeRows.flatMap((row, at) => [
      ...(demands[at] > 0 ? [{ cost: fine, places: [row], values: [-1] }] : []),
      ...(handsDown[at] && gradeRows[at + 1] >= 0
        ? [{ cost: 0, places: [row, gradeRows[at + 1]], values: [1, -1] }]
        : []),
    ]);
    const entriesOf = ({ layout, group, grades: own, counts }: Column): Sparse => {
      const entries = [
        ...own.map((grade, at) => [gradeRows[grade], -Math.min(counts[at], useful[grade])]),
        [binRows[layout.binType], 1],
        [groupRows[group], 1],
      ].filter(([row]) => row >= 0);
      return { places: entries.map(([row]) => row), values: entries.map(([, value]) => value) };
    };
    return {
      demands,
      size: working.least + working.perRow * limits.length,
      programOf: (columns) => ({
        costs: [...columns.map(({ layout }) => this.prices[layout.binType]), ...others.map(({ cost }) => cost)],
        columns: [...columns.map(entriesOf), ...others],
        limits,
      }),
      pricing: (duals) => {
        const prices = Float64Array.from(gradeRows, (row) => Math.max(duals[row] ?? 0, 0));
        const hurdle: Optimum["hurdle"] = (binType, group) =>
          this.prices[binType] + (duals[binRows[binType]] ?? 0) + (duals[groupRows[group]] ?? 0);
        const reducedCost = ({ layout, group, grades: own, counts }: Column): number =>
          own.reduce(
            (rest, grade, at) => rest - Math.min(counts[at], useful[grade]) * prices[grade],
            hurdle(layout.binType, group),
          );
        return { prices, hurdle, reducedCost };
      },
    };
  }

  /** The columns that promise most at the prices of an optimum, the first of them those that it uses. */
  private promising(last: Optimum | undefined, most: number, below: number = Infinity): Column[] {
    const all = [...this.columns.values()];
    if (!last) return all.slice(0, most);
    const used = new Set(last.uses.map(({ column }) => column));
    const rated = all.flatMap((column) => (used.has(column) ? [] : { column, cost: last.reducedCost(column) }));
    const others = rated.filter(({ cost }) => cost < below).sort((a, b) => a.cost - b.cost);
    return [...used, ...others.slice(0, most).map(({ column }) => column)];
  }

  /**
   * The least cost of a demand, if bins could be used in part. It is found by sifting: each program has only the columns
   * that promise most, at first by an optimum `near` this one. Returns nothing if the backend fails.
   */
  relax(demand: Demand, ledger: Ledger, near: Optimum | undefined): Optimum | undefined {
    const { demands, size, programOf, pricing } = this.frame(demand, ledger);
    for (let sifting = 0, most = size, last = near; sifting < mostSiftings; sifting++) {
      const columns = this.promising(last, most);
      const program = programOf(columns);
      const solved = solveLinear(this.lp, program);
      // A backend for small programs may manage with fewer columns.
      if (!solved && most <= working.least / 2) return undefined;
      if (!solved) most = Math.floor(most / 3);
      if (!solved) continue;
      const { x } = solved;
      const uses = columns.flatMap((column, j) => (x[j] > tiny ? { column, times: x[j] } : []));
      const cost = program.costs.reduce((sum, each, j) => sum + each * x[j], 0);
      last = { cost, uses, demands, ...pricing(solved.prices) };
      if (sifting === mostSiftings - 1 || this.promising(last, 1, -tiny).length === uses.length) return last;
    }
    return undefined;
  }

  /** Drops the columns that promise least, if there are many. */
  prune(optimum: Optimum): void {
    const most = kept.all + 10 * this.grades.length;
    if (this.columns.size < 1.5 * most) return;
    const worthKeeping = new Set(this.promising(optimum, most));
    for (const [key, column] of this.columns) if (!worthKeeping.has(column)) this.columns.delete(key);
  }

  /** Whole numbers of the layouts that promise most, which meet a demand, if the backend can seek those and finds any. */
  chooseWhole(demand: Demand, ledger: Ledger, optimum: Optimum, seconds: number | undefined): Use[] | undefined {
    const columns = this.promising(optimum, kept.whole + 2 * this.grades.length);
    const x = solveWhole(this.lp, this.frame(demand, ledger).programOf(columns), seconds, wholeNodes);
    return x && columns.flatMap((column, j) => (x[j] > 0.5 ? { column, times: Math.round(x[j]) } : []));
  }
}

interface Frame extends Pick<Optimum, "demands"> {
  /** How many columns a program should have. */
  readonly size: number;
  programOf(columns: readonly Column[]): Program;
  pricing(duals: Float64Array): Pick<Optimum, "prices" | "hurdle" | "reducedCost">;
}
