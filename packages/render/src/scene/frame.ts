import type { Container } from "@phipack/core";
import { times, type Vector } from "../vector.js";

/**
 * Takes a problem's space to a picture's, where the container's box is centred and just fits the unit ball. A picture
 * shows the first two axes and the last. In 2D its second coordinate is 0.
 */
export interface Frame {
  readonly middle: readonly number[];
  /** The length in the problem that is 1 in the picture. */
  readonly scale: number;
  /** Half the sides of the container's box, in the picture. */
  readonly half: Vector;
}

/** The coordinates that a picture shows. */
export function shown(coordinates: ArrayLike<number>): Vector {
  const n = coordinates.length;
  return [coordinates[0], n > 2 ? coordinates[1] : 0, coordinates[n - 1]];
}

export function createFrame(container: Container, size: number): Frame {
  const { low, high } = container.bounds(size);
  const half = low.map((least, k) => (high[k] - least) / 2);
  const scale = Math.hypot(...shown(half));
  return { middle: low.map((least, k) => least + half[k]), scale, half: shown(half.map((side) => side / scale)) };
}

/** The frames at the scale of the largest. With `standing`, the containers' lowest points are level. */
export function atOneScale(frames: readonly Frame[], standing: boolean): readonly Frame[] {
  if (frames.length === 1) return frames;
  const scale = Math.max(...frames.map((frame) => frame.scale));
  const tallest = Math.max(...frames.map((frame) => frame.scale * frame.half[2]));
  return frames.map(({ middle, half, scale: own }) => ({
    middle: standing ? [middle[0], middle[1] + tallest - own * half[2]] : middle,
    scale,
    half: times(half, own / scale),
  }));
}

export function toPicture({ middle, scale }: Frame, point: readonly number[]): Vector {
  return shown(point.map((coordinate, k) => (coordinate - middle[k]) / scale));
}
