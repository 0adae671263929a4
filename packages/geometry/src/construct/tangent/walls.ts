import type { Instance, Wall, WallBatch } from "@phipack/core";
import { createWallBatch } from "../../walls/batch.js";
import type { Surroundings } from "./surroundings.js";

/** Among a spot's partners, spheres count from 0 and walls from −2 downward. This goes both ways. */
export const wallName = (wall: number): number => -2 - wall;

/** The walls of a container at one size, as rows of a host's surroundings. A sphere is named as in the instance. */
export class Walls {
  /** The evaluations so far. */
  calls = 0;
  /** After `addNear`: no wall is nearer to that centre. */
  nearest = 0.5;
  /** After `addCrossed`: how deep the crossing is. */
  depth = 0.5;
  private readonly instance: Instance;
  private readonly list: readonly Wall[];
  private readonly batch: WallBatch;
  private readonly normal = new Float64Array(3);

  constructor(instance: Instance) {
    this.instance = instance;
    this.list = instance.container.walls;
    this.batch = createWallBatch(instance.dimension, 1);
  }

  setSize(size: number): void {
    this.batch.size = size;
  }

  widestReach(sphere: number): number {
    return Math.max(this.instance.lidReach[sphere], this.instance.wallReach[sphere]);
  }

  private reachOf(wall: number, sphere: number): number {
    return this.list[wall].clearance === "lid" ? this.instance.lidReach[sphere] : this.instance.wallReach[sphere];
  }

  /** A drawn wall looks only twice the reach away, and gives that distance and no gradient if it sees nothing. */
  private distance(wall: number, x: number, y: number, z: number, reach: number): number {
    const { batch } = this;
    batch.centers[0] = x;
    batch.centers[1] = y;
    if (batch.centers.length > 2) batch.centers[2] = z;
    batch.reach[0] = reach;
    this.list[wall].evaluate(batch);
    this.calls++;
    return batch.phi[0] + reach;
  }

  /** Keeps the gradient of the last evaluation. Says whether it has a direction. */
  private keepNormal(): boolean {
    const { normal, batch } = this;
    normal[0] = batch.gradient[0];
    normal[1] = batch.gradient[1];
    normal[2] = batch.gradient.length > 2 ? batch.gradient[2] : 0;
    return normal[0] * normal[0] + normal[1] * normal[1] + normal[2] * normal[2] > 0.5;
  }

  /** The curvature of a wall's parallel through a point, from how the distance falls over a step to the side. */
  private bend(wall: number, x: number, y: number, z: number, distance: number, step: number): number {
    const { normal } = this;
    const across = Math.sqrt(normal[0] * normal[0] + normal[1] * normal[1]);
    const asideX = across > 0 ? -normal[1] / across : 1;
    const asideY = across > 0 ? normal[0] / across : 0;
    let fall = distance - this.distance(wall, x + step * asideX, y + step * asideY, z, 0);
    if (this.instance.dimension === 3) {
      const upX = -normal[2] * asideY;
      const upY = normal[2] * asideX;
      const other = distance - this.distance(wall, x + step * upX, y + step * upY, z + step * across, 0);
      // The flatter way keeps a guest from nothing that it could have. What it then crosses is caught later.
      fall = Math.min(fall, other);
    }
    return Math.abs(fall) < 0.99 * step ? (2 * fall) / (step * step - fall * fall) : 0;
  }

  /**
   * Adds a wall to the host's surroundings, if a guest of this radius could reach it. Returns a distance from the host's
   * centre that the wall is not within.
   */
  add(around: Surroundings, balls: Float64Array, host: number, wall: number, sphere: number, radius: number): number {
    const x = balls[4 * host];
    const y = balls[4 * host + 1];
    const z = balls[4 * host + 2];
    const reach = this.reachOf(wall, sphere);
    const sight = balls[4 * host + 3] + radius + reach;
    const distance = this.distance(wall, x, y, z, 0.51 * sight);
    if (distance >= sight) return distance;
    const { flat, isSecondary } = this.list[wall];
    // With so long a reach, a wall may have rounded off its ridge.
    const isExact = flat || isSecondary || distance >= 0.51 * sight;
    const exact = isExact ? distance : this.distance(wall, x, y, z, distance / 1.9);
    const room = exact + balls[4 * host + 3] - (reach - radius);
    if (!this.keepNormal() || !(room > 0)) return exact;
    const isCurved = !flat && !isSecondary && !this.instance.container.boundary;
    const bend = isCurved ? this.bend(wall, x, y, z, exact, radius) : 0;
    around.addWall(wallName(wall), this.normal, room, bend * room > -1 ? bend : 0);
    return exact;
  }

  /** The same for every wall. */
  addNear(around: Surroundings, balls: Float64Array, host: number, sphere: number, radius: number): void {
    let nearest = Infinity;
    for (let wall = 0; wall < this.list.length; wall++) {
      nearest = Math.min(nearest, this.add(around, balls, host, wall, sphere, radius));
    }
    this.nearest = nearest;
  }

  /** Says whether a guest at a point crosses a wall. If so, it adds that wall's tangent plane to the host's surroundings. */
  addCrossed(
    around: Surroundings,
    balls: Float64Array,
    host: number,
    point: Float64Array,
    sphere: number,
    radius: number,
  ): boolean {
    const { normal } = this;
    for (let wall = 0; wall < this.list.length; wall++) {
      const reach = this.reachOf(wall, sphere);
      const depth = reach - this.distance(wall, point[0], point[1], point[2], reach);
      if (depth <= this.instance.tolerance / 4) continue;
      this.depth = depth;
      if (!this.keepNormal()) return true;
      let room = radius - depth + balls[4 * host + 3];
      for (let k = 0; k < 3; k++) room -= normal[k] * (point[k] - balls[4 * host + k]);
      if (room > 0) around.addWall(wallName(wall), normal, room, 0);
      return true;
    }
    return false;
  }
}
