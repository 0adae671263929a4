import type { Instance, Packing, Wall, WallBatch } from "@phipack/core";
import { createWallBatch, forEachImage, periodsAt, reachFor } from "@phipack/geometry";
import { wrapCenters } from "@phipack/geometry/internal";
import { MovingGrid } from "./moving-grid.js";
import type { NearestStep } from "./nearest-step.js";

/** The spheres and walls around one sphere that moves while all others stay. */
export class Surroundings {
  /** The spheres that were gathered. One is listed for each of its images that is near. */
  readonly spheres: number[] = [];
  count = 0;
  /** By entry of `spheres`: the centre of that image, then the distance to keep from it. */
  private readonly balls: number[] = [];
  private readonly isWallNear: Uint8Array;
  private readonly grid: MovingGrid;
  private readonly batch: WallBatch;
  private readonly offset: Float64Array;
  private readonly periods: Float64Array | undefined;
  private readonly shortestPeriod: number;
  private readonly widestExtra: number;
  private readonly instance: Instance;
  private readonly centers: Float64Array;
  private sphere = 0;

  /** `centers` is kept, and is changed through `move` alone. */
  constructor(instance: Instance, { centers, size }: Packing) {
    this.instance = instance;
    this.centers = centers;
    this.periods = periodsAt(instance.cell, size);
    this.shortestPeriod = Math.min(...(this.periods ?? []).filter((period) => period > 0));
    this.widestExtra = [...instance.pairExtra.values()].reduce((widest, extra) => Math.max(widest, extra), 0);
    this.grid = new MovingGrid(centers, instance.pairReach, this.periods);
    this.batch = { ...createWallBatch(instance.dimension, 1), size };
    this.offset = new Float64Array(instance.dimension);
    this.isWallNear = new Uint8Array(instance.container.walls.length);
  }

  move(sphere: number, point: Float64Array): void {
    this.centers.set(point, sphere * point.length);
    this.grid.update(sphere);
  }

  /** Gathers whatever a sphere at this point can meet within a move of `trustRadius`, which is less than its reach. */
  gather(sphere: number, point: Float64Array, trustRadius: number): void {
    const { centers, periods, offset, grid } = this;
    const { dimension: n, count, pairReach, pairExtra, container } = this.instance;
    this.sphere = sphere;
    this.count = 0;
    for (let at = grid.near(point, pairReach[sphere] + trustRadius + this.widestExtra) - 1; at >= 0; at--) {
      const other = grid.found[at];
      let squared = 0;
      for (let k = 0; k < n; k++) {
        let along = centers[other * n + k] - point[k];
        if (periods && periods[k] > 0) along -= periods[k] * Math.round(along / periods[k]);
        offset[k] = along;
        squared += along * along;
      }
      let apart = pairReach[sphere] + pairReach[other];
      if (pairExtra.size > 0) apart += pairExtra.get(Math.min(sphere, other) * count + Math.max(sphere, other)) ?? 0;
      if (squared > (apart + trustRadius) ** 2 || other === sphere) continue;
      if (2 * (apart + trustRadius) < this.shortestPeriod) this.addBall(other, point, apart);
      else this.addImages(other, point, apart, trustRadius);
    }
    const { walls } = container;
    for (let at = 0; at < walls.length; at++) this.isWallNear[at] = Number(this.gapTo(walls[at], point) < trustRadius);
  }

  /**
   * Gives `planes` the tangent planes of all that was gathered, the spheres first, and returns the least gap. With a
   * `spread`, a curved wall also gives its planes from that far to each side: one cannot describe a groove or a funnel.
   */
  measure(point: Float64Array, planes: NearestStep, spread: number): number {
    const { balls, batch } = this;
    const { dimension: n, container } = this.instance;
    let least = Infinity;
    planes.count = 0;
    for (let at = 0, end = this.count * (n + 1); at < end; at += n + 1) {
      let squared = 0;
      for (let k = 0; k < n; k++) squared += (point[k] - balls[at + k]) ** 2;
      const distance = Math.sqrt(squared);
      const normal = planes.add(distance - balls[at + n]);
      for (let k = 0; k < n; k++) planes.normals[normal + k] = (point[k] - balls[at + k]) / distance;
      least = Math.min(least, distance - balls[at + n]);
    }
    for (let at = 0; at < container.walls.length; at++) {
      if (!this.isWallNear[at]) continue;
      const wall = container.walls[at];
      const gap = this.gapTo(wall, point);
      const normal = planes.add(gap);
      planes.normals.set(batch.gradient, normal);
      least = Math.min(least, gap);
      if (spread > 0 && !wall.flat) this.addSidePlanes(wall, point, planes, spread);
    }
    return least;
  }

  /** Adds a wall's planes from beside the point, if they turn from the one just added more than on a smooth wall. */
  private addSidePlanes(wall: Wall, point: Float64Array, planes: NearestStep, spread: number): void {
    const own = (planes.count - 1) * point.length;
    const { offset: beside, batch } = this;
    const reach = reachFor(this.instance, wall)[this.sphere];
    for (let side = 0; side < 2 * (point.length - 1); side++) {
      const shift = side % 2 === 0 ? spread : -spread;
      beside.set(point);
      beside[side >> 1] += shift;
      // A wall is exact at a reach of 0, even for a sphere that crosses it.
      const gap = this.gapTo(wall, beside, 0) - reach - shift * batch.gradient[side >> 1];
      let turn = 0;
      for (let k = 0; k < point.length; k++) turn += (batch.gradient[k] - planes.normals[own + k]) ** 2;
      if (turn < Math.min(0.01, 30 * spread) ** 2) continue;
      const normal = planes.add(gap);
      planes.normals.set(batch.gradient, normal);
    }
  }

  private addImages(other: number, point: Float64Array, apart: number, trustRadius: number): void {
    forEachImage(this.offset, this.periods, apart + trustRadius, () => this.addBall(other, point, apart));
  }

  private addBall(other: number, point: Float64Array, apart: number): void {
    const n = point.length;
    const at = this.count * (n + 1);
    for (let k = 0; k < n; k++) this.balls[at + k] = point[k] + this.offset[k];
    this.balls[at + n] = apart;
    this.spheres[this.count++] = other;
  }

  private gapTo(wall: Wall, point: Float64Array, reach?: number): number {
    const { batch } = this;
    for (let k = 0; k < point.length; k++) batch.centers[k] = point[k];
    wrapCenters(batch.centers, this.periods);
    batch.reach[0] = reach ?? reachFor(this.instance, wall)[this.sphere];
    wall.evaluate(batch);
    return batch.phi[0];
  }
}
