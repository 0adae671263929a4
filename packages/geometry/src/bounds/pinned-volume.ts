import { type AnyProblem, type ContainerPlugin, radiusOf } from "@phipack/core";
import { Interval } from "@phipack/core/internal";
import { createContainer } from "../instance/shape.js";
import { NeighborSearch } from "../neighbors/neighbors.js";
import { periodsOf } from "../space/periods.js";
import { verify } from "../verify/verify.js";
import { wallGaps } from "../walls/batch.js";
import { ballVolumeIn } from "./items.js";

/**
 * A volume, in multiples of `unit`, that pinned spheres are sure to take from the container. Floating point picks those
 * that lie wholly inside and clear of each other, and the verifier confirms that they do.
 */
export function pinnedVolume(problem: AnyProblem, plugin: ContainerPlugin, size: number, unit: number): number {
  const { dimension: n, container, periodic } = problem;
  const pins = problem.spheres.flatMap((row) => (row.center ? { center: row.center, radius: radiusOf(row) } : []));
  if (pins.length === 0) return 0;
  const periods = periodsOf(problem, plugin, size);
  const centers = Float64Array.from(pins.flatMap(({ center }) => center));
  const room = wallGaps(createContainer(problem, plugin), { centers, size }, () => 0);
  const radii = Float64Array.from(pins, ({ center, radius }, i) => {
    // A hair smaller, so that one that only touches is clear.
    const shrunk = radius - 1e-13 * Math.max(radius, ...center.map(Math.abs));
    const meetsItself = periods?.some((period) => period > 0 && 2 * shrunk > period);
    return shrunk > 0 && room[i] >= (radius + shrunk) / 2 && !meetsItself ? shrunk : 0;
  });
  const search = new NeighborSearch(n);
  const overlaps = search.find(centers, radii, periods);
  for (let at = 0; at < 2 * overlaps; at += 2) {
    const [i, j] = search.pairs.subarray(at, at + 2);
    radii[radii[i] < radii[j] ? i : j] = 0;
  }
  const spheres = pins.flatMap(({ center }, i) => (radii[i] > 0 ? { center, radius: radii[i] } : []));
  const alone = { dimension: n, container, periodic, size, spheres: spheres.map(({ radius }) => ({ radius })) };
  if (spheres.length === 0 || !verify({ problem: alone, size, spheres }, plugin).feasible) return 0;
  const volumeOf = (i: number): Interval => Interval.of(spheres[i].radius).over(unit).power(n);
  return Interval.sum(spheres.length, volumeOf).times(ballVolumeIn(n)).low;
}
