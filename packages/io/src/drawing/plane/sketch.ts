import { InputError, limits } from "@phipack/core";
import { boundaryLimits } from "@phipack/geometry/internal";
import { type OnNote, quote } from "../../messages.js";
import { drawingLimits, overLimit } from "../limits.js";
import type { Affine } from "./affine.js";
import { type Curve, mapCurve } from "./curve.js";

/** Curves that follow one another. */
export interface Path {
  readonly curves: readonly Curve[];
  readonly isClosed: boolean;
}

export interface Stroke extends Path {
  /** Empty if it is on none. */
  readonly layer: string;
}

export function listNames(names: Iterable<string>): string {
  const all = [...names].map(quote);
  return all.length > 12 ? `${all.slice(0, 12).join(", ")} and ${all.length - 12} more` : all.join(", ");
}

const fold = (name: string): string => name.trim().normalize().toUpperCase();

/** Collects the lines and curves of the chosen layers of a drawing, within the limits. */
export class Sketch {
  readonly strokes: Stroke[] = [];
  /** Every layer that has lines or curves, chosen or not. */
  readonly layers: Set<string> = new Set();
  private readonly hidden = new Set<string>();
  private readonly chosen: readonly string[];
  private items = 0;
  private curves = 0;

  constructor(chosen: readonly string[] = []) {
    this.chosen = chosen;
  }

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
    if (
      !placed
        .flat()
        .every(
          ({ point, weight }) => weight > 0 && [...point, weight].every((x) => Math.abs(x) <= limits.largestLength),
        )
    ) {
      throw new InputError(`The drawing reaches beyond the limit of ${limits.largestLength}.`, "container");
    }
    if (placed.length > 0) this.strokes.push({ curves: placed, isClosed, layer });
  }

  /** Call this once all is collected. */
  checkLayers(onNote?: OnNote): void {
    const unknown = this.chosen.find((name) => ![...this.layers].some((layer) => fold(layer) === fold(name)));
    if (unknown !== undefined) {
      const hint = this.layers.size > 0 ? `Its layers are ${listNames(this.layers)}.` : "It has no layers.";
      throw new InputError(`The drawing has no lines on a layer ${quote(unknown)}. ${hint}`, "layer");
    }
    if (this.hidden.size > 0) onNote?.(`Layers that are switched off were left out: ${listNames(this.hidden)}.`);
  }
}
