import { limits } from "@phipack/core";
import { fault, quote } from "@phipack/core/internal";
import { boundaryLimits } from "@phipack/geometry/internal";
import { listed, type Note } from "../../messages.js";
import { drawingLimits, overLimit } from "../limits.js";
import type { Affine } from "./affine.js";
import { type Curve, mapCurve } from "./curve.js";

/** Curves that follow one another. */
export interface Path {
  readonly curves: readonly Curve[];
  readonly isClosed: boolean;
}

export interface Stroke extends Path {
  /** Empty if the stroke is on no layer. */
  readonly layer: string;
}

export const listNames = (names: Iterable<string>): string => listed([...names], quote, 12);

const fold = (name: string): string => name.trim().normalize().toUpperCase();

/** Collects the lines and curves of the chosen layers of a drawing, within the limits. */
export class Sketch {
  readonly strokes: Stroke[] = [];
  /** Every layer that has lines or curves, chosen or not. */
  readonly layers: Set<string> = new Set();
  private readonly hidden = new Set<string>();
  private items = 0;
  private curves = 0;

  constructor(private readonly chosen: readonly string[] = []) {}

  /** Call this for each entity or element, with the number of blocks or groups around it. */
  count(depth: number, items: number = 1): void {
    this.items += items;
    if (depth > drawingLimits.nesting) throw overLimit("levels of nesting", drawingLimits.nesting);
    if (!(this.items <= drawingLimits.items)) throw overLimit("items, with their copies", drawingLimits.items);
  }

  /** Whether a layer is read. One that is switched off is read only if it is asked for. */
  takes(layer: string, isHidden: boolean): boolean {
    if (layer !== "") this.layers.add(layer);
    if (this.chosen.length > 0) return this.chosen.some((name) => fold(name) === fold(layer));
    if (isHidden) this.hidden.add(layer);
    return !isHidden;
  }

  add({ curves, isClosed }: Path, map: Affine, layer: string): void {
    this.curves += curves.length;
    if (this.curves > boundaryLimits.points) throw overLimit("lines and curves", boundaryLimits.points);
    const placed = curves.map((curve) => mapCurve(map, curve));
    const isSound = ({ point, weight }: Curve[number]): boolean =>
      weight > 0 && [...point, weight].every((x) => Math.abs(x) <= limits.largestLength);
    if (!placed.flat().every(isSound)) {
      throw fault("over-limit", `The drawing reaches beyond the limit of ${limits.largestLength}.`, "container");
    }
    if (placed.length > 0) this.strokes.push({ curves: placed, isClosed, layer });
  }

  /** Once all is collected, refuses a chosen layer that has no lines, and notes the hidden ones. */
  checkLayers(note: Note): void {
    const unknown = this.chosen.find((name) => ![...this.layers].some((layer) => fold(layer) === fold(name)));
    if (unknown !== undefined) {
      const hint = this.layers.size > 0 ? `Its layers are ${listNames(this.layers)}.` : "It has no layers.";
      throw fault("unknown-name", `The drawing has no lines on a layer ${quote(unknown)}. ${hint}`, "layer", {
        given: unknown,
        choices: [...this.layers],
      });
    }
    if (this.hidden.size > 0) note("ignored", `Layers that are switched off were left out: ${listNames(this.hidden)}.`);
  }
}
