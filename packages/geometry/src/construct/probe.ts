import type { Instance, Reach, Wall } from "@phipack/core";
import { createWallBatch } from "../walls/batch.js";

/** Tries one centre at a time against the walls of an instance's container. */
export class Probe {
  readonly point: Float64Array;
  private readonly batch: ReturnType<typeof createWallBatch>;
  private readonly instance: Instance;

  constructor(instance: Instance, size: number) {
    this.instance = instance;
    this.batch = createWallBatch(instance.dimension, 1);
    this.batch.size = size;
    this.point = this.batch.centers;
  }

  /** How deeply a sphere at `point` crosses the first wall that it crosses, or 0. */
  depth(wallReach: number, lidReach: number, walls: readonly Wall[] = this.instance.container.walls): number {
    const { batch, instance } = this;
    for (const wall of walls) {
      batch.reach[0] = wall.clearance === "lid" ? lidReach : wallReach;
      wall.evaluate(batch);
      if (!(batch.phi[0] >= -instance.tolerance / 4)) return -batch.phi[0] || Infinity;
    }
    return 0;
  }

  /** Pushes `point` off the walls that it crosses, and says whether the sphere then fits. */
  pushInside({ wall, lid }: Reach): boolean {
    const { point, batch } = this;
    for (let push = 0; push < 60; push++) {
      const depth = this.depth(wall, lid);
      if (depth === 0 || depth === Infinity) return depth === 0;
      for (const k of point.keys()) point[k] += depth * batch.gradient[k];
    }
    return false;
  }
}
