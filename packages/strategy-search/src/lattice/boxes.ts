// Finds the flat parts of a container by probing its walls, and from them the directions in which rows should run.

import type { Container, Random, Reach } from "@phipack/core";
import { dot } from "@phipack/core/internal";
import { createWallBatch } from "@phipack/geometry";
import { samplePoints } from "@phipack/geometry/internal";

/** Unit vectors at right angles, one for each axis of a lattice. */
export type Frame = readonly (readonly number[])[];

/** The least or the greatest coordinate that a centre can have, which is `at + growth × size`. */
export interface End {
  readonly at: number;
  readonly growth: number;
  /** Whether a flat wall stands there. */
  readonly isFlat: boolean;
}

/** A box around the centres, in a frame that follows the container. */
export interface Box {
  readonly frame: Frame;
  readonly low: readonly End[];
  readonly high: readonly End[];
  /** Whether the container is the same at every height, between a floor and a lid that alone moves. */
  readonly isPrism: boolean;
}

/** Centres have `normal·x + offset + growth·size ≥ 0`. */
interface Face {
  readonly normal: readonly number[];
  readonly offset: number;
  readonly growth: number;
  hits: number;
}

const probes = 160;
const mostBoxes = 5;

const isAlong = (a: readonly number[], b: readonly number[], sign: number): boolean => sign * dot(a, b) > 1 - 1e-12;

export const endAt = ({ at, growth }: End, size: number): number => at + growth * size;

/** The tangent planes nearest to some random points, those that most of them share first. */
function findFaces(container: Container, reach: Reach, size: number, random: Random): Face[] {
  const n = container.dimension;
  const batch = { ...createWallBatch(n, probes), centers: samplePoints(container, size, probes, random), size };
  const faces = new Map<string, Face>();
  for (const wall of container.walls) {
    batch.count = wall.flat ? 1 : probes;
    wall.evaluate(batch);
    for (let i = 0; i < batch.count; i++) {
      const normal = Array.from(batch.gradient.subarray(i * n, (i + 1) * n));
      if (!isAlong(normal, normal, 1)) continue;
      const growth = batch.sizeGradient[i];
      const center = batch.centers.subarray(i * n, (i + 1) * n);
      const offset = batch.phi[i] - dot(normal, center) - growth * size - reach[wall.clearance];
      const key = [...normal, offset].map((x) => Math.round(1e8 * x + 0.123)).join();
      const face = faces.get(key) ?? { normal, offset, growth, hits: 0 };
      face.hits += probes / batch.count;
      faces.set(key, face);
    }
  }
  return [...faces.values()].sort((a, b) => b.hits - a.hits);
}

/** The frame whose last axis is the first of these directions, and so on. Those that add nothing are passed over. */
export function frameAlong(directions: Frame, n: number): Frame {
  const axes: number[][] = [];
  for (const direction of directions) {
    let rest = [...direction];
    for (const axis of axes) {
      const along = dot(rest, axis);
      rest = rest.map((x, k) => x - along * axis[k]);
    }
    const length = Math.hypot(...rest);
    if (length > 1e-3 && axes.length < n) axes.unshift(rest.map((x) => x / length));
  }
  return axes;
}

/** The least and the greatest coordinate along a direction in the container's bounding box. */
export function extentAlong({ low, high }: ReturnType<Container["bounds"]>, direction: Frame[number]): number[] {
  const corner = (sign: number): number[] => direction.map((x, k) => (sign * x > 0 ? high[k] : low[k]));
  return [dot(direction, corner(-1)), dot(direction, corner(1))];
}

/** The boxes around a container of about this size: along its own axes, and along its chief faces where those differ. */
export function findBoxes(container: Container, reach: Reach, size: number, random: Random): Box[] {
  const n = container.dimension;
  const tangents = findFaces(container, reach, size, random);
  const faces = tangents.filter(({ hits }) => hits > 2);
  const leaning = tangents.filter(({ normal, growth }) => normal[n - 1] !== 0 || growth !== 0);
  const isPrism = leaning.length === 2 && leaning.every(({ normal, growth }) => normal[n - 1] === 1 - 2 * growth);
  const own: Frame = Array.from({ length: n }, (_, axis) => Array.from({ length: n }, (_, k) => Number(k === axis)));
  const frames = [own];
  for (const { normal } of faces) {
    const isKnown = frames.some((frame) => frame.some((axis) => isAlong(axis, normal, 1) || isAlong(axis, normal, -1)));
    if (isKnown || frames.length === mostBoxes) continue;
    const square = faces.map((face) => face.normal).filter((other) => Math.abs(dot(other, normal)) < 1e-9);
    frames.push(frameAlong([normal, ...square, ...own], n));
  }

  const boxes = [size, 1.001 * size].map((at) => container.bounds(at));
  const end = (axis: readonly number[], sign: number): End => {
    const [outermost] = faces
      .filter(({ normal }) => isAlong(normal, axis, sign))
      .sort((a, b) => b.offset - a.offset + (b.growth - a.growth) * size);
    if (outermost) return { at: -sign * outermost.offset, growth: -sign * outermost.growth, isFlat: true };
    const [here, further] = boxes.map((box) => extentAlong(box, axis)[sign > 0 ? 0 : 1]);
    const growth = (further - here) / (0.001 * size);
    return { at: here - growth * size + sign * reach.wall, growth, isFlat: false };
  };
  return frames.map((frame) => ({
    frame,
    isPrism: isPrism && frame === own,
    low: frame.map((axis) => end(axis, 1)),
    high: frame.map((axis) => end(axis, -1)),
  }));
}
