// What the readers must know of a container, with its plugin or without.

import type { ContainerPlugin, Plugin } from "@phipack/core";
import { defaultSizeOf, dimensionFixedBy, isRecord, lookUpPlugin, takesFormula } from "@phipack/core/internal";
import { dimensionOfFormula } from "@phipack/geometry/internal";

/** A container's type in lower case. The container may be anything, as it has not been checked yet. */
export const typeOf = (container: unknown): string => (isRecord(container) ? String(container.type).toLowerCase() : "");

export function pluginOf(container: unknown, plugins: readonly Plugin[] = []): ContainerPlugin | undefined {
  return isRecord(container) ? lookUpPlugin(plugins, "container", String(container.type)) : undefined;
}

/** Whether it is taken as it is drawn or measured, with a size of 1, unless the problem states another. */
export function isAtScale(container: unknown, plugins: readonly Plugin[] | undefined): boolean {
  const plugin = pluginOf(container, plugins);
  return plugin
    ? defaultSizeOf(plugin) !== undefined
    : /^(outline|mesh|rectangle|cuboid|formula)$/.test(typeOf(container));
}

/** The sides of a rectangle or a cuboid, whose number is the dimension. */
export function rectangleSides(container: unknown, plugins?: readonly Plugin[]): readonly unknown[] | undefined {
  const sides = /^(rectangle|cuboid)$/.test(typeOf(container)) && (container as Record<string, unknown>).sides;
  return Array.isArray(sides) && isAtScale(container, plugins) ? sides : undefined;
}

/** The dimension of a plugin that has only one, or the number of the last coordinate that a formula names. */
export function impliedDimension(container: unknown, plugins?: readonly Plugin[]): number | undefined {
  const plugin = pluginOf(container, plugins);
  if (!plugin || !takesFormula(plugin)) return plugin && dimensionFixedBy(plugin);
  return dimensionOfFormula(String((container as Record<string, unknown>).inside));
}
