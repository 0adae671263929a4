import type { AnyProblem, Container, ContainerParameters, ContainerPlugin, Instance } from "@phipack/core";
import { containerParameters } from "@phipack/core";
import { cellFor } from "../space/cell.js";
import { openAxes } from "../space/open-axes.js";

/** The problem's container, in the problem's own units, with no walls across a periodic axis. */
export function createContainer(
  problem: Pick<AnyProblem, "container" | "dimension" | "periodic">,
  plugin: ContainerPlugin,
): Container {
  return openAxes(plugin.create(containerParameters(plugin, problem), problem.dimension), problem).container;
}

function scaleLengths(plugin: ContainerPlugin, given: ContainerParameters, unit: number): ContainerParameters {
  return Object.fromEntries(
    plugin.parameters.map(({ name, kind }) => {
      const value = given[name];
      if (kind !== "length") return [name, value];
      return [name, typeof value === "number" ? value / unit : value.map((length) => length / unit)];
    }),
  );
}

export type ScaledShape = Pick<Instance, "container" | "unit" | "sizeUnit" | "origin" | "cell">;

/** The same in multiples of `unit`, which keeps a volume in many dimensions within the range of a double. */
export function scaleShape(problem: AnyProblem, plugin: ContainerPlugin, unit: number): ScaledShape {
  const given = containerParameters(plugin, problem);
  const { parameters, sizeUnit, origin } = plugin.rescale?.(given, unit, problem.dimension) ?? {
    parameters: scaleLengths(plugin, given, unit),
    sizeUnit: unit,
  };
  const { container, lengths } = openAxes(plugin.create(parameters, problem.dimension), problem);
  return { container, unit, sizeUnit, origin, cell: lengths && cellFor(problem, lengths, unit) };
}
