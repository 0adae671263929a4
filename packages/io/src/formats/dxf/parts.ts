// The entities of one placed part.
import type { PlacedSphere } from "@phipack/core";
import { circle, type Layer, plus, type Spot, text } from "./entities.js";

export interface Part extends PlacedSphere {
  /** The radius of a ring's hole, or 0. */
  readonly hole: number;
}

/** A ring's hole comes before its outside, as it is cut first. Only parts that are cut have a layer for their holes. */
export function contours(layer: Layer, part: Part, shift: Spot): string {
  const outside = circle(layer, part, shift);
  if (part.hole === 0) return outside;
  return `${circle(layer === "CIRCLES" ? "HOLES" : layer, { ...part, radius: part.hole }, shift)}\n${outside}`;
}

/** The part's label, or else its diameter, on its own material: in the middle of a disc, and at the top of a ring. */
export function caption({ center, radius, hole, label }: Part, shift: Spot): string {
  const content = label || String(2 * radius);
  const [rise, band] = hole > 0 ? [(radius + hole) / 2, (radius - hole) / 2] : [0, radius / 3];
  // A letter is at most about as wide as it is high, and the text's upper corners must lie within the outside.
  const width = 1.6 * Math.sqrt(radius ** 2 - (rise + band / 2) ** 2);
  const height = Number(Math.min(band, width / content.length).toPrecision(2));
  return text("LABELS", plus([center[0], center[1] + rise], shift), height, content, true);
}
