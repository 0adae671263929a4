import type { PlacedSphere } from "@phipack/core";
import { mix, type Vector } from "../vector.js";

/** Red, green and blue from 0 to 255. */
export type Color = Vector;

/** From the smallest sphere to the largest. Lightness falls all the way, so the order survives printing in grey. */
const ramp: readonly Color[] = [
  [252, 222, 122],
  [163, 208, 132],
  [72, 178, 166],
  [56, 132, 190],
  [88, 80, 164],
];
const mostSwatches = 12;
const barSteps = 32;

export interface Palette {
  /** From the smallest radius to the largest. */
  readonly colors: readonly Color[];
  /** The radius that each colour stands for. */
  readonly radii: readonly number[];
  /** How many spheres have each colour. Absent when there are too many sizes to list, and colours are a scale. */
  readonly counts?: readonly number[];
  readonly pinned: number;
  readonly hasImages?: boolean;
  /** Each sphere's place in `colors`. A pinned sphere's is one past the last. */
  readonly shades: readonly number[];
}

function colorsFor(count: number): Color[] {
  return Array.from({ length: count }, (_, at) => {
    const along = (count === 1 ? 0.6 : at / (count - 1)) * (ramp.length - 1);
    const below = Math.min(Math.floor(along), ramp.length - 2);
    return mix(ramp[below], ramp[below + 1], along - below);
  });
}

export function createPalette(spheres: readonly PlacedSphere[], isPinned: readonly boolean[]): Palette {
  const tally = new Map<number, number>();
  const free = spheres.filter((_, at) => !isPinned[at]);
  const pinned = spheres.length - free.length;
  for (const { radius } of free) tally.set(radius, (tally.get(radius) ?? 0) + 1);
  const radii = [...tally.keys()].sort((a, b) => a - b);
  if (radii.length <= mostSwatches) {
    const counts = radii.map((radius) => tally.get(radius) as number);
    const shades = spheres.map(({ radius }, at) => (isPinned[at] ? radii.length : radii.indexOf(radius)));
    return { colors: colorsFor(radii.length), radii, counts, pinned, shades };
  }
  // A logarithmic scale, so that one giant does not give all the others one colour.
  const step = Math.log(radii[radii.length - 1] / radii[0]) / barSteps;
  return {
    colors: colorsFor(barSteps + 1),
    radii: Array.from({ length: barSteps + 1 }, (_, at) => radii[0] * Math.exp(at * step)),
    pinned,
    shades: spheres.map(({ radius }, at) =>
      isPinned[at] ? barSteps + 1 : Math.round(Math.log(radius / radii[0]) / step),
    ),
  };
}

/** Pinned spheres are grey, which no size is, and pinned circles are hatched too. */
export const pinColor: Color = [205, 209, 216];

/** A periodic image is a paler copy of its sphere. */
export const imageOf = (color: Color): Color => mix(color, [255, 255, 255], 0.6);

/** The colour for each value in `shades`, and then those of any images. */
export function paintsOf({ colors, pinned, hasImages }: Palette): readonly Color[] {
  const paints = pinned > 0 ? [...colors, pinColor] : colors;
  return hasImages ? [...paints, ...paints.map(imageOf)] : paints;
}

/** The place in `paintsOf` of a sphere or an image. */
export function shadeOf(palette: Palette, { index, isImage }: { index: number; isImage?: boolean }): number {
  return palette.shades[index] + (isImage ? palette.colors.length + Math.min(1, palette.pinned) : 0);
}

/** A colour for CSS, taken towards white by a positive `tint` and towards black by a negative one. */
export function css(color: Color, tint: number = 0): string {
  const channels = mix(color, tint > 0 ? [255, 255, 255] : [0, 0, 0], Math.abs(tint));
  return `#${channels.map((channel) => Math.round(channel).toString(16).padStart(2, "0")).join("")}`;
}

/** The opacity of spheres under their contacts, which run inside them. */
export const pale = 0.45;

export const contactWidth = (count: number): number => Math.min(1.5, 30 / Math.sqrt(count));

export const ink = {
  line: "#27313f",
  faint: "#8a96a6",
  wash: "#eef2f7",
  glass: "#3d5a80",
  contact: "#c62839",
} as const;

/** The colour of text that can be read on this one. */
export function textOn(color: Color, isPale: boolean): string {
  return !isPale && 0.3 * color[0] + 0.59 * color[1] + 0.11 * color[2] < 130 ? "#ffffff" : "#141a22";
}
