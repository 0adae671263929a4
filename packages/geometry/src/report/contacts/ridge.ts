// A sphere on the axis of a bowl touches a whole ring, where the wall's distance has a ridge and gives just one normal.
// So for each motion that seems free, the wall is asked again a little way along it, which may give another normal.
import type { Wall } from "@phipack/core";
import { createWallBatch } from "../../walls/batch.js";
import { type Network, reachOf } from "./network.js";

export const mostProbes = 50;
/** Normals nearer to each other than this are the same contact. */
const sameNormal = 0.01;

export interface Tangent {
  readonly normal: Float64Array;
  readonly sizeGradient: number;
  /** Between the sphere, where it is, and this plane. */
  readonly gap: number;
}

/** A contact with a wall, and the normals found for it so far. */
export class WallContact {
  readonly sphere: number;
  readonly wall: Wall;
  private readonly known: Float64Array[];
  private readonly network: Network;

  constructor(network: Network, contact: number) {
    const { bed, ends, normals } = network;
    this.network = network;
    this.sphere = ends[2 * contact];
    this.wall = bed.container.walls[~ends[2 * contact + 1]];
    this.known = [normals.subarray(contact * bed.dimension, (contact + 1) * bed.dimension)];
  }

  /** The wall's tangent as seen from a little way along `motion`. */
  tangent(motion: readonly number[] = []): Tangent {
    const { bed, tolerance } = this.network;
    const n = bed.dimension;
    const batch = createWallBatch(n, 1);
    const scale = (10 * tolerance) / (Math.hypot(...motion) || 1);
    batch.size = bed.arrangement.size;
    for (let k = 0; k < n; k++) batch.centers[k] = bed.centers[this.sphere * n + k] + scale * (motion[k] ?? 0);
    this.wall.evaluate(batch);
    const back = motion.reduce((sum, along, k) => sum + scale * along * batch.gradient[k], 0);
    const gap = batch.phi[0] - back - reachOf(bed, this.sphere, this.wall);
    return { normal: batch.gradient, sizeGradient: batch.sizeGradient[0], gap };
  }

  /** That tangent, if it is a new one. */
  probe(motion: readonly number[]): Tangent | undefined {
    if (this.wall.flat) return undefined;
    const ahead = this.tangent(motion);
    const differs = (normal: Float64Array): boolean =>
      normal.some((x, k) => Math.abs(x - ahead.normal[k]) > sameNormal);
    if (!this.known.every(differs)) return undefined;
    this.known.push(ahead.normal);
    return ahead;
  }
}
