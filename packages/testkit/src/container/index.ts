import { type ContainerParameters, type ContainerPlugin, type ContainerSpec, createRandom } from "@phipack/core";
import { ballVolume, createContainer, sizeForVolume } from "@phipack/geometry";
import type { Check } from "../check.js";
import { checkBoundaryDistances, checkBoundarySides } from "./boundary.js";
import { checkChannels, checkExactWalls, checkLeastSizes } from "./optional-parts.js";
import { Probe } from "./probe.js";
import { checkBounds, checkGrowth, checkScaling, checkVolume } from "./region.js";
import { checkBatches, checkDistances, checkGradients } from "./walls.js";

export interface ContainerConformanceOptions {
  /**
   * Sampling finds an error of a few percent in the volume up to about 6 dimensions, and only gross ones beyond.
   * A drawn container has a dimension of its own, which is used instead.
   */
  readonly dimension: number;
  /** Default: each parameter's `example`, or a drawn container's. */
  readonly parameters?: ContainerParameters | Omit<ContainerSpec, "type">;
  /** Default: room for about fifty spheres of radius 1. */
  readonly size?: number;
  readonly seed?: number;
}

function createProbe(plugin: ContainerPlugin, options: ContainerConformanceOptions): Probe {
  const { seed = 1, parameters = plugin.drawn?.example } = options;
  const { dimension } = plugin.drawn ?? options;
  const examples = plugin.parameters.map(({ name, list, example }) => [
    name,
    list ? new Array(list === "n" ? dimension : dimension - 1).fill(example) : example,
  ]);
  const shape = { dimension, container: { ...Object.fromEntries(examples), ...parameters, type: plugin.name } };
  const size = options.size ?? sizeForVolume(createContainer(shape, plugin), 100 * ballVolume(dimension));
  return new Probe(plugin, shape, size, createRandom(seed));
}

/** The checks that a container must pass, for one dimension and one choice of parameters. */
export function containerConformance(plugin: ContainerPlugin, options: ContainerConformanceOptions): Check[] {
  const checks = {
    "fills in every output of a batch, and nothing else": checkBatches,
    "has gradients that match finite differences": checkGradients,
    "gives the distance that brute force finds": plugin.drawn ? checkBoundaryDistances : checkDistances,
    "has the volume that sampling finds": checkVolume,
    "stays within its bounds": checkBounds,
    "grows with size": checkGrowth,
    "keeps its shape when the problem is scaled": checkScaling,
    "has least sizes that no sphere beats": checkLeastSizes,
    "has channels that match its walls": checkChannels,
    ...(plugin.drawn && { "has a boundary that faces outward": checkBoundarySides }),
    ...(plugin.exactWalls && { "has exact walls that match its walls": checkExactWalls }),
  };
  return Object.entries(checks).map(([name, check]) => ({ name, run: () => check(createProbe(plugin, options)) }));
}
