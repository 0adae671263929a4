import type { Arrangement, Literals, Problem, Solution } from "@phipack/core";
import { expandSpheres, InputError, parseProblem, solutionFormat } from "@phipack/core";
import { isRecord } from "./json.js";
import { within } from "./messages.js";

/** An arrangement as a file holds it. Verify it with its `literals`, to judge the decimals as written. */
export interface WrittenArrangement {
  readonly arrangement: Arrangement & Partial<Solution>;
  readonly literals?: Literals;
}

const recordTypes = {
  number: ["density", "lowerBound", "seed", "time"],
  string: ["verification", "strategy", "lp", "stopReason", "version"],
};

function demand(holds: boolean, field: string, wanted: string): asserts holds {
  if (!holds) throw new InputError(`${field} must be ${wanted}.`, field);
}

export function isSolution(value: Record<string, unknown>): boolean {
  return "problem" in value || value.format === solutionFormat;
}

/** The problem in a solution file. */
export function problemOf({ format = solutionFormat, problem }: Record<string, unknown>): Problem {
  const known = `"${solutionFormat}", the only one that this version reads`;
  demand(format === solutionFormat, "format", known);
  demand(isRecord(problem), "problem", "an object");
  return within("problem", () => parseProblem(problem));
}

/** Checks that a solution places its own problem's spheres. Whether it is feasible is for `verify` to say. */
export function parseSolution(value: Record<string, unknown>): Arrangement {
  const problem = problemOf(value);
  const { size, spheres } = value;
  const wanted = expandSpheres(problem);
  demand(typeof size === "number" && size > 0 && size < 1e100, "size", "a positive number below 1e100");
  demand(
    Array.isArray(spheres) && spheres.length === wanted.length,
    "spheres",
    `a list of the problem's ${wanted.length}`,
  );
  const isCoordinate = (x: unknown): boolean => typeof x === "number" && Math.abs(x) < 1e100;
  for (const [i, sphere] of spheres.entries()) {
    const field = `spheres[${i}]`;
    demand(isRecord(sphere), field, "an object with a radius and a center");
    const { radius, center, label = "" } = sphere;
    demand(radius === wanted[i].radius, `${field}.radius`, `${wanted[i].radius}, as in the problem`);
    const isPoint = Array.isArray(center) && center.length === problem.dimension && center.every(isCoordinate);
    demand(isPoint, `${field}.center`, `${problem.dimension} numbers, each below 1e100`);
    demand(typeof label === "string", `${field}.label`, "text");
  }
  for (const [type, keys] of Object.entries(recordTypes)) {
    for (const key of keys) demand(value[key] === undefined || typeof value[key] === type, key, `a ${type}`);
  }
  return { ...value, problem, size, spheres };
}
