import * as containers from "@phipack/containers";
import {
  type Arrangement,
  type ContainerSpec,
  createRandom,
  findPlugin,
  type Packing,
  type Problem,
} from "@phipack/core";
import { certify, createInstance, toPacking } from "@phipack/geometry";
import { highs } from "@phipack/lp-highs";
import { fdm } from "../src/index.js";

export function problemOf(dimension: number, container: ContainerSpec, radii: number[], rest = {}): Problem {
  return { dimension, container, spheres: radii.map((radius) => ({ radius })), ...rest };
}

export const pluginOf = (problem: Problem) =>
  findPlugin(Object.values(containers), "container", problem.container.type);

/** One start, with its last iterate verified exactly. */
export async function runStart(
  problem: Problem,
  { seed = 1, backend = highs, strategy = fdm, initial = undefined as Arrangement | undefined, context = {} } = {},
) {
  const plugin = pluginOf(problem);
  const instance = createInstance(problem, plugin);
  const lp = await backend.open();
  try {
    const given = { random: createRandom(seed), lp, initial: initial && toPacking(instance, initial), ...context };
    const iterates = [...strategy.run(instance, given)].filter((packing) => packing !== undefined);
    const verified = (packing: Packing) => certify(problem, plugin, instance, packing);
    const result = verified(iterates[iterates.length - 1]);
    if (!result) throw new Error("The last iterate is not feasible.");
    return { result, size: result.size, iterates, verified };
  } finally {
    lp.dispose();
  }
}
