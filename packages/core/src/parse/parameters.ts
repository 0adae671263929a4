import type { ContainerParameters, ContainerPlugin, ParameterSpec } from "../plugins/container.js";
import type { Problem } from "../problem/problem.js";
import { readInteger, readLength, readObject, refuse } from "./fields.js";

function readParameter(spec: ParameterSpec, value: unknown, dimension: number): number | number[] {
  const field = `container.${spec.name}`;
  const readOne = (one: unknown, where: string): number =>
    spec.kind === "integer" ? readInteger(one, where, spec.allowZero ? 0 : 1) : readLength(one, where, spec.allowZero);
  if (!spec.list) return readOne(value === undefined ? spec.default : value, field);

  const length = spec.list === "n" ? dimension : dimension - 1;
  const list = value === undefined && spec.default !== undefined ? new Array(length).fill(spec.default) : value;
  if (!Array.isArray(list) || list.length !== length) {
    refuse(field, `a list of ${length} number${length === 1 ? "" : "s"} in ${dimension} dimensions`, list);
  }
  return list.map((one, at) => readOne(one, `${field}[${at}]`));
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
  const given = readObject(problem.container, "container", ["type", ...plugin.parameters.map((spec) => spec.name)]);
  return Object.fromEntries(
    plugin.parameters.map((spec) => [spec.name, readParameter(spec, given[spec.name], problem.dimension)]),
  );
}
