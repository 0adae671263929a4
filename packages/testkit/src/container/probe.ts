import type { Container, ContainerPlugin, Problem, Random, Reach, Wall, WallBatch } from "@phipack/core";
import { createRandom } from "@phipack/core";
import { createContainer, createSampler, createWallBatch } from "@phipack/geometry";
import { ensure, rounded } from "../check.js";

export type Point = readonly number[];

export interface Reading {
  readonly phi: number;
  /** In each coordinate, then in the size. */
  readonly gradient: readonly number[];
}

export function moved(point: Point, direction: Point, length: number): number[] {
  return point.map((x, k) => x + length * direction[k]);
}

/** A container at one size, with the measurements that the checks share. */
export class Probe {
  readonly plugin: ContainerPlugin;
  readonly shape: Pick<Problem, "container" | "dimension">;
  readonly container: Container;
  readonly size: number;
  readonly random: Random;
  /** Random points inside. */
  readonly points: readonly Point[];
  /** The greatest distance from one of `points` to its nearest wall. */
  readonly depth: number;
  /** Far more than rounding can change a distance by. */
  readonly noise: number;
  private readonly batch: WallBatch;

  constructor(plugin: ContainerPlugin, shape: Probe["shape"], size: number, random: Random) {
    this.plugin = plugin;
    this.shape = shape;
    this.container = createContainer(shape, plugin);
    this.size = size;
    this.random = random;
    this.batch = createWallBatch(shape.dimension, 1);
    for (const wall of this.container.sample ? [] : this.container.walls) {
      const { phi } = this.read(wall, this.middle());
      ensure(
        phi > 0,
        () =>
          rounded`The wall "${wall.name}" gives phi = ${phi} at ${this.middle()}, the middle of bounds(${size}). ` +
          "Write a number that is positive inside to batch.phi. If that point is not inside, add a sample function.",
      );
    }
    const sample = createSampler(this.container, size, random);
    const point = new Float64Array(shape.dimension);
    this.points = Array.from({ length: 40 }, () => {
      sample(point, 0);
      return [...point];
    });
    for (const one of this.points)
      ensure(
        this.clearance(one) >= 0,
        () => rounded`sample gave ${one} at size ${size}, but the walls put that point outside.`,
      );
    ensure(`${this.points[0]}` !== `${this.points[1]}`, () => "sample must write a new random point to out each time.");
    this.depth = Math.max(...this.points.map((one) => this.clearance(one)));
    const { low, high } = this.container.bounds(size);
    this.noise = 1e-13 * Math.max(...[...low, ...high].map(Math.abs));
  }

  /** The middle of the bounds or, since that may then be outside, a point that the container's `sample` gives. */
  middle(size: number = this.size): number[] {
    if (this.container.sample) {
      const point = new Float64Array(this.shape.dimension);
      this.container.sample(size, createRandom(1), point);
      return [...point];
    }
    const { low, high } = this.container.bounds(size);
    return low.map((least, k) => (least + high[k]) / 2);
  }

  read(wall: Wall, center: Point, reach: number = 0, size: number = this.size): Reading {
    const { phi, gradient, sizeGradient } = this.evaluate(wall, center, reach, size);
    return { phi: phi[0], gradient: [...center.map((_, k) => gradient[k]), sizeGradient[0]] };
  }

  private evaluate(wall: Wall, center: Point, reach: number, size: number): WallBatch {
    const { batch } = this;
    batch.size = size;
    for (let k = 0; k < center.length; k++) batch.centers[k] = center[k];
    batch.reach[0] = reach;
    wall.evaluate(batch);
    return batch;
  }

  /** The distances from a point to the nearest wall and to the lid, which is Infinity if there is none. */
  room(point: Point, size: number = this.size): Reach {
    const room = { wall: Infinity, lid: Infinity };
    for (const wall of this.container.walls) {
      room[wall.clearance] = Math.min(room[wall.clearance], this.evaluate(wall, point, 0, size).phi[0]);
    }
    return room;
  }

  clearance(point: Point, size: number = this.size): number {
    const { wall, lid } = this.room(point, size);
    return Math.min(wall, lid);
  }

  direction(dimension: number = this.shape.dimension): number[] {
    const vector = new Array<number>(dimension).fill(0).map(() => this.random.next() - 0.5);
    const norm = Math.hypot(...vector);
    return vector.map((x) => x / norm);
  }

  /** The best point that a random climb finds. It uses no gradient, so a wrong one cannot mislead it. */
  climb(start: Point, firstStep: number, score: (point: Point) => number): { point: Point; score: number } {
    let best = { point: start, score: score(start) };
    for (let tries = 0, step = firstStep; tries < 300; tries++) {
      const point = moved(best.point, this.direction(start.length), step);
      const trial = { point, score: score(point) };
      step *= trial.score > best.score ? 1.6 : 0.93;
      if (trial.score > best.score) best = trial;
    }
    return best;
  }
}
