import type { Kind } from "../stock/catalogue.js";
import type { Load } from "../stock/order.js";
import { type Column, type Cover, cover } from "./cover.js";
import { createRefiller, holds } from "./grades.js";
import { addTo, type Pattern, type Plan, type Pool, repeat } from "./plan.js";

interface Entry extends Column {
  /** Absent for a column that only hands a place down to the next grade, or leaves it empty. */
  readonly load?: Load;
}

/** Every load that has been found, and the best way to combine them. Demands and prices are by grade. */
export class Book {
  readonly entries: Entry[] = [];
  private readonly kinds: readonly Kind[];
  private readonly grades: readonly number[];
  private readonly gradeOf: Int32Array;

  /** `singles` has a load for each grade, of its first kind alone. */
  constructor(kinds: readonly Kind[], grades: readonly number[], singles: readonly Load[]) {
    this.kinds = kinds;
    this.grades = grades;
    this.gradeOf = new Int32Array(kinds.length);
    for (const [grade, first] of grades.entries()) this.gradeOf.fill(grade, first, grades[grade + 1]);
    for (const load of singles) this.add(load);
    for (const [grade, first] of grades.entries()) {
      const unused = new Float64Array(grades.length).fill(-1, grade, grade + 1);
      this.entries.push({ cost: 0, gives: unused });
      const next = kinds[grades[grade + 1]];
      if (next && holds(kinds[first], next)) this.entries.push({ cost: 0, gives: unused.with(grade + 1, 1) });
    }
  }

  add(load: Load): void {
    const gives = new Float64Array(this.grades.length);
    for (const kind of load.kinds) gives[this.gradeOf[kind]]++;
    this.entries.push({ cost: 1, gives, load });
  }

  demandsOf(pool: Pool): Float64Array {
    const demands = new Float64Array(this.grades.length);
    for (const [kind, count] of pool.entries()) demands[this.gradeOf[kind]] += count;
    return demands;
  }

  /** The fewest containers for a pool, if they could be used in part. A load counts only for what the pool can use. */
  cover(pool: Pool): Cover {
    const demands = this.demandsOf(pool);
    const upTo = demands.map((_, grade) => demands.subarray(grade).reduce((sum, count) => sum + count, 0));
    const useful = ({ cost, gives }: Column): Column => ({
      cost,
      gives: gives.map((count, grade) => Math.min(count, Math.max(1, upTo[grade]))),
    });
    return cover(this.entries.map(useful), demands);
  }

  /** Empties the pool into whole containers: those that the cover uses whole or else its most used, again and again. */
  plan(pool: Pool): Plan {
    const refill = createRefiller(this.kinds, pool);
    const plan: Pattern[] = [];
    const use = (load: Load, times: number): void => {
      for (let left = times; left > 0; ) {
        const own = refill(load);
        if (own.kinds.length === 0) return;
        addTo(pool, own, 1);
        plan.push(repeat(pool, own, left));
        left -= plan[plan.length - 1].copies;
      }
    };
    while (pool.some((count) => count > 0)) {
      const { uses } = this.cover(pool);
      const used = this.entries.flatMap(({ load }, at) => (load && uses[at] > 0 ? { load, times: uses[at] } : []));
      const before = plan.length;
      for (const { load, times } of used) use(load, Math.floor(times + 1e-6));
      for (const { load } of used.sort((a, b) => b.times - a.times)) if (plan.length === before) use(load, 1);
      const first = this.gradeOf[pool.findIndex((count) => count > 0)];
      if (plan.length === before) use(this.entries[first].load as Load, 1);
    }
    return plan;
  }
}
