import type { AnyProblem, Container, ContainerPlugin, Instance } from "@phipack/core";
import { lowerBound } from "../bounds/size.js";
import { ownReachIn, withPins } from "../pins/pin-walls.js";
import { pinExtent, splitPins } from "../pins/split.js";
import { refuseBadCell } from "../space/cell.js";
import { fixedCoordinates, refuseMisfits } from "./channels.js";
import { classClearances } from "./classes.js";
import { extentOf, marginFor, withMargins } from "./margins.js";
import { createContainer, scaleShape } from "./shape.js";

/** The most pairs that are listed for their classes. A strategy looks at each whenever it seeks near pairs. */
const mostClassPairs = 250_000;

/** The margin for the largest coordinate that a packing is likely to have. */
function safetyMargin(
  container: Container,
  size: number,
  reach: Float64Array,
  drift: number,
  isNarrow: boolean,
): number {
  const inSingleFile = container.channels || isNarrow ? reach.reduce((sum, one) => sum + 2 * one, 0) : 0;
  const extent = Math.max(inSingleFile, extentOf(container, size)) + size * drift;
  return marginFor(extent) + 2e-13 * reach.reduce((a, b) => Math.max(a, b));
}

/**
 * Scales a valid problem for a strategy. Pinned spheres become walls, and the others are the instance's. Throws an
 * `InputError` for bad parameters or a sphere that can never fit. Rings are solid in it.
 */
export function createInstance(problem: AnyProblem, plugin: ContainerPlugin): Instance {
  return instanceOf(problem, plugin, mostClassPairs);
}

/** An instance whose reaches hold all the clearances of classes, so that any `subset` of it keeps them. */
export function createInstanceForSubsets(problem: AnyProblem, plugin: ContainerPlugin): Instance {
  return instanceOf(problem, plugin, 0);
}

function instanceOf(problem: AnyProblem, plugin: ContainerPlugin, mostListed: number): Instance {
  const { dimension } = problem;
  const { lid = 0 } = problem.clearance ?? {};
  const { spheres, pairs: listed, pins } = splitPins(problem);
  const { halos, pairs: byClass } = classClearances(problem, spheres, mostListed);
  const pairs = [...byClass, ...listed];
  const count = spheres.length;
  refuseBadCell(problem, plugin);
  refuseMisfits(problem, plugin, createContainer(problem, plugin), spheres);

  const unit = spheres.reduce((sum, sphere) => sum + sphere.radius, 0) / count;
  const scaled = scaleShape(problem, plugin, unit);
  const { container: shape, sizeUnit, origin, cell } = scaled;
  const bound = lowerBound(problem, plugin, spheres, scaled);
  const radii = new Float64Array(count).map((_, i) => spheres[i].radius / unit);
  const size = problem.size === undefined ? undefined : problem.size / sizeUnit;
  const container = withPins(shape, problem, pins, { unit, sizeUnit, origin, cell, radii, lowerBound: bound, size });
  const pairReach = radii.map((radius, i) => radius + halos[i] / unit);
  const lidReach = radii.map((radius) => radius + lid / unit);
  const wallReach = radii.map((radius, i) => radius + spheres[i].wallClearance / unit);

  const widestGap = pairs.reduce((widest, [, , gap]) => Math.max(widest, gap), 0) / unit;
  const outerReach = wallReach.map((reach, i) => Math.max(reach, pairReach[i], lidReach[i], widestGap));
  const drift = (Math.max(0, ...(origin ?? []).map(Math.abs)) * sizeUnit) / unit;
  const likelySize = Math.max(2 * bound, size ?? 0);
  const isNarrow = cell?.fixed.some((period) => period > 0) ?? false;
  const margin = safetyMargin(container, likelySize, outerReach, drift, isNarrow) + marginFor(pinExtent(pins)) / unit;
  const pinned = fixedCoordinates(container.channels ?? [], wallReach, dimension, 2 * margin);
  const pairExtra = new Map(
    pairs.map(([i, j, gap]) => [Math.min(i, j) * count + Math.max(i, j), (gap - (halos[i] + halos[j])) / unit]),
  );
  const reaches = { pairReach, pairExtra, wallReach, lidReach, pinned, tolerance: margin / 2 };
  const structure = problem.structure === "densest" ? undefined : problem.structure;
  const optional = {
    ...(cell && { cell }),
    ...(structure && { structure }),
    ...(size && { size }),
    ...ownReachIn(container, lidReach, unit),
  };
  const scale = { unit, sizeUnit, origin };
  return withMargins({ dimension, count, container, radii, ...reaches, lowerBound: bound, ...scale, ...optional });
}
