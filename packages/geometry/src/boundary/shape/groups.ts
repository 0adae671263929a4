// The distance to a whole boundary has a ridge at every corner, and a wall for each facet would be too many. So the
// boundary is cut into patches that a sphere touches in one place only, and the patches are sorted into a few groups
// so that two which one sphere is likely to touch are in different ones. Each group is a wall. Since a facet never
// changes its wall, every wall's distance is continuous, and a tangent plane that a strategy keeps stays valid.
import { createRandom } from "@phipack/core";
import type { Rays } from "../index/rays.js";
import type { Solid } from "./solid.js";
import type { SurfaceSampler } from "./surface.js";

/** By dimension: how many groups, and the cosine of the least turn that is a corner, 2° in 2D and 10° in 3D. */
const settings: Readonly<Record<number, { groups: number; corner: number }>> = {
  2: { groups: 4, corner: 0.9994 },
  3: { groups: 6, corner: 0.985 },
};
/** The cosine of the most that a patch may curl towards its first facet: 30°. */
const curl = 0.866;
const sightLines = 4096;

/** Whether two facets turn towards each other, by more than the angle with this cosine. */
function converge({ sides, normals, middles }: Solid, a: number, b: number, cosine: number): boolean {
  if (sides[a] === 0 || sides[b] === 0) return false;
  let [alike, spreading] = [0, 0];
  for (let k = 0; k < 3; k++) {
    alike += normals[3 * a + k] * normals[3 * b + k];
    spreading += (normals[3 * a + k] - normals[3 * b + k]) * (middles[3 * a + k] - middles[3 * b + k]);
  }
  return alike < cosine && spreading < 0;
}

/** The patch of each facet, numbered from 0. A corner that juts into the region does not end a patch. */
function growPatches(neighbors: Int32Array, solid: Solid, n: number): { patches: Int32Array; count: number } {
  const patches = new Int32Array(solid.sides.length).fill(-1);
  const meetsAtCorner = (facet: number, patch: number): boolean => {
    for (let rim = n * facet; rim < n * facet + n; rim++) {
      if (patches[neighbors[rim]] === patch && converge(solid, facet, neighbors[rim], settings[n].corner)) return true;
    }
    return false;
  };
  let count = 0;
  // A facet with no normal joins any patch, and starts one only in the second round.
  for (let turn = 0; turn < 2 * patches.length; turn++) {
    const seed = turn % patches.length;
    if (patches[seed] >= 0 || (solid.sides[seed] === 0 && turn === seed)) continue;
    patches[seed] = count;
    const members = [seed];
    for (const member of members) {
      for (let rim = n * member; rim < n * member + n; rim++) {
        const facet = neighbors[rim];
        if (patches[facet] >= 0 || converge(solid, facet, seed, curl) || meetsAtCorner(facet, count)) continue;
        patches[facet] = count;
        if (solid.sides[facet] !== 0) members.push(facet);
      }
    }
    count++;
  }
  return { patches, count };
}

/** Greedy graph colouring: each patch joins the group that it conflicts with least. The most conflicted go first. */
function colorPatches(conflicts: readonly Map<number, number>[], groups: number): Int8Array {
  const totals = conflicts.map((weights) => [...weights.values()].reduce((sum, weight) => sum + weight, 0));
  const order = [...conflicts.keys()].sort((a, b) => totals[b] - totals[a]);
  const groupOf = new Int8Array(conflicts.length).fill(-1);
  const costs = new Array<number>(groups);
  for (let sweep = 0; sweep < 3; sweep++) {
    for (const patch of order) {
      costs.fill(0);
      for (const [other, weight] of conflicts[patch]) if (groupOf[other] >= 0) costs[groupOf[other]] += weight;
      groupOf[patch] = costs.indexOf(Math.min(...costs));
    }
  }
  return groupOf;
}

/** The group of each facet. `partners` is as `pairRims` gives it. */
export function groupFacets(
  partners: Int32Array,
  n: number,
  solid: Solid,
  rays: Rays,
  pick: SurfaceSampler,
): Int32Array {
  const neighbors = partners.map((rim) => Math.floor(rim / n));
  const { patches, count } = growPatches(neighbors, solid, n);
  const conflicts = Array.from({ length: count }, () => new Map<number, number>());
  const addConflict = (first: number, second: number, weight: number): void => {
    const [a, b] = [patches[first], patches[second]];
    if (a === b) return;
    const sum = (conflicts[a].get(b) ?? 0) + weight;
    conflicts[a].set(b, sum);
    conflicts[b].set(a, sum);
  };
  // Patches that meet conflict, and so do those that face each other, the more the nearer they are.
  for (let rim = 0; rim < neighbors.length; rim++) addConflict(Math.floor(rim / n), neighbors[rim], sightLines);
  const random = createRandom(1);
  const point = new Float64Array(3);
  for (let line = 0; line < sightLines; line++) {
    const facet = pick(random, point);
    const [x, y, z] = [0, 1, 2].map((k) => solid.normals[3 * facet + k] + 1.1 * (random.next() - 0.5));
    rays.cast(point, x, y, z);
    if (rays.first >= 0) addConflict(facet, rays.first, 1 / (1 + 20 * rays.firstDistance) ** 2);
  }
  const groupOf = colorPatches(conflicts, settings[n].groups);
  return patches.map((patch) => groupOf[patch]);
}
