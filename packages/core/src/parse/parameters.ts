import { fault } from "../errors.js";
import {
  type ContainerParameters,
  type ContainerPlugin,
  dimensionFixedBy,
  type ParameterSpec,
  takesFormula,
} from "../plugins/container.js";
import type { ContainerSpec, Problem } from "../problem/problem.js";
import { freeParameters } from "../problem/ranges.js";
import { plural } from "../summary/numbers.js";
import { check, gap, length, list, onlyKeys, refuse, whole } from "./rules.js";

function readParameter(spec: ParameterSpec, given: unknown, dimension: number): number | number[] {
  const number = spec.kind === "integer" ? whole(spec.allowZero ? 0 : 1) : spec.allowZero ? gap : length;
  const count = spec.list === "n" ? dimension : dimension - 1;
  const fallback = spec.list && spec.default !== undefined ? new Array(count).fill(spec.default) : spec.default;
  const value = given === undefined ? fallback : given;
  const wanted = `a list of ${plural(count, "number")} in ${dimension} dimensions`;
  check(spec.list ? list(number, wanted, count, count) : number, value, `container.${spec.name}`);
  // Adding 0 turns -0 into 0.
  return spec.list ? (value as number[]).map((one) => one + 0) : (value as number) + 0;
}

/** Like a drawn container's lists, the text passes among the parameters, and only its own plugin reads it. */
function readFormula(container: ContainerSpec): ContainerParameters {
  check(onlyKeys(["type", "inside"]), container, "container");
  const { inside } = container;
  if (typeof inside !== "string") refuse("container.inside", 'a formula, such as "x^2 + y^2 <= 1"', inside);
  return { inside } as unknown as ContainerParameters;
}

/** The problem's container parameters, checked against the plugin's specs and with defaults filled in. */
export function containerParameters(
  plugin: ContainerPlugin,
  problem: Pick<Problem, "container" | "dimension">,
): ContainerParameters {
  const dimension = dimensionFixedBy(plugin) ?? problem.dimension;
  if (problem.dimension !== dimension) refuse("dimension", `${dimension} for the ${plugin.name}`, problem.dimension);
  if (plugin.drawn) return plugin.drawn.read(problem.container);
  if (takesFormula(plugin)) return readFormula(problem.container);
  check(onlyKeys(["type", ...plugin.parameters.map((spec) => spec.name)]), problem.container, "container");
  const [free] = freeParameters(problem.container);
  if (free) throw fault("bad-value", `${free.field} must be one number here, not a range.`, free.field);
  return Object.fromEntries(
    plugin.parameters.map((spec) => [spec.name, readParameter(spec, problem.container[spec.name], problem.dimension)]),
  );
}
