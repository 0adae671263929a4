import {
  type ContainerParameters,
  type ContainerPlugin,
  type ContainerSpec,
  createRandom,
  isInputError,
} from "@phipack/core";
import { dimensionFixedBy, takesFormula } from "@phipack/core/internal";
import { ballVolume, createContainer, sizeForVolume } from "@phipack/geometry";
import { type Check, fail } from "../check.js";
import { checkBoundaryDistances, checkBoundarySides } from "./boundary.js";
import { checkDeclarations, checkMeasures, checkMembers } from "./members.js";
import { checkChannels, checkExactWalls, checkLeastSizes } from "./optional-parts.js";
import { Probe } from "./probe.js";
import { checkBounds, checkGrowth, checkScaling, checkVolume } from "./region.js";
import { checkBatches, checkDistances, checkGradients } from "./walls.js";

export interface ContainerConformanceOptions {
  /**
   * Sampling finds an error of a few percent in the volume up to about 6 dimensions, and only gross ones beyond.
   * If the plugin has a dimension of its own, that is used instead.
   */
  readonly dimension: number;
  /** Default: each parameter's `example`, or a drawn container's. For a formula that the problem gives, a ball. */
  readonly parameters?: ContainerParameters | Omit<ContainerSpec, "type">;
  /** Default: room for about fifty spheres of radius 1. */
  readonly size?: number;
  readonly seed?: number;
}

function createProbe(plugin: ContainerPlugin, options: ContainerConformanceOptions): Probe {
  checkDeclarations(plugin);
  const dimension = dimensionFixedBy(plugin) ?? options.dimension;
  const squares = Array.from({ length: dimension }, (_, k) => `x${k + 1}^2`);
  const example = takesFormula(plugin) ? { inside: `${squares.join(" + ")} <= 1` } : plugin.drawn?.example;
  const { seed = 1, parameters } = options;
  const examples = plugin.parameters.map(({ name, list, example }) => [
    name,
    list ? new Array(list === "n" ? dimension : dimension - 1).fill(example) : example,
  ]);
  const spec = { ...Object.fromEntries(examples), ...(parameters ?? example), type: plugin.name };
  const shape = { dimension, container: spec };
  const container = createContainer(shape, plugin);
  checkMembers(plugin, container, dimension);
  const size = options.size ?? sizeForVolume(container, 100 * ballVolume(dimension));
  checkMeasures(container, size);
  return new Probe(plugin, shape, size, createRandom(seed));
}

/** The checks that a container must pass, for one dimension and one choice of parameters. */
export function containerConformance(plugin: ContainerPlugin, options: ContainerConformanceOptions): Check[] {
  const checks: Check[] = [];
  const add = (name: string, check: (probe: Probe) => void, ...needs: string[]): string => {
    const run = (): void => {
      const probe = createProbe(plugin, options);
      try {
        check(probe);
      } catch (error) {
        // The plugin has accepted these parameters, so a refusal now is a fault.
        throw isInputError(error) ? fail(error.message) : error;
      }
    };
    checks.push({ name, needs, run });
    return name;
  };
  // Making the probe is all of the first check.
  const usable = add("makes a usable container", () => {});
  const batches = add("fills in every output of a batch, and nothing else", checkBatches, usable);
  const gradients = add("has gradients that match finite differences", checkGradients, batches);
  const measure = plugin.drawn ? checkBoundaryDistances : checkDistances;
  const distances = add("gives the distance that brute force finds", measure, gradients);
  const bounds = add("stays within its bounds", checkBounds, batches);
  const volume = add("has the volume that sampling finds", checkVolume, bounds);
  add("grows with size", checkGrowth, distances);
  add("keeps its shape when the problem is scaled", checkScaling, distances);
  add("has least sizes that no sphere beats", checkLeastSizes, distances, bounds);
  add("has channels that match its walls", checkChannels, distances, bounds);
  if (plugin.drawn) add("has a boundary that faces outward", checkBoundarySides, distances, volume);
  if (plugin.exactWalls) add("has exact walls that match its walls", checkExactWalls, distances, bounds);
  return checks;
}
