import { type Filling, pow, type Random, type Stock } from "@phipack/core";
import { NeighborSearch, nearestOffset, periodsAt, reachFor } from "@phipack/geometry";
import { gather, HoleProbes, type Scene, samplePoints } from "@phipack/geometry/internal";
import type { Clock } from "../clock.js";
import type { Work } from "../phase.js";
import { probing } from "../tuning.js";

/** A container at one size, with the item types that its layouts name. */
export type Bin = Pick<Stock, "kinds" | "size">;

export interface Hole {
  readonly center: Float64Array;
  /** The greatest pair reach that is clear of every sphere, those put into other holes included. */
  room(): number;
  /** Puts a sphere of this pair reach there. */
  take(reach: number): void;
}

const { most, mostAbove4D, sight, steps, growth: firstGrowth, decay } = probing.hard;

export function mostProbes(dimension: number): number {
  return dimension > 4 ? mostAbove4D : most;
}

/**
 * The holes of a layout whose room is at least `least`, largest first, from so many random probes. Room is measured up
 * to `widest`. Several probes may end in one hole, and then taking one leaves the others no room.
 */
export function* findHoles(
  { kinds: types, size }: Bin,
  layout: Filling,
  { count, least, widest }: Record<"count" | "least" | "widest", number>,
  random: Random,
  clock: Clock,
): Work<Hole[]> {
  const { container, dimension: n, pairReach } = types;
  const scene: Scene = {
    container,
    size,
    periods: periodsAt(types.cell, size),
    centers: layout.centers,
    reach: gather(pairReach, 1, layout.kinds),
    clearance: (wall) => reachFor(types, wall).reduce((gap, own, i) => Math.min(gap, own - pairReach[i]), Infinity),
    addWork: (amount) => clock.spend(amount),
  };
  const probes = new HoleProbes(scene, samplePoints(container, size, count, random), sight * widest);
  for (let step = 0; step < steps; step++) {
    yield;
    const growth = firstGrowth * pow(decay, step);
    const radiusFor = (room: number): number =>
      Math.min(widest, Math.max(room, 0)) + growth * Math.min(widest, Math.max(2 * room, widest / 4));
    probes.step(radiusFor, step < steps - 1);
  }

  // Probes have moved since their neighbours were listed, so those that are kept are measured afresh.
  const kept = [...probes.room.keys()].filter((probe) => probes.room[probe] >= least);
  const exact = new HoleProbes(scene, gather(probes.centers, n, kept), widest);
  exact.step(() => widest, false);
  yield;
  const { centers, room } = exact;
  const near = kept.map((): number[] => []);
  const search = new NeighborSearch(n);
  const found = search.find(centers, new Float64Array(kept.length).fill(widest), scene.periods);
  for (let at = 0; at < 2 * found; at++) near[search.pairs[at]].push(search.pairs[at ^ 1]);
  const offset = new Float64Array(n);
  return [...room.keys()]
    .sort((a, b) => room[b] - room[a] || a - b)
    .map((hole) => ({
      center: centers.subarray(hole * n, hole * n + n),
      room: () => room[hole],
      take(reach) {
        for (const other of [hole, ...near[hole]]) {
          const distance = Math.sqrt(nearestOffset(centers, hole, other, scene.periods, offset));
          room[other] = Math.min(room[other], distance - reach);
        }
      },
    }));
}
