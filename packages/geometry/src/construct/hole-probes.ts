import type { Container, Packing, Wall } from "@phipack/core";
import { concat } from "../instance/subset.js";
import { NeighborSearch } from "../neighbors/neighbors.js";
import { forEachImage, nearestOffset } from "../space/periods.js";
import { createWallBatch } from "../walls/batch.js";

/** Spheres in a container, among which holes are looked for. */
export interface Scene extends Packing {
  readonly container: Container;
  readonly periods: Float64Array | undefined;
  /** By sphere. */
  readonly reach: Float64Array;
  /** How much further a probe must keep from this wall than from a sphere. */
  clearance(wall: Wall): number;
  addWork(amount: number): void;
}

/** Finds holes: each probe is a ball that is a little too large for its place, and moves as its overlaps push it. */
export class HoleProbes {
  readonly centers: Float64Array;
  /** By probe: the greatest reach that fitted there at the last step, up to `sight`. */
  readonly room: Float64Array;
  /** By probe: the centre and then the reach of each sphere, or periodic image of one, that was in sight at first. */
  private readonly neighbors: number[][];
  private readonly scene: Scene;
  private readonly sight: number;

  /** Moves these centres in place. A probe ignores whatever is further than `sight` from where it begins. */
  constructor(scene: Scene, centers: Float64Array, sight: number) {
    const { periods } = scene;
    const [n, count] = [scene.container.dimension, scene.reach.length];
    this.scene = scene;
    this.sight = sight;
    this.centers = centers;
    this.room = new Float64Array(centers.length / n);
    this.neighbors = Array.from(this.room, () => []);

    const points = concat(scene.centers, centers);
    const reach = concat(scene.reach, this.room).fill(sight, count);
    const offset = new Float64Array(n);
    const search = new NeighborSearch(n);
    const found = search.find(points, reach, periods);
    for (let at = 0; at < 2 * found; at += 2) {
      const sphere = Math.min(search.pairs[at], search.pairs[at + 1]);
      const probe = Math.max(search.pairs[at], search.pairs[at + 1]) - count;
      if (sphere >= count || probe < 0) continue;
      nearestOffset(points, sphere, count + probe, periods, offset);
      // In a high dimension the images in sight are too many, and the nearest must do.
      forEachImage(offset, n <= 4 ? periods : undefined, reach[sphere] + sight, () => {
        for (let k = 0; k < n; k++) this.neighbors[probe].push(centers[probe * n + k] + offset[k]);
        this.neighbors[probe].push(reach[sphere]);
      });
    }
    scene.addWork(10 * n * (reach.length + found));
  }

  /** Gives each probe a radius that follows from its last room, measures its room again, and pushes it if it `moves`. */
  step(radiusFor: (room: number) => number, moves: boolean): void {
    const { centers, room, scene, sight } = this;
    const { dimension: n, walls, boundary } = scene.container;
    const radius = room.map(radiusFor);
    const push = new Float64Array(centers.length);
    const contacts = new Float64Array(room.length);
    const batch = { ...createWallBatch(n, room.length), centers, size: scene.size };
    // The walls of a drawn container are far quicker when they need not look far.
    batch.reach.fill(boundary ? sight / 2 : 0);
    room.fill(sight);
    for (const wall of walls) {
      const clearance = scene.clearance(wall);
      wall.evaluate(batch);
      for (let probe = 0; probe < room.length; probe++) {
        const distance = batch.phi[probe] + batch.reach[probe] - clearance;
        room[probe] = Math.min(room[probe], distance);
        if (radius[probe] <= distance) continue;
        contacts[probe]++;
        for (let k = 0; k < n; k++) push[probe * n + k] += (radius[probe] - distance) * batch.gradient[probe * n + k];
      }
    }
    let work = 4 * room.length * walls.length;
    for (const [probe, near] of this.neighbors.entries()) {
      const far = Math.max(radius[probe], Math.min(room[probe], 2 * radius[probe]));
      work += near.length / (n + 1);
      for (let at = 0; at < near.length; at += n + 1) {
        let squared = 0;
        for (let k = 0; k < n; k++) squared += (centers[probe * n + k] - near[at + k]) ** 2;
        if (squared >= (far + near[at + n]) ** 2) continue;
        const distance = Math.sqrt(squared);
        room[probe] = Math.min(room[probe], distance - near[at + n]);
        const factor = (radius[probe] + near[at + n] - distance) / distance;
        if (!(factor > 0 && factor < 1e9)) continue;
        contacts[probe]++;
        for (let k = 0; k < n; k++) push[probe * n + k] += factor * (centers[probe * n + k] - near[at + k]);
      }
      if (!moves) continue;
      for (let k = 0; k < n; k++) centers[probe * n + k] += push[probe * n + k] / Math.max(1, 0.5 * contacts[probe]);
    }
    scene.addWork(n * work);
  }
}
