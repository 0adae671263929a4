import type { Clearance, Tag } from "./problem.js";

/** The clearance between spheres by their classes. `clearance.pairs` is not among these. */
export class ClassGaps {
  /** For each class that is named, its entry of `clearance.classes` with each other class. */
  private readonly entries = new Map<Tag | undefined, Map<Tag | undefined, number>>();
  private readonly classes: NonNullable<Clearance["classes"]>;
  private readonly pair: number;

  constructor({ pair = 0, classes = [] }: Clearance = {}) {
    this.pair = pair;
    this.classes = classes;
    for (const [entry, [a, b]] of classes.entries()) {
      this.entries.set(a, (this.entries.get(a) ?? new Map()).set(b, entry));
      this.entries.set(b, (this.entries.get(b) ?? new Map()).set(a, entry));
    }
  }

  /** Whether any entry names this class. */
  names(own: Tag | undefined): boolean {
    return this.entries.has(own);
  }

  /** The class if an entry names it. All the others have the same clearances, and so are one with no name. */
  distinct(own: Tag | undefined): Tag | undefined {
    return this.names(own) ? own : undefined;
  }

  /** The place in `clearance.classes` of the entry for two classes, if they have one. */
  entryFor(a: Tag | undefined, b: Tag | undefined): number | undefined {
    return this.entries.get(a)?.get(b);
  }

  between(a: Tag | undefined, b: Tag | undefined): number {
    const entry = this.entryFor(a, b);
    return entry === undefined ? this.pair : this.classes[entry][2];
  }

  /** The widest clearance that a sphere of this class may need. */
  widest(own: Tag | undefined): number {
    return Math.max(this.pair, ...Array.from(this.entries.get(own)?.values() ?? [], (entry) => this.classes[entry][2]));
  }
}
