import type { Random } from "../numbers/random.js";
import type { Rational } from "../numbers/rational.js";
import type { ContainerSpec } from "../problem/problem.js";

/** Describes one parameter of a container, for validation, scaling, help text and forms. */
export interface ParameterSpec {
  readonly name: string;
  readonly description: string;
  /** A `length` scales with the problem. A `ratio` does not, nor does an `integer`. */
  readonly kind: "length" | "ratio" | "integer";
  /** A list with one value for every axis (n), or for every axis but the last (n − 1). A single number if absent. */
  readonly list?: "n" | "n-1";
  /** Values must be positive unless this is set. */
  readonly allowZero?: boolean;
  /** The parameter is required if this is absent. */
  readonly default?: number;
  /** A sensible value for spheres of radius about 1. */
  readonly example: number;
  /** The first solution format lacks this parameter, so a value other than the default is answered in the second. */
  readonly needsFormat2?: boolean;
}

/** Parameter values by name. */
export type ContainerParameters<Value = number> = Readonly<Record<string, Value | readonly Value[]>>;

/** The first `count` entries of each array are in use. Vectors lie one after another, n numbers each. */
export interface WallBatch {
  count: number;
  size: number;
  readonly centers: Float64Array;
  /** How far each centre must stay from the wall: radius plus clearance. */
  readonly reach: Float64Array;
  /** Out: the signed distance from the centre to the wall, positive inside, less the reach. */
  readonly phi: Float64Array;
  /** Out: ∂phi/∂center. Write every entry, zeros too. */
  readonly gradient: Float64Array;
  /** Out: ∂phi/∂size. */
  readonly sizeGradient: Float64Array;
}

export interface Wall {
  readonly name: string;
  /** Which of the problem's clearances applies. */
  readonly clearance: "wall" | "lid";
  /** Whether phi is an affine function of centre and size. */
  readonly flat: boolean;
  /**
   * Set if another wall already keeps spheres inside, and this one only gives a sphere's further contact with the same
   * boundary. It then looks no further than twice the reach, and need not be a distance.
   */
  readonly isSecondary?: boolean;
  /**
   * Fills in the batch's outputs, without allocating.
   *
   * Where two parts of a wall are equally near (on the axis of a bowl), distance has a ridge. For a sphere that crosses
   * such a wall, phi may be lowered to round the ridge off. It stays exact where it is positive and where reach is 0.
   *
   * The walls of a drawn container look no further than twice a positive reach: beyond that, phi equals the reach and
   * its gradient is zero. With a reach of 0 they are exact at any distance, and slower.
   */
  evaluate(batch: WallBatch): void;
}

/** A width that does not grow with size. A sphere that fills it has all these coordinates equal to `middle`. */
export interface Channel {
  readonly axes: readonly number[];
  readonly middle: number;
  readonly halfWidth: number;
}

/** How far one sphere's centre must stay from the walls and from the lid. */
export interface Reach {
  readonly wall: number;
  readonly lid: number;
}

/** A closed surface of flat facets: edges in 2D, triangles in 3D. The region is its inside, by the even-odd rule. */
export interface Boundary {
  /** n coordinates for each vertex, at size 1. */
  readonly vertices: ArrayLike<number>;
  /** n vertex numbers for each facet. */
  readonly facets: ArrayLike<number>;
}

/**
 * A shape with its parameters and dimension fixed. A greater size must give a region that holds the smaller one, unless
 * the shape has a `boundary` or `scalesAsWhole`.
 */
export interface Container {
  readonly dimension: number;
  readonly walls: readonly Wall[];
  readonly channels?: readonly Channel[];
  /** Half of a width that does not grow with size and is no channel, as in a ring. Every reach must be less. */
  readonly halfWidth?: number;
  /**
   * Only for a drawn container, whose size is a scale factor about the origin. It need not hold its smaller self, so
   * scale the centres with the size. Edges have the region on their left; triangles turn anticlockwise from outside.
   */
  readonly boundary?: Boundary;
  /** Like a `boundary`, it says that the size is a scale factor about the origin, and that centres must scale with it. */
  readonly scalesAsWhole?: boolean;
  /** For a shape that scales as a whole: it holds its smaller self all the same. */
  readonly isStarShaped?: boolean;
  volume(size: number): number;
  /** A box around the region. Its middle must lie inside the region, unless there is a `sample`. */
  bounds(size: number): { readonly low: readonly number[]; readonly high: readonly number[] };
  /** Writes a random point of the region, about uniform, to the first n entries of `out`. */
  sample?(size: number, random: Random, out: Float64Array): void;
  /** A size below which this sphere cannot fit. */
  leastSize?(sphere: Reach): number;
  /** A size below which these two cannot fit with their centres `apart` or more from each other. */
  leastSizeForPair?(first: Reach, second: Reach, apart: number): number;
}

/** The region `constant + Σ (linear_i·x_i − square_i·x_i²) ≥ 0`: a half-space when `square` is absent. */
export interface ExactWall {
  readonly name: string;
  readonly clearance: "wall" | "lid";
  readonly constant: Rational;
  readonly linear: readonly Rational[];
  readonly square?: readonly Rational[];
}

/** What a container has in place of `parameters` if its shape is drawn. Its size is 1 unless the problem says otherwise. */
export interface DrawnShape {
  readonly dimension: number;
  /** A small shape with every key that the container has, for spheres of radius about 1. */
  readonly example: ContainerSpec;
  /** Checks the container of a problem and gives the parameters for `create`. Throws an `InputError` for a bad shape. */
  read(container: ContainerSpec): ContainerParameters;
  /**
   * Every facet of a valid container with its vertices as they are written, for exact verification. `pathOf` says where
   * a vertex stands in the container, such as `holes.0.3`.
   */
  written(container: ContainerSpec): Boundary & { pathOf(vertex: number): string };
}

/** What a container has if its region is the points x at which a formula holds of x / size. `defineContainer` sets it. */
export interface FormulaShape {
  /** The text, which may name the plugin's parameters. Without one, a problem's container gives it as `inside`. */
  readonly inside?: string;
}

export interface ContainerPlugin {
  readonly kind: "container";
  /** The `type` in a problem file. */
  readonly name: string;
  /** Other spellings of the name. A solution never records one. */
  readonly aliases?: readonly string[];
  readonly summary: string;
  /** What the size is, such as "height" or "radius". */
  readonly sizeName: string;
  /** The size at which it is taken unless a size is given or sought. A drawn container has 1. */
  readonly defaultSize?: number;
  readonly parameters: readonly ParameterSpec[];
  /** The only dimension in which it exists. A problem that is read then need not state one. */
  readonly dimension?: number;
  readonly drawn?: DrawnShape;
  /** Spheres are verified against the formula by interval arithmetic, and not against the walls. */
  readonly byFormula?: FormulaShape;
  /** Set it if its containers have `scalesAsWhole`. */
  readonly scalesAsWhole?: boolean;
  /** Gets parameters that match their specs. Throws an `InputError` for a combination that makes no shape. */
  create(parameters: ContainerParameters, dimension: number): Container;
  /**
   * The walls in exact arithmetic. Without them, containment is verified in floating point. A drawn container's facets
   * are verified besides these, so its list may be empty.
   */
  exactWalls?(parameters: ContainerParameters<Rational>, dimension: number, size: Rational): readonly ExactWall[];
  /**
   * Only for a size that is not a length. Gives parameters for which the size is a length in multiples of `unit`, and
   * the factor that turns that size back into the user's. With an `origin`, the shape has also been moved: its point x at
   * the user's size s is the user's point `x·unit + s·origin`.
   */
  rescale?(
    parameters: ContainerParameters,
    unit: number,
    dimension?: number,
  ): { readonly parameters: ContainerParameters; readonly sizeUnit: number; readonly origin?: readonly number[] };
}

export const defaultSizeOf = ({ defaultSize, drawn }: ContainerPlugin): number | undefined =>
  defaultSize ?? (drawn && 1);

export const dimensionFixedBy = ({ dimension, drawn }: ContainerPlugin): number | undefined =>
  drawn?.dimension ?? dimension;

/** Whether a larger one holds the centres stretched with it, and need not hold them where they are. */
export const scalesAsWhole = (shape: Container | ContainerPlugin): boolean =>
  Boolean(shape.scalesAsWhole || ("walls" in shape ? shape.boundary : shape.drawn));

/** Whether a problem's container gives the formula, as `inside`. */
export const takesFormula = ({ byFormula }: ContainerPlugin): boolean =>
  byFormula !== undefined && byFormula.inside === undefined;

/** The plugin of a problem's container, or one for each row of its stock. */
export type Containers = ContainerPlugin | readonly ContainerPlugin[];
