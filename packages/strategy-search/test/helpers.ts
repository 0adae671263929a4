import * as containers from "@phipack/containers";
import { createRandom, findPlugin } from "@phipack/core";
import { certify, createInstance } from "@phipack/geometry";
import { search } from "../src/index.js";

export const mixed = (count, scale = 1) =>
  Array.from({ length: count }, (_, i) => ({ radius: scale * (0.5 + i / count) }));

export const pluginOf = (problem) => findPlugin(Object.values(containers), "container", problem.container.type);

export const instanceOf = (problem) => createInstance(problem, pluginOf(problem));

/** Every container that has only numbers for parameters, with their examples. */
export const shapes = (dimension) =>
  Object.values(containers)
    .filter(({ drawn, byFormula }) => !drawn && !byFormula)
    .map(({ name, parameters }) => ({
      type: name,
      ...Object.fromEntries(
        parameters
          .filter(({ name }) => name !== "innerRadius")
          .map(({ name, list, example }) => [
            name,
            list
              ? Array.from({ length: list === "n" ? dimension : dimension - 1 }, (_, k) => example * (1 + k / 2))
              : example,
          ]),
      ),
    }));

/** Runs one start of fixed work, up to the first packing within `goal`. All but a tight one must pass verification. */
export function pack(problem, { seed = 1, goal = 0, initial } = {}) {
  const instance = instanceOf(problem);
  const found = [];
  for (const packing of search.run(instance, { random: createRandom(seed), initial })) {
    // Where a size is given, a larger packing is no answer.
    if (!packing || packing.size * instance.sizeUnit > problem.size * (1 + 1e-9)) continue;
    const arrangement = certify(problem, pluginOf(problem), instance, packing);
    if (!arrangement && packing.tight) continue;
    if (!arrangement) throw new Error("The search yielded a packing that is not feasible.");
    found.push({ ...arrangement, packing });
    if (arrangement.size <= goal) break;
  }
  return { ...found.at(-1), sizes: found.map(({ packing }) => packing.size) };
}

/** Runs a phase to its end, and gives what it returns. */
export function finish(work) {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}
