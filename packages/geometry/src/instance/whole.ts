// Spheres that grow in a fixed container are, to a strategy, fixed spheres in a container that shrinks as a whole.
import { type Container, createRandom, type Instance, pow, type Wall, type WallBatch } from "@phipack/core";
import { scalesAsWhole } from "@phipack/core/internal";
import { samplePoints } from "../shape/sampler.js";
import { periodsAt } from "../space/periods.js";
import { createWallBatch, mapOwnReach } from "../walls/batch.js";
import { flatWall } from "../walls/flat.js";
import { extentOf } from "./margins.js";

const probes = 200;

/** A wall as it is at the size `given`, scaled about the origin. It has that scale at the size `natural`. */
function scalingWall(wall: Wall, n: number, given: number, natural: number): Wall {
  let inner = createWallBatch(n, 0);
  const evaluate = ({ count, size, centers, reach, phi, gradient, sizeGradient }: WallBatch): void => {
    if (inner.reach.length < count) inner = createWallBatch(n, count);
    const factor = size / natural;
    inner.count = count;
    inner.size = given;
    for (let at = 0; at < count * n; at++) inner.centers[at] = centers[at] / factor;
    for (let i = 0; i < count; i++) inner.reach[i] = reach[i] / factor;
    wall.evaluate(inner);
    for (let i = 0; i < count; i++) {
      // The distance is homogeneous in the centre and the factor, so Euler's theorem gives its other derivative.
      let slope = inner.phi[i] + inner.reach[i];
      for (let at = i * n; at < (i + 1) * n; at++) {
        gradient[at] = inner.gradient[at];
        slope -= gradient[at] * inner.centers[at];
      }
      phi[i] = factor * inner.phi[i];
      sizeGradient[i] = slope / natural;
    }
  };
  return { name: wall.name, clearance: wall.clearance, flat: wall.flat, evaluate };
}

/** A plane keeps its normal, and its offset is in proportion to the size. */
function scalingPlane(wall: Wall, n: number, given: number, natural: number): Wall {
  const atOrigin = { ...createWallBatch(n, 1), size: given };
  wall.evaluate(atOrigin);
  const { name, clearance } = wall;
  return flatWall({ name, clearance, normal: [...atOrigin.gradient], growth: atOrigin.phi[0] / natural });
}

function scalingContainer(shape: Container, given: number, natural: number): Container {
  const { dimension: n } = shape;
  // In a shape that scales already, the walls of pins still hold a clearance that does not.
  const scales = (wall: Wall): boolean => scalesAsWhole(shape) && wall.clearance === "wall";
  const walls = shape.walls.map((wall) =>
    scales(wall) ? wall : (wall.flat ? scalingPlane : scalingWall)(wall, n, given, natural),
  );
  const [volume, { low, high }] = [shape.volume(given), shape.bounds(given)];
  const centers = samplePoints(shape, given, probes, createRandom(0));
  const batch = { ...createWallBatch(n, probes), centers, size: natural };
  const movesOutward = (wall: Wall): boolean => {
    wall.evaluate(batch);
    return batch.sizeGradient.every((slope) => slope > -1e-9);
  };
  const sample: Container["sample"] = (size, random, out) => {
    shape.sample?.(given, random, out);
    for (let k = 0; k < n; k++) out[k] *= size / natural;
  };
  return {
    dimension: n,
    walls,
    boundary: shape.boundary,
    scalesAsWhole: scalesAsWhole(shape) || !walls.every(movesOutward),
    isStarShaped: shape.isStarShaped,
    volume: (size) => volume * pow(size / natural, n),
    bounds: (size) => ({ low: low.map((x) => (x * size) / natural), high: high.map((x) => (x * size) / natural) }),
    sample: shape.sample && sample,
  };
}

/** An instance of a given size, with a container that scales as a whole instead. Its pins and its cell scale too. */
export interface Whole {
  /** The size at which the container is the given one. */
  readonly natural: number;
  /**
   * The instance whose clearances and margins have grown with the container, to `factor` times the given one. No packing
   * is to be sought below the factor `least`.
   */
  at(factor: number, least: number): Instance;
}

export function scaleAsWhole({ size: given = 1, ...instance }: Instance): Whole {
  const { container: shape, radii } = instance;
  const natural = scalesAsWhole(shape) ? given : extentOf(shape, given);
  const container = scalingContainer(shape, given, natural);
  const growth = Array.from(periodsAt(instance.cell, given) ?? [], (period) => period / natural);
  const sameWall = (wall: Wall): Wall => container.walls[shape.walls.indexOf(wall)];
  const ownReach = instance.ownReach && new Map(Array.from(instance.ownReach, ([wall, own]) => [sameWall(wall), own]));
  return {
    natural,
    at(factor, least) {
      const grown = (reach: Float64Array): Float64Array => reach.map((own, i) => radii[i] + factor * (own - radii[i]));
      const pairReach = grown(instance.pairReach);
      const widest = 2 * pairReach.reduce((a, b) => Math.max(a, b));
      const leastSize = widest / Math.min(...growth.filter(Boolean));
      return {
        ...instance,
        container,
        pairReach,
        wallReach: grown(instance.wallReach),
        lidReach: grown(instance.lidReach),
        pairExtra: new Map(Array.from(instance.pairExtra, ([pair, extra]) => [pair, factor * extra])),
        ...mapOwnReach({ ...instance, ownReach }, grown),
        pinned: undefined,
        tolerance: factor * instance.tolerance,
        lowerBound: Math.max(least * natural, leastSize),
        cell: instance.cell && { fixed: growth.map(() => 0), growth, leastSize },
      };
    },
  };
}
