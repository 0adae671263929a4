// The master problem of cutting stock (Gilmore and Gomory), over the layouts found so far:
//
//   minimise Σ_j cost_j · x_j   such that   Σ_j gives_gj · x_j = demand_g for each grade g,   x ≥ 0
//
// x_j is the number of bins with layout j. Columns of no cost leave a place empty, or hand it down to the next grade.
import type { Layout } from "@phipack/core/internal";
import type { MergedType } from "@phipack/geometry/internal";
import { addTo, type Demand, isMet, repeat } from "./demand.js";
import { createRefiller, holds } from "./grades.js";
import { type Column, type Optimum, simplex } from "./simplex.js";

export class Master {
  /** Those of no cost have no layout. */
  readonly columns: (Column & { readonly layout?: Layout })[] = [];
  private readonly itemTypes: readonly MergedType[];
  private readonly grades: readonly number[];
  private readonly gradeOf: Int32Array;

  /** `singles` has a layout for each grade, of its first item type alone. */
  constructor(itemTypes: readonly MergedType[], grades: readonly number[], singles: readonly Layout[]) {
    this.itemTypes = itemTypes;
    this.grades = grades;
    this.gradeOf = new Int32Array(itemTypes.length);
    for (const [grade, first] of grades.entries()) this.gradeOf.fill(grade, first, grades[grade + 1]);
    for (const layout of singles) this.add(layout);
    for (const [grade, first] of grades.entries()) {
      const unused = new Float64Array(grades.length).fill(-1, grade, grade + 1);
      this.columns.push({ cost: 0, gives: unused });
      const next = itemTypes[grades[grade + 1]];
      if (next && holds(itemTypes[first], next)) this.columns.push({ cost: 0, gives: unused.with(grade + 1, 1) });
    }
  }

  add(layout: Layout): void {
    const gives = new Float64Array(this.grades.length);
    for (const type of layout.itemTypes) gives[this.gradeOf[type]]++;
    this.columns.push({ cost: 1, gives, layout });
  }

  byGrade(demand: Demand): Float64Array {
    const demands = new Float64Array(this.grades.length);
    for (const [type, count] of demand.entries()) demands[this.gradeOf[type]] += count;
    return demands;
  }

  /** The fewest bins for a demand, if they could be used in part. A layout counts only for what the demand can use. */
  relax(demand: Demand): Optimum {
    const demands = this.byGrade(demand);
    const upTo = demands.map((_, grade) => demands.subarray(grade).reduce((sum, count) => sum + count, 0));
    const useful = ({ cost, gives }: Column): Column => ({
      cost,
      gives: gives.map((count, grade) => Math.min(count, Math.max(1, upTo[grade]))),
    });
    return simplex(this.columns.map(useful), demands);
  }

  /** Meets the demand in whole bins. It takes those that the relaxation uses whole, or else its most used, and repeats. */
  round(demand: Demand): Layout[] {
    const refill = createRefiller(this.itemTypes, demand);
    const layouts: Layout[] = [];
    const use = (layout: Layout, times: number): void => {
      for (let left = times; left > 0; ) {
        const own = refill(layout);
        if (own.itemTypes.length === 0) return;
        addTo(demand, own, 1);
        layouts.push(repeat(demand, own, left));
        left -= layouts[layouts.length - 1].copies;
      }
    };
    while (!isMet(demand)) {
      const { uses } = this.relax(demand);
      const used = this.columns.flatMap(({ layout }, j) => (layout && uses[j] > 0 ? { layout, times: uses[j] } : []));
      const before = layouts.length;
      for (const { layout, times } of used) use(layout, Math.floor(times + 1e-6));
      for (const { layout } of used.sort((a, b) => b.times - a.times)) if (layouts.length === before) use(layout, 1);
      const first = this.gradeOf[demand.findIndex((count) => count > 0)];
      if (layouts.length === before) use(this.columns[first].layout as Layout, 1);
    }
    return layouts;
  }
}
