import { type ContainerParameters, type ContainerPlugin, createRandom } from "@phipack/core";
import { ballVolume, createContainer, sizeForVolume } from "@phipack/geometry";
import type { Check } from "../check.js";
import { Probe } from "./probe.js";
import { checkChannels, checkExactWalls, checkLeastSizes } from "./promises.js";
import { checkBounds, checkGrowth, checkScaling, checkVolume } from "./region.js";
import { checkBatches, checkDistances, checkGradients } from "./walls.js";

export interface ContainerConformanceOptions {
  /** Sampling finds an error of a few percent in the volume up to about 6 dimensions, and only gross ones beyond. */
  readonly dimension: number;
  /** Default: each parameter's `example`. */
  readonly parameters?: ContainerParameters;
  /** Default: room for about fifty spheres of radius 1. */
  readonly size?: number;
  readonly seed?: number;
}

function createProbe(plugin: ContainerPlugin, options: ContainerConformanceOptions): Probe {
  const { dimension, seed = 1 } = options;
  const examples = plugin.parameters.map(({ name, list, example }) => [
    name,
    list ? new Array(list === "n" ? dimension : dimension - 1).fill(example) : example,
  ]);
  const shape = { dimension, container: { type: plugin.name, ...Object.fromEntries(examples), ...options.parameters } };
  const size = options.size ?? sizeForVolume(createContainer(shape, plugin), 100 * ballVolume(dimension));
  return new Probe(plugin, shape, size, createRandom(seed));
}

/** The checks that a container must pass, for one dimension and one choice of parameters. */
export function containerConformance(plugin: ContainerPlugin, options: ContainerConformanceOptions): Check[] {
  const checks = {
    "fills in every output of a batch, and nothing else": checkBatches,
    "has gradients that match finite differences": checkGradients,
    "gives the distance that brute force finds": checkDistances,
    "has the volume that sampling finds": checkVolume,
    "stays within its bounds": checkBounds,
    "grows with size": checkGrowth,
    "keeps its shape when the problem is scaled": checkScaling,
    "has least sizes that no sphere beats": checkLeastSizes,
    "has channels that match its walls": checkChannels,
    ...(plugin.exactWalls && { "has exact walls that match its walls": checkExactWalls }),
  };
  return Object.entries(checks).map(([name, check]) => ({ name, run: () => check(createProbe(plugin, options)) }));
}
