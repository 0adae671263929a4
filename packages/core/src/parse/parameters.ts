import type { ContainerParameters, ContainerPlugin, ParameterSpec } from "../plugins/container.js";
import type { Problem } from "../problem/problem.js";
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

/** The problem's container parameters, checked against the plugin's specs and with defaults filled in. */
export function containerParameters(
  plugin: ContainerPlugin,
  problem: Pick<Problem, "container" | "dimension">,
): ContainerParameters {
  const { drawn, name } = plugin;
  if (drawn) {
    if (problem.dimension !== drawn.dimension)
      refuse("dimension", `${drawn.dimension} for the ${name}`, problem.dimension);
    return drawn.read(problem.container);
  }
  check(onlyKeys(["type", ...plugin.parameters.map((spec) => spec.name)]), problem.container, "container");
  return Object.fromEntries(
    plugin.parameters.map((spec) => [spec.name, readParameter(spec, problem.container[spec.name], problem.dimension)]),
  );
}
