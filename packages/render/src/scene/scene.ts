import type { PlacedSphere } from "@phipack/core";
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

/** A pinned sphere gives a ball in every bin. */
export function ballsOf(scene: Scene): Ball[] {
  const { spheres, frame, binNotes } = scene;
  return spheres.flatMap(({ center, radius, bin = 0 }, index) => {
    const ball = { index, bin, center: toPicture(frame, center), radius: radius / frame.scale };
    return isPinnedIn(scene, index) && binNotes.length > 1 ? binNotes.map((_, copy) => ({ ...ball, bin: copy })) : ball;
  });
}

/** Straight on in 2D. Otherwise from a little above and to the right. */
export function firstView({ flat }: Scene): View {
  const [azimuth, elevation] = flat ? [0, 0] : [0.5, 0.33];
  const [sin, cos, rise, run] = [Math.sin(azimuth), Math.cos(azimuth), Math.sin(elevation), Math.cos(elevation)];
  return { right: [cos, sin, 0], up: [-sin * rise, cos * rise, run], toward: [sin * run, -cos * run, rise] };
}
