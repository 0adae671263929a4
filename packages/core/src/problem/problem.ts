import { ballVolume } from "../numbers/ball-volume.js";
import { pow } from "../numbers/pow.js";

export type GoalName = "smallest" | "fit" | "fill" | "fewest" | "cheapest" | "largest";

/** The name of a group or a class. */
export type Tag = string | number;

/** A container's type and its parameters, such as `{ type: "paraboloid", p: 2 }`. */
export interface ContainerSpec {
  readonly type: string;
  // biome-ignore lint/suspicious/noExplicitAny: a drawn shape has lists of lists, yet a list must still read as number[].
  readonly [parameter: string]: string | number | readonly any[];
}

/** Least gaps between surfaces. Each defaults to 0. */
export interface Clearance {
  readonly pair?: number;
  /** Does not apply to the lid. */
  readonly wall?: number;
  readonly lid?: number;
  /** `[i, j, gap]` overrides `pair` for spheres i and j. */
  readonly pairs?: readonly (readonly [number, number, number])[];
  /** `[a, b, gap]` overrides `pair` between spheres of the classes a and b, which may be one. `pairs` overrides both. */
  readonly classes?: readonly (readonly [Tag, Tag, number])[];
}

/** `count` equal spheres. Give exactly one of `radius` and `diameter`. */
export interface SphereGroup {
  readonly radius?: number;
  readonly diameter?: number;
  readonly count?: number;
  readonly label?: string;
  /** Overrides `clearance.wall`. */
  readonly wallClearance?: number;
}

/** A problem as a file holds it. Spheres are numbered from 0 in order, after expanding `count`. */
export interface Problem {
  readonly name?: string;
  /** The unit of every length, such as "mm". It is shown and never converted. */
  readonly unit?: string;
  readonly dimension: number;
  readonly container: ContainerSpec;
  readonly clearance?: Clearance;
  readonly spheres: readonly SphereGroup[];
}

/** `random` is disordered and evenly spread. `settled` is disordered and at rest under gravity along −x_n. */
export type Structure = "densest" | "random" | "settled";

/** A row of `spheres`, with the keys that goals add. */
export interface SphereRow extends Omit<SphereGroup, "count"> {
  /** "any" is as many as fit. */
  readonly count?: number | "any";
  /** What one sphere is worth under `fill`. Default: its volume. */
  readonly value?: number;
  /** Under `fill`, the whole row must be placed. */
  readonly required?: boolean;
  /** Pins one sphere here, in every copy of the container. It may cross walls and other pinned spheres. */
  readonly center?: readonly number[];
  /**
   * Rows with the same number are one run, such as a distribution's draws with a count of "any". Under `fill` a row of
   * a run is placed only if all before it are.
   */
  readonly run?: number;
  /** In 2D, makes a ring. Other circles and rings may lie in its hole, and keep their pair clearance from it. */
  readonly innerDiameter?: number;
  /** Of one sphere. */
  readonly mass?: number;
  /** Rows of different groups never share a container. Those with no group are a group too. */
  readonly group?: Tag;
  /** For `clearance.classes`. */
  readonly class?: Tag;
}

/** What one container may hold, wherever its spheres lie. Pinned spheres count towards neither limit. */
export interface LoadLimits {
  /** The most `mass`. */
  readonly maxMass?: number;
  /** The greatest share of its volume, with each sphere counted as solid. */
  readonly maxFill?: number;
}

/** A problem with any goal. Every `Problem` is one. */
export interface AnyProblem extends Omit<Problem, "spheres">, LoadLimits {
  /** Default: `fill` if a count is "any" and there is no density, else `fit` if the size is known, else `smallest`. */
  readonly goal?: GoalName;
  /** The container's size, where it is given. */
  readonly size?: number;
  /** The spheres' share of the container's volume. It sets the size or, with a size, a count of "any". */
  readonly density?: number;
  /** One for each axis. A periodic axis has no wall or lid, and its centres lie in [0, length). */
  readonly periodic?: readonly boolean[];
  /** Default: `densest`, which is whatever serves the goal. */
  readonly structure?: Structure;
  /** The most containers for one group. */
  readonly maxBins?: number;
  /** The unit of every mass, such as "kg". It is only shown. */
  readonly massUnit?: string;
  readonly spheres: readonly SphereRow[];
}

/** Containers on offer. Its limits override the problem's. */
export interface StockRow extends LoadLimits {
  readonly name?: string;
  readonly container: ContainerSpec;
  /** A rectangle or a drawn container has 1 by default. */
  readonly size?: number;
  /** How many there are. Default: "any". */
  readonly count?: number | "any";
  /** Of one. Default: its volume. */
  readonly cost?: number;
  /** It serves only the rows of this group. */
  readonly group?: Tag;
}

/** A problem that may have `stock` in place of `container` and `size`. Every `AnyProblem` is one. */
export interface Order extends Omit<AnyProblem, "container"> {
  readonly container?: ContainerSpec;
  readonly stock?: readonly StockRow[];
}

export const hasOneContainer = (problem: Order): problem is AnyProblem => problem.stock === undefined;

/** A problem that states its goal. */
export interface GoalProblem extends AnyProblem {
  readonly goal: GoalName;
}

/** One sphere of a problem. */
export interface Sphere {
  readonly radius: number;
  readonly wallClearance: number;
  readonly label: string | undefined;
  /** Its row in `problem.spheres`. */
  readonly group: number;
}

export function radiusOf(row: SphereRow): number {
  return row.radius ?? (row.diameter as number) / 2;
}

/** Whether a row offers as many as fit. */
export function isOpen({ count, run }: SphereRow): boolean {
  return count === "any" || run !== undefined;
}

/** How many spheres a problem lists, not counting rows whose count is "any". */
export function countListed({ spheres }: Order): number {
  return spheres.reduce((sum, { count = 1 }) => sum + (count === "any" ? 0 : count), 0);
}

/** What one sphere of a row is worth: its `value`, or else its volume, which for a ring includes its hole. */
export function sphereValue({ spheres, dimension }: Order, row: number): number {
  return spheres[row].value ?? ballVolume(dimension) * pow(radiusOf(spheres[row]), dimension);
}

/** One sphere of a row. */
export function sphereOf(problem: Order, group: number): Sphere {
  const row = problem.spheres[group];
  const wallClearance = row.wallClearance ?? problem.clearance?.wall ?? 0;
  return { radius: radiusOf(row), wallClearance, label: row.label, group };
}

/** The spheres of a valid problem, one entry each. A row whose count is "any" gives none. */
export function expandSpheres(problem: Order): Sphere[] {
  return problem.spheres.flatMap(({ count = 1 }, group) =>
    new Array<Sphere>(count === "any" ? 0 : count).fill(sphereOf(problem, group)),
  );
}
