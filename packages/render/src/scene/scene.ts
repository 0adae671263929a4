import type { PlacedSphere } from "@phipack/core";
import { crossingImages } from "@phipack/geometry/internal";
import type { Mesh } from "../shell/mesh.js";
import type { Vector } from "../vector.js";
import type { Captions } from "../words/captions.js";
import { type Frame, toPicture } from "./frame.js";
import type { Palette } from "./palette.js";

export type Segment = readonly [Vector, Vector];

/** One kind of container. Those of a scene have one scale. */
export interface Shell {
  /** The length after which each axis repeats, or 0 if it does not or is not shown. Absent in open space. */
  readonly periods?: readonly number[];
  readonly frame: Frame;
  readonly walls: readonly Mesh[];
}

/** One distinct layout of a plan. */
export interface Panel {
  /** Its place in `shellsOf`. */
  readonly shell: number;
  /** What to call it, from the fullest wording to the shortest. */
  readonly names: readonly string[];
}

/** Its `bin` is its panel. */
export interface ShownSphere extends PlacedSphere {
  /** Its number in the solution, if that is not its number in the scene. */
  readonly number?: number;
  /** For a ring: the radius of its hole, and whether anything lies in that. */
  readonly hole?: number;
  readonly isHost?: boolean;
}

/**
 * All that a picture needs, as plain data. Spheres and size are in the problem's units, the rest in the frame's. Its own
 * shell is that of the first layout.
 */
export interface Scene extends Shell {
  /** Whether the problem has two dimensions. */
  readonly flat: boolean;
  readonly size: number;
  /** Of several copies of a layout, only those of the first. */
  readonly spheres: readonly ShownSphere[];
  readonly otherShells: readonly Shell[];
  /** For each panel. Empty when there are none to draw. */
  readonly contacts: readonly (readonly Segment[])[];
  /** Empty unless the goal has bins. */
  readonly panels: readonly Panel[];
  readonly palette: Palette;
  readonly captions: Captions;
}

/** A sphere in the picture's space. */
export interface Ball {
  readonly index: number;
  readonly bin: number;
  readonly center: Vector;
  readonly radius: number;
  readonly hole?: number;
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

export const shellsOf = (scene: Scene): Shell[] => [scene, ...scene.otherShells];

export const shellIn = (scene: Scene, panel: number): Shell =>
  scene.otherShells[(scene.panels[panel]?.shell ?? 0) - 1] ?? scene;

export const isPinnedIn = ({ palette }: Scene, index: number): boolean =>
  palette.shades[index] === palette.colors.length;

/** A pinned sphere gives a ball in every bin, and one that crosses a periodic face gives a ball for each image. */
export function ballsOf(scene: Scene): Ball[] {
  const { spheres, panels } = scene;
  const balls: Ball[] = [];
  const add = (index: number, bin: number): void => {
    const [{ center, radius, hole }, { frame, periods }] = [spheres[index], shellIn(scene, bin)];
    const ball = { index, bin, center: toPicture(frame, center), radius: radius / frame.scale };
    if (hole) Object.assign(ball, { hole: hole / frame.scale });
    balls.push(ball);
    for (const image of periods ? crossingImages(center, radius, periods) : []) {
      balls.push({ ...ball, center: toPicture(frame, image), isImage: true });
    }
  };
  for (const [index, { bin = 0 }] of spheres.entries()) {
    if (!isPinnedIn(scene, index) || panels.length < 2) add(index, bin);
    else for (const panel of panels.keys()) add(index, panel);
  }
  return balls;
}

/** Straight on in 2D. Otherwise from a little above and to the right. */
export function firstView({ flat }: Scene): View {
  const [azimuth, elevation] = flat ? [0, 0] : [0.5, 0.33];
  const [sin, cos, rise, run] = [Math.sin(azimuth), Math.cos(azimuth), Math.sin(elevation), Math.cos(elevation)];
  return { right: [cos, sin, 0], up: [-sin * rise, cos * rise, run], toward: [sin * run, -cos * run, rise] };
}
