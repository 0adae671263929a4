// From a packing of one count, a place to start for the next.
import {
  type AnyArrangement,
  type AnyProblem,
  type ContainerPlugin,
  placedRows,
  type Random,
  radiusOf,
} from "@phipack/core";
import { createContainer } from "@phipack/geometry";
import { HoleProbes, periodsOf, type Scene, samplePoints } from "@phipack/geometry/internal";

/** Holes are sought by so many probes for each sphere, within these bounds. One is drawn from the best share, `taken`. */
const probing = { each: 4, least: 50, most: 600, sight: 2, steps: 8, decay: 0.7, taken: 0.1 };
/** Neighbours hold a sphere up to this share of its radius away. */
const holdingGap = 0.02;

/** The middle of one of the largest holes. */
function findHole(packing: AnyArrangement, plugin: ContainerPlugin, radius: number, random: Random): number[] {
  const { problem, size, spheres } = packing;
  const n = problem.dimension;
  const container = createContainer(problem, plugin);
  const scene: Scene = {
    container,
    size,
    periods: periodsOf(problem, plugin, size),
    centers: Float64Array.from(spheres.flatMap(({ center }) => center)),
    reach: Float64Array.from(spheres, (sphere) => sphere.radius),
    clearance: () => 0,
    addWork: () => {},
  };
  const count = Math.min(probing.most, probing.least + probing.each * spheres.length);
  const probes = new HoleProbes(scene, samplePoints(container, size, count, random), probing.sight * radius);
  for (let step = 0, growth = radius / 4; step < probing.steps; step++, growth *= probing.decay) {
    probes.step((room) => Math.max(room, 0) + growth, step < probing.steps - 1);
  }
  const { room, centers } = probes;
  const hole = [...room.keys()].sort((a, b) => room[b] - room[a])[
    Math.floor(probing.taken * count * random.next() ** 2)
  ];
  return [...centers.subarray(hole * n, (hole + 1) * n)];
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
