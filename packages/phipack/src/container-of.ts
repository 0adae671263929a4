import { type ContainerPlugin, findContainers, type Plan, type Plugin, parseOrder } from "@phipack/core";
import { builtinContainers } from "./containers.js";

export interface PluginOptions {
  /** Needed when the container is not a built-in one. */
  readonly plugins?: readonly Plugin[];
}

/** Checks the plan's problem, and finds its containers among the built-ins and the caller's plugins. */
export function containersOf({ problem }: Plan, { plugins = [] }: PluginOptions): ContainerPlugin[] {
  return findContainers(parseOrder(problem), [...builtinContainers, ...plugins]);
}
