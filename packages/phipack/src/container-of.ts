import { type AnyArrangement, type ContainerPlugin, findPlugin, type Plugin, parseProblem } from "@phipack/core";
import { builtins } from "./builtins.js";

export interface PluginOptions {
  /** Needed when the container is not a built-in one. */
  readonly plugins?: readonly Plugin[];
}

/** Checks the arrangement's problem, and finds its container among the built-ins and the caller's plugins. */
export function containerOf({ problem }: AnyArrangement, { plugins = [] }: PluginOptions): ContainerPlugin {
  return findPlugin([...builtins, ...plugins], "container", parseProblem(problem).container.type);
}
