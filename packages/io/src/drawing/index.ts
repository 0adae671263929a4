import type { ContainerSpec } from "@phipack/core";
import { fault, option, phrase, quote } from "@phipack/core/internal";
import { type Listeners, type Note, type Noting, noting, tooLarge, within } from "../messages.js";
import { unitNamed } from "../units.js";
import { readDxf } from "./dxf/read.js";
import { drawingLimits } from "./limits.js";
import { MeshBuilder } from "./mesh/builder.js";
import { readObj } from "./mesh/obj.js";
import { readStl } from "./mesh/stl.js";
import { outlineOf } from "./plane/outline.js";
import { Sketch } from "./plane/sketch.js";
import { readSvg } from "./svg/read.js";

interface DrawingOptions extends Listeners {
  /** Its extension tells the format. */
  readonly fileName: string;
  /** The layers of a DXF or SVG file to read. Default: all that are not switched off. */
  readonly layers?: readonly string[];
  /** The drawing's unit, where the file states none or a wrong one. No coordinate changes. */
  readonly unit?: string;
}

/** A container in the drawing's own coordinates. */
interface Drawing {
  readonly container: ContainerSpec;
  readonly dimension: number;
  /** The symbol of the unit of length, if the file states one. */
  readonly unit?: string;
}

type Input = Uint8Array | string;
type Reader = (input: Input, options: Noting<DrawingOptions>) => Drawing;

function planeReader(draw: (input: Input, sketch: Sketch, note: Note) => string | undefined): Reader {
  return (input, { layers, note }) => {
    if (input.length > drawingLimits.planeBytes) throw tooLarge("The file", drawingLimits.planeBytes, "container");
    const sketch = new Sketch(layers);
    const unit = draw(input, sketch, note);
    return { container: outlineOf(sketch, note), dimension: 2, ...(unit && { unit }) };
  };
}

function meshReader(read: (input: Input, mesh: MeshBuilder) => void): Reader {
  return (input, { layers = [] }) => {
    if (input.length > drawingLimits.meshBytes) throw tooLarge("The file", drawingLimits.meshBytes, "container");
    if (layers.length > 0)
      throw fault("conflict", phrase`A mesh has no layers; leave out ${option("layers")}.`, "layer");
    const mesh = new MeshBuilder();
    read(input, mesh);
    return { container: mesh.toContainer(), dimension: 3 };
  };
}

const readers: Readonly<Record<string, Reader>> = {
  ".dxf": planeReader(readDxf),
  ".svg": planeReader(readSvg),
  ".stl": meshReader(readStl),
  ".obj": meshReader(readObj),
};

function readerFor(fileName: string): Reader | undefined {
  return Object.entries(readers).find(([extension]) => fileName.toLowerCase().endsWith(extension))?.[1];
}

function withUnit(drawing: Drawing, { unit: typed, note }: Noting<DrawingOptions>): Drawing {
  if (typed === undefined) return drawing;
  const unit = unitNamed(typed) ?? typed;
  if (drawing.unit && drawing.unit !== unit)
    note("adjusted", `As asked, the drawing is taken in ${unit}, not in its own ${drawing.unit}.`);
  return { ...drawing, unit };
}

/**
 * Reads a DXF or SVG file as an `outline`, or an STL or OBJ file as a `mesh`. Throws an `InputError` that names the file
 * and the place of the fault.
 */
export function readDrawing(input: Uint8Array | string, given: DrawingOptions): Drawing {
  const options = noting(given);
  const { fileName } = options;
  const read = readerFor(fileName);
  if (read) return within(fileName, () => withUnit(read(input, options), options));
  const extensions = Object.keys(readers).join(", ");
  throw fault("unsupported", `${quote(fileName)} is not a drawing: give a ${extensions} file.`, "container");
}
