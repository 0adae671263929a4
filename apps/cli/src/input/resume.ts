import type { AnyArrangement, AnyProblem, ContainerPlugin, PlacedSphere } from "@phipack/core";
import { radiusOf } from "@phipack/core";
import {
  defaultSizeOf,
  fault,
  freeParameters,
  groupBy,
  objectiveOf,
  scalesAsWhole,
  sphereOf,
  usesGoals,
  withScale,
} from "@phipack/core/internal";
import { createContainer, createWallBatch, verify } from "@phipack/geometry";

/** Gives each particle a row of the problem that has its size. Programs write their particles in any order. */
function matchRows(problem: AnyProblem, particles: readonly PlacedSphere[]): PlacedSphere[] {
  // A program that is given a diameter may write back fewer digits of the radius.
  const keyOf = (radius: number): string => radius.toPrecision(6);
  const pinned = new Set(problem.spheres.flatMap(({ center }) => center?.join() ?? []));
  const { mayLeaveOut, supply } = objectiveOf(problem);
  const unpinned = particles.filter(({ center }) => !pinned.has(center.join()));
  const waiting = groupBy(unpinned.reverse(), ({ radius }) => keyOf(radius));
  const spheres = problem.spheres.flatMap((group, row) => {
    const { count = 1, center } = group;
    const radius = radiusOf(group);
    if (center) return { radius, center, row };
    const alike = waiting.get(keyOf(radius)) ?? [];
    if (count !== "any" && alike.length < count && !mayLeaveOut) {
      throw fault("mismatch", `The file to resume has too few spheres of radius ${radius}.`, "resume");
    }
    const taken = alike.splice(count === "any" ? 0 : Math.max(0, alike.length - count)).reverse();
    return taken.map(({ center, bin }) => ({ radius, center, row, ...(supply > 1 && { bin }) }));
  });
  const spare = [...waiting.values()].find((alike) => alike.length > 0);
  if (!spare) return spheres;
  const message = `The file to resume has more spheres of radius ${spare[0].radius} than the problem.`;
  throw fault("mismatch", message, "resume");
}

/** The least size at which the container holds the spheres where they are, if any does. */
function leastSize({ problem, spheres, size }: AnyArrangement, plugin: ContainerPlugin): number | undefined {
  const { walls } = createContainer(problem, plugin);
  if (problem.periodic?.at(-1)) return undefined;
  const free = spheres.filter(({ row = 0 }) => !problem.spheres[row].center);
  // One batch serves the whole bisection; `wallGaps` would allocate one at each step.
  const batch = createWallBatch(problem.dimension, free.length);
  batch.centers.set(free.flatMap(({ center }) => center));
  const own = free.map(({ row = 0 }) => sphereOf(problem, row));
  const reaches = {
    wall: own.map(({ radius, wallClearance }) => radius + wallClearance),
    lid: own.map(({ radius }) => radius + (problem.clearance?.lid ?? 0)),
  };
  const holds = (tried: number): boolean =>
    walls.every((wall) => {
      batch.size = tried;
      batch.reach.set(reaches[wall.clearance]);
      wall.evaluate(batch);
      return batch.phi.every((phi) => phi >= -1e-15 * size);
    });
  let [low, high] = [1e-30, 1e30];
  if (!holds(Math.min(high, 1e9 * size)) && !holds(1e9)) return undefined;
  for (let step = 0; step < 64; step++) {
    const middle = Math.sqrt(low * high);
    if (holds(middle)) high = middle;
    else low = middle;
  }
  // Spheres that fit exactly do so at a short decimal.
  const short = Number(high.toPrecision(13));
  return verify({ problem, spheres, size: short }, plugin).feasible ? short : high * (1 + 1e-13);
}

/** The largest of the particles that are not pinned gives the scale. */
function toScaled({ spheres, size }: AnyArrangement, problem: AnyProblem): AnyArrangement {
  const pinned = new Set(problem.spheres.flatMap(({ center }) => center?.join() ?? []));
  const placed = spheres.reduce(
    (most, { radius, center }) => (pinned.has(center.join()) ? most : Math.max(most, radius)),
    0,
  );
  const given = problem.spheres.reduce(
    (most, row) => (row.center || row.count === 0 ? most : Math.max(most, radiusOf(row))),
    0,
  );
  const scale = placed / given;
  return { problem, size: problem.size ?? size, scale, spheres: matchRows(withScale(problem, scale), spheres) };
}

/** The particles of a file that has no container, as a packing of this problem. */
export function toResumable(particles: AnyArrangement, problem: AnyProblem, plugin: ContainerPlugin): AnyArrangement {
  if (objectiveOf(problem).scalesItems) return toScaled(particles, problem);
  if (freeParameters(problem.container).length > 0) {
    const message = "A particle file has no values for the container's ranges; resume from the solution's .json file.";
    throw fault("mismatch", message, "resume");
  }
  const matched = { problem, size: particles.size, spheres: matchRows(problem, particles.spheres) };
  // A periodic file states the size of its cell, and has no walls from which to find a smaller one.
  const isInCell = problem.periodic?.includes(true) && particles.problem.periodic;
  const size =
    problem.size ?? (scalesAsWhole(plugin) ? 1 : (!isInCell && leastSize(matched, plugin)) || particles.size);
  if (usesGoals(problem) || defaultSizeOf(plugin) !== undefined) return { ...matched, size };
  return { problem, size, spheres: matched.spheres.map(({ radius, center }) => ({ radius, center })) };
}
