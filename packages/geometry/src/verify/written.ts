import type { AnyArrangement, ContainerParameters, ContainerPlugin, Literals, Plan, Sphere } from "@phipack/core";
import { containerParameters, Rational } from "@phipack/core";
import { asPlaced, sphereOf, takesFormula } from "@phipack/core/internal";
import { centersOf } from "./bins.js";

/** The most coordinates that are kept as fractions. In a lattice, each centre is asked for once for each contact. */
const mostKept = 100_000;

/** The numbers of an arrangement as the decimals that its file holds. */
export class Written<Placed extends Plan = AnyArrangement> {
  readonly spheres: readonly Sphere[];
  /** If its spheres are scaled, its problem has their radii. */
  readonly arrangement: Placed;
  /** The nearest doubles. */
  readonly centers: Float64Array;
  private readonly literals: Literals | undefined;
  private readonly recent = new Map<number, readonly Rational[]>();
  /** By row, the radius of scaled spheres. Where they differ in digits that a double loses, it is the greatest. */
  private readonly scaledRadii: Rational[] = [];

  /** Sphere i is of row `rows[i]`. */
  constructor(given: Placed, rows: readonly number[], literals?: Literals) {
    const arrangement = asPlaced(given);
    this.arrangement = arrangement;
    this.literals = literals;
    this.centers = centersOf(arrangement);
    const ofRow: Sphere[] = [];
    this.spheres = rows.map((row) => {
      ofRow[row] ??= sphereOf(arrangement.problem, row);
      return ofRow[row];
    });
    if (arrangement === given || !literals?.size) return;
    for (const [i, { radius }] of arrangement.spheres.entries()) {
      const own = this.read(radius, "spheres", i, "radius");
      if (own.compare(this.scaledRadii[rows[i]] ?? own) >= 0) this.scaledRadii[rows[i]] = own;
    }
  }

  /** A literal only adds digits to the number at its path. One that rounds to another number is not that number's. */
  read(value: number, ...path: (string | number)[]): Rational {
    const literal = this.literals?.size ? this.literals.get(path.join(".")) : undefined;
    return Rational.of(literal !== undefined && Number(literal) === value ? literal : value);
  }

  size(this: Written): Rational {
    return this.read(this.arrangement.size, "size");
  }

  coordinate(i: number, axis: number): Rational {
    return this.read(this.arrangement.spheres[i].center[axis], "spheres", i, "center", axis);
  }

  /** Whether two centres are known to have the same decimal on an axis, as most in a lattice do on most axes. */
  agreeAlong(i: number, j: number, axis: number): boolean {
    const { spheres } = this.arrangement;
    return !this.literals?.size && spheres[i].center[axis] === spheres[j].center[axis];
  }

  center(i: number): readonly Rational[] {
    const known = this.recent.get(i);
    if (known) return known;
    const center = this.arrangement.spheres[i].center.map((_, axis) => this.coordinate(i, axis));
    if (this.recent.size * center.length > mostKept) this.recent.clear();
    this.recent.set(i, center);
    return center;
  }

  radius(i: number): Rational {
    const { group } = this.spheres[i];
    if (this.scaledRadii[group]) return this.scaledRadii[group];
    const { radius, diameter } = this.arrangement.problem.spheres[group];
    if (radius !== undefined) return this.read(radius, "problem.spheres", group, "radius");
    return this.read(diameter as number, "problem.spheres", group, "diameter").over(new Rational(2n));
  }

  /** The radius of a ring's hole. */
  hole(i: number): Rational | undefined {
    const { group } = this.spheres[i];
    const { innerDiameter } = this.arrangement.problem.spheres[group];
    if (innerDiameter === undefined) return undefined;
    return this.read(innerDiameter, "problem.spheres", group, "innerDiameter").over(new Rational(2n));
  }

  clearance(kind: "pair" | "wall" | "lid"): Rational {
    return this.read(this.arrangement.problem.clearance?.[kind] ?? 0, "problem.clearance", kind);
  }

  /** The gap in one entry of `clearance.pairs` or `clearance.classes`. */
  listedClearance(list: "pairs" | "classes", entry: number): Rational {
    return this.read(this.arrangement.problem.clearance?.[list]?.[entry][2] ?? 0, "problem.clearance", list, entry, 2);
  }

  reach(i: number, kind: "wall" | "lid"): Rational {
    const { group } = this.spheres[i];
    const own = kind === "wall" ? this.arrangement.problem.spheres[group].wallClearance : undefined;
    const gap = own === undefined ? this.clearance(kind) : this.read(own, "problem.spheres", group, "wallClearance");
    return this.radius(i).plus(gap);
  }

  parameters(this: Written, plugin: ContainerPlugin): ContainerParameters<Rational> {
    if (plugin.drawn || takesFormula(plugin)) return {};
    return Object.fromEntries(
      Object.entries(containerParameters(plugin, this.arrangement.problem)).map(([name, value]) => [
        name,
        typeof value === "number"
          ? this.read(value, "problem.container", name)
          : value.map((one, at) => this.read(one, "problem.container", name, at)),
      ]),
    );
  }
}
