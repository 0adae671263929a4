import type { PlacedSphere } from "@phipack/core";
import { crossingImages } from "@phipack/geometry/internal";
import type { Mesh } from "../shell/mesh.js";
import type { Vector } from "../vector.js";
import type { Captions } from "../words/captions.js";
import { type Frame, toPicture } from "./frame.js";
import type { Palette } from "./palette.js";

export type Segment = readonly [Vector, Vector];

/** All that a picture needs, as plain data. Spheres and size are in the problem's units, the rest in the frame's. */
export interface Scene {
  /** Whether the problem has two dimensions. */
  readonly flat: boolean;
  readonly size: number;
  readonly spheres: readonly PlacedSphere[];
  /** The length after which each axis repeats, or 0 if it does not or is not shown. Absent in open space. */
  readonly periods?: readonly number[];
  readonly frame: Frame;
  readonly walls: readonly Mesh[];
  /** For each bin. Empty when there are none to draw. */
  readonly contacts: readonly (readonly Segment[])[];
  /** What each copy of the container holds, in words. Empty unless the goal has bins. */
  readonly binNotes: readonly string[];
  readonly palette: Palette;
  readonly captions: Captions;
}

/** A sphere in the picture's space. */
export interface Ball {
  readonly index: number;
  readonly bin: number;
  readonly center: Vector;
  readonly radius: number;
  /** Whether it is a periodic image of sphere `index`, which reaches into the cell. */
  readonly isImage?: boolean;
}

/** The directions of a view without perspective. */
export interface View {
  readonly right: Vector;
  readonly up: Vector;
  /** From the scene to the eye. */
  readonly toward: Vector;
}

export const isPinnedIn = ({ palette }: Scene, index: number): boolean =>
  palette.shades[index] === palette.colors.length;

/** A pinned sphere gives a ball in every bin, and one that crosses a periodic face gives a ball for each image. */
export function ballsOf(scene: Scene): Ball[] {
  const { spheres, frame, binNotes, periods } = scene;
  const balls: Ball[] = [];
  const add = (ball: Ball): void => {
    if (!isPinnedIn(scene, ball.index) || binNotes.length < 2) balls.push(ball);
    else for (const bin of binNotes.keys()) balls.push({ ...ball, bin });
  };
  for (const [index, { center, radius, bin = 0 }] of spheres.entries()) {
    const ball = { index, bin, center: toPicture(frame, center), radius: radius / frame.scale };
    add(ball);
    for (const image of periods ? crossingImages(center, radius, periods) : []) {
      add({ ...ball, center: toPicture(frame, image), isImage: true });
    }
  }
  return balls;
}

/** Straight on in 2D. Otherwise from a little above and to the right. */
export function firstView({ flat }: Scene): View {
  const [azimuth, elevation] = flat ? [0, 0] : [0.5, 0.33];
  const [sin, cos, rise, run] = [Math.sin(azimuth), Math.cos(azimuth), Math.sin(elevation), Math.cos(elevation)];
  return { right: [cos, sin, 0], up: [-sin * rise, cos * rise, run], toward: [sin * run, -cos * run, rise] };
}
