import { InputError } from "@phipack/core";

export const drawingLimits = {
  /** Of a DXF or SVG file. */
  planeBytes: 64 * 2 ** 20,
  /** Of an STL or OBJ file. */
  meshBytes: 256 * 2 ** 20,
  /** Of blocks within blocks, and of an SVG's groups and references. */
  nesting: 64,
  /** Entities or elements, each copy counted. */
  items: 1_000_000,
} as const;

export function overLimit(what: string, limit: number): InputError {
  return new InputError(`The drawing has more than the limit of ${limit} ${what}.`, "container");
}
