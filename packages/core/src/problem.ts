/** A container's type and its parameters, such as `{ type: "paraboloid", p: 2 }`. */
export interface ContainerSpec {
  readonly type: string;
  readonly [parameter: string]: string | number | readonly number[];
}

/** Least gaps between surfaces. Each defaults to 0. */
export interface Clearance {
  readonly pair?: number;
  /** Does not apply to the lid. */
  readonly wall?: number;
  readonly lid?: number;
  /** `[i, j, gap]` overrides `pair` for spheres i and j. */
  readonly pairs?: readonly (readonly [number, number, number])[];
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

/** One sphere of a problem. */
export interface Sphere {
  readonly radius: number;
  readonly wallClearance: number;
  readonly label: string | undefined;
  /** Its row in `problem.spheres`. */
  readonly group: number;
}

/** The spheres of a valid problem, one entry each. */
export function expandSpheres(problem: Problem): Sphere[] {
  return problem.spheres.flatMap((row, group) =>
    new Array<Sphere>(row.count ?? 1).fill({
      radius: row.radius ?? (row.diameter as number) / 2,
      wallClearance: row.wallClearance ?? problem.clearance?.wall ?? 0,
      label: row.label,
      group,
    }),
  );
}
