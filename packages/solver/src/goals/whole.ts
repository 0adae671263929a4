// What `smallest` and `fit` share. A result holds the centres of all spheres that are not pinned, and costs its size.
import type { AnyArrangement, AnyProblem, ContainerPlugin, Instance, Packing, PlacedSphere } from "@phipack/core";
import { expandSpheres, InputError, isPinned, placedRows, pow } from "@phipack/core";
import { ballVolume, certify } from "@phipack/geometry";
import { vectorAt } from "../shared/vectors.js";
import type { Figures, Proposal } from "./goal.js";
import { matchRows } from "./match.js";

export function arrangeWhole(problem: AnyProblem, { centers, size }: Packing): AnyArrangement {
  const n = problem.dimension;
  let next = 0;
  const spheres = expandSpheres(problem).map(({ radius, label, group: row }): PlacedSphere => {
    const center = problem.spheres[row].center ?? vectorAt(centers, n * next++, n);
    const sphere = label === undefined ? { radius, center } : { radius, center, label };
    return problem.goal === undefined ? sphere : Object.assign(sphere, { row });
  });
  if (centers.length !== next * n) throw new InputError("The centres are not those of the problem's spheres.");
  return { problem, size, spheres };
}

export function adoptWhole(problem: AnyProblem, arrangement: AnyArrangement): Packing {
  const centers = Float64Array.from(matchRows(problem, arrangement, true).flatMap(({ center }) => center));
  return { centers, size: arrangement.size };
}

/** A strategy's packing as a verified result. */
export function certifyWhole(
  problem: AnyProblem,
  plugin: ContainerPlugin,
  instance: Instance,
  packing: Packing,
): Packing | undefined {
  const arrangement = certify(problem, plugin, instance, packing);
  if (!arrangement) return undefined;
  const centers = new Float64Array(packing.centers.length);
  let at = 0;
  for (const [i, row] of placedRows(arrangement).entries()) {
    if (!isPinned(problem, row)) for (const x of arrangement.spheres[i].center) centers[at++] = x;
  }
  return { centers, size: arrangement.size };
}

export function* proposeEach(
  packings: Iterable<Packing | undefined>,
  { sizeUnit }: Instance,
  check: (packing: Packing) => Packing | undefined,
): Generator<Proposal | undefined> {
  for (const packing of packings) {
    // The strategy may go on to reuse its buffer.
    const copy = packing && { centers: packing.centers.slice(), size: packing.size, tight: packing.tight };
    yield copy && { cost: copy.size * sizeUnit, isTentative: copy.tight, certify: () => check(copy) };
  }
}

export function wholeFigures({
  container,
  radii,
  dimension,
  sizeUnit,
  lowerBound,
}: Instance): (result: Packing) => Figures {
  const volume = radii.reduce((sum, radius) => sum + pow(radius, dimension), 0) * ballVolume(dimension);
  return ({ size }) => ({ density: volume / container.volume(size / sizeUnit), lowerBound: lowerBound * sizeUnit });
}
