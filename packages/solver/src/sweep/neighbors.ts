// From a packing of one count, a place to start for the next.
import {
  type AnyArrangement,
  type AnyProblem,
  type ContainerPlugin,
  placedRows,
  type Random,
  radiusOf,
} from "@phipack/core";
import { createContainer, nearestOffset } from "@phipack/geometry";
import { periodsOf, samplePoints, wallGaps } from "@phipack/geometry/internal";

/** Holes are sought from so many points for each sphere, within these bounds. The best so many then climb in so many steps. */
const probes = { each: 8, least: 100, most: 1000, climbers: 20, steps: 12 };
/** Neighbours hold a sphere up to this share of its radius away. */
const holdingGap = 0.02;

/** The room about each point: its distance from the nearest wall or sphere. */
function roomAt(packing: AnyArrangement, plugin: ContainerPlugin, points: Float64Array): Float64Array {
  const { problem, size, spheres } = packing;
  const n = problem.dimension;
  const room = wallGaps(createContainer(problem, plugin), { centers: points, size }, () => 0);
  const all = Float64Array.from([...spheres.flatMap(({ center }) => center), ...points]);
  const [periods, offset] = [periodsOf(problem, plugin, size), new Float64Array(n)];
  return room.map((toWall, point) =>
    spheres.reduce((least, { radius }, i) => {
      const squared = nearestOffset(all, i, spheres.length + point, periods, offset);
      return Math.min(least, Math.sqrt(squared) - radius);
    }, toWall),
  );
}

/** The middle of one of the largest holes. */
function findHole(packing: AnyArrangement, plugin: ContainerPlugin, radius: number, random: Random): number[] {
  const { problem, size, spheres } = packing;
  const n = problem.dimension;
  const count = Math.min(probes.most, probes.least + probes.each * spheres.length);
  const measured = (points: number[][]): { point: number[]; room: number }[] =>
    Array.from(roomAt(packing, plugin, Float64Array.from(points.flat())), (room, at) => ({ point: points[at], room }));
  const sampled = samplePoints(createContainer(problem, plugin), size, count, random);
  let holes = measured(Array.from({ length: count }, (_, at) => [...sampled.subarray(at * n, (at + 1) * n)]))
    .sort((a, b) => b.room - a.room)
    .slice(0, probes.climbers);
  for (let step = 0, reach = radius / 4; step < probes.steps; step++, reach *= 0.8) {
    const moved = measured(holes.map(({ point }) => point.map((x) => x + reach * random.normal())));
    holes = holes.map((hole, at) => (moved[at].room > hole.room ? moved[at] : hole));
  }
  return holes.sort((a, b) => b.room - a.room)[Math.floor((holes.length * random.next() ** 2) / 2)].point;
}

/** The row of the last sphere that is not pinned. It is the one that the problem for a count less does not have. */
const lastRowOf = ({ spheres }: AnyProblem): number => spheres.findLastIndex(({ center }) => !center);

/** The spheres that are not pinned, each with its row in the problem for the next count. */
function freeSpheres(
  packing: AnyArrangement,
  problem: AnyProblem,
): (AnyArrangement["spheres"][number] & { row: number })[] {
  const [own, next] = [packing.problem, problem].map(({ spheres }) =>
    spheres.flatMap(({ center }, row) => (center ? [] : row)),
  );
  const rowFor = new Map(own.map((row, at) => [row, next[at] ?? -1]));
  const rows = placedRows(packing);
  return packing.spheres.flatMap((sphere, i) => {
    const row = rowFor.get(rows[i]);
    return row === undefined ? [] : { ...sphere, row };
  });
}

function arrange(from: AnyArrangement, problem: AnyProblem, free: AnyArrangement["spheres"]): AnyArrangement {
  const pins = problem.spheres.flatMap((own, row) =>
    own.center ? { radius: radiusOf(own), center: own.center, row } : [],
  );
  return { problem, size: from.size, scale: from.scale, spheres: [...free, ...pins] };
}

/** The packing with the sphere that the problem has more, in a large hole. It overlaps there, as a rule. */
export function withOneMore(
  packing: AnyArrangement,
  problem: AnyProblem,
  plugin: ContainerPlugin,
  random: Random,
): AnyArrangement {
  const row = lastRowOf(problem);
  const radius = radiusOf(problem.spheres[row]) * (packing.scale ?? 1);
  const added = { radius, row, center: findHole(packing, plugin, radius, random) };
  return arrange(packing, problem, [...freeSpheres(packing, problem), added]);
}

/** The packing less a sphere like its last: mostly one that few others hold. It is feasible as it is. */
export function withOneLess(packing: AnyArrangement, problem: AnyProblem, random: Random): AnyArrangement {
  const free = freeSpheres(packing, problem);
  const last = free[free.length - 1];
  // Spheres with clearances of their own cannot stand in for each other.
  const alike = packing.problem.clearance?.pairs?.length ? [last] : free.filter(({ row }) => row === last.row);
  const holdersOf = ({ center, radius }: typeof last): number =>
    free.filter((other) => {
      const squared = center.reduce((sum, x, k) => sum + (x - other.center[k]) ** 2, 0);
      return squared < (other.radius + radius * (1 + holdingGap)) ** 2;
    }).length;
  const drawn = Array.from({ length: 1 + random.integer(8) }, () => alike[random.integer(alike.length)]);
  const gone = drawn.reduce((first, other) => (holdersOf(other) < holdersOf(first) ? other : first));
  return arrange(
    packing,
    problem,
    free.filter((sphere) => sphere !== gone),
  );
}
