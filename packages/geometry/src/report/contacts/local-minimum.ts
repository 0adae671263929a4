import type { ContainerPlugin } from "@phipack/core";
import { objectiveOf, scalesAsWhole } from "@phipack/core/internal";
import { periodsOf } from "../../space/periods.js";
import { findMotion, type Inequality } from "./balance.js";
import { type Network, shiftOf } from "./network.js";
import { mostProbes, WallContact } from "./ridge.js";

/** How fast a pair's gap opens as the size grows and the centres stay: only a growing period separates them. */
function pairGrowth(network: Network, plugin: ContainerPlugin): (contact: number) => number {
  const { arrangement, periods, dimension: n } = network.bed;
  const doubled = periodsOf(arrangement.problem, plugin, 2 * arrangement.size);
  if (!doubled) return () => 0;
  const rates = periods.map((period, k) => (period > 0 ? (doubled[k] / period - 1) / arrangement.size : 0));
  return (contact) =>
    shiftOf(network, contact).reduce((sum, shift, k) => sum - shift * rates[k] * network.normals[contact * n + k], 0);
}

/** Whether the `moving` spheres have a motion that keeps up with the walls as the size falls, to first order. */
function canShrink(
  network: Network,
  growth: (contact: number) => number,
  moving: readonly number[],
  contacts: readonly number[],
): boolean {
  const { bed, ends, normals } = network;
  const n = bed.dimension;
  const firstColumn = new Map(moving.map((sphere, at) => [sphere, at * n]));
  const toRow = (spheres: readonly number[], normal: Float64Array, demand: number): Inequality => {
    const sides = spheres.flatMap((sphere, side) => (firstColumn.has(sphere) ? [{ sphere, sign: side ? -1 : 1 }] : []));
    return {
      columns: sides.flatMap(({ sphere }) => Array.from(normal, (_, k) => (firstColumn.get(sphere) as number) + k)),
      values: sides.flatMap(({ sign }) => Array.from(normal, (slope) => sign * slope)),
      demand,
    };
  };
  // A drawing scales about an origin that may be far away, so the motion is taken relative to that of one of its points.
  const drift = (normal: Float64Array): number =>
    scalesAsWhole(bed.container)
      ? normal.reduce((sum, x, k) => sum + (x * bed.centers[k]) / bed.arrangement.size, 0)
      : 0;
  const walls = contacts.filter((c) => ends[2 * c + 1] < 0).map((c) => new WallContact(network, c));
  const wallRow = (wall: WallContact, { normal, sizeGradient } = wall.tangent()): Inequality =>
    toRow([wall.sphere], normal, sizeGradient + drift(normal));
  const rows = [
    ...contacts
      .filter((c) => ends[2 * c + 1] >= 0)
      .map((c) => toRow([ends[2 * c], ends[2 * c + 1]], normals.subarray(c * n, (c + 1) * n), growth(c))),
    ...walls.map((wall) => wallRow(wall)),
  ];
  // A size need not be a length, so the rates are scaled to at most 1.
  const scale = rows.reduce((most, { demand }) => Math.max(most, Math.abs(demand)), 0) || 1;

  for (let round = 0; round < mostProbes; round++) {
    const motion = findMotion(
      rows.map((row) => ({ ...row, demand: row.demand / scale })),
      moving.length * n,
    );
    if (!motion) return false;
    const known = rows.length;
    for (const wall of walls) {
      const first = firstColumn.get(wall.sphere) as number;
      const ahead = wall.probe(motion.slice(first, first + n));
      if (ahead) rows.push(wallRow(wall, ahead));
    }
    if (rows.length === known) break;
  }
  return true;
}

/** Whether no motion shrinks the container, to first order. Undefined past the limit, or if the size is given. */
export function isLocalMinimum(
  network: Network,
  plugin: ContainerPlugin,
  isLoose: Uint8Array,
  coordinateLimit: number = 1000,
): boolean | undefined {
  const { bed, count, ends } = network;
  if (!objectiveOf(bed.arrangement.problem).isSizeFree || bed.freeCount === 0) return undefined;
  const moving = bed.bins.flatMap((members) => members.filter((sphere) => !isLoose[sphere]));
  if (moving.length * bed.dimension > coordinateLimit) return undefined;
  const growth = pairGrowth(network, plugin);
  const bearing: number[] = [];
  for (let c = 0; c < count; c++) {
    const [i, j] = [ends[2 * c], ends[2 * c + 1]];
    if (i === j && growth(c) > 0) return true;
    if (i !== j && !isLoose[i] && !(j >= 0 && isLoose[j])) bearing.push(c);
  }
  return !canShrink(network, growth, moving, bearing);
}
