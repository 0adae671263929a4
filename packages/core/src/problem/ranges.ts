// A container's parameter, or an entry of one that is a list, may be left free within a range.
import { limits } from "../limits.js";
import type { AnyProblem, ContainerSpec } from "./problem.js";

/** Either end may be left out. */
export interface Range {
  readonly min?: number;
  readonly max?: number;
}

/** A problem whose container has ranges. Its volume is minimised, and the solution's problem has the values reached. */
export interface RangedProblem extends Omit<AnyProblem, "container"> {
  readonly container: {
    readonly type: string;
    readonly [parameter: string]: string | number | Range | readonly (number | Range)[];
  };
}

export interface FreeParameter {
  readonly name: string;
  /** Its place, if the parameter is a list. */
  readonly at: number | undefined;
  /** Such as `container.base[1]`. */
  readonly field: string;
  readonly range: Range;
}

/** Any other object is a mistake of another kind, such as a point of an outline that is written with x and y. */
export const isRange = (value: unknown): value is Range =>
  typeof value === "object" &&
  value !== null &&
  !Array.isArray(value) &&
  ("min" in value || "max" in value || Object.keys(value).length === 0);

/** The container need not have been checked. */
export function freeParameters(container: ContainerSpec | undefined): FreeParameter[] {
  return Object.entries(container ?? {}).flatMap(([name, value]): FreeParameter[] => {
    const field = `container.${name}`;
    if (!Array.isArray(value)) return isRange(value) ? [{ name, at: undefined, field, range: value }] : [];
    if (value.length > limits.dimension) return [];
    return value.flatMap((range, at) => (isRange(range) ? { name, at, field: `${field}[${at}]`, range } : []));
  });
}

/** The problem with a value for each of its free parameters, in their order. */
export function withValues(problem: AnyProblem, values: readonly number[] | undefined): AnyProblem {
  if (!values) return problem;
  const container = { ...problem.container };
  for (const [j, { name, at }] of freeParameters(problem.container).entries())
    container[name] = at === undefined ? values[j] : (container[name] as number[]).with(at, values[j]);
  return { ...problem, container };
}
