import { type ContainerSpec, InputError } from "@phipack/core";
import { type OnNote, quote, within } from "../messages.js";
import { unitNamed } from "../units.js";
import { readDxf } from "./dxf/read.js";
import { drawingLimits } from "./limits.js";
import { MeshBuilder } from "./mesh/builder.js";
import { readObj } from "./mesh/obj.js";
import { readStl } from "./mesh/stl.js";
import { outlineOf } from "./plane/outline.js";
import { Sketch } from "./plane/sketch.js";
import { readSvg } from "./svg/read.js";

interface DrawingOptions {
  /** Its extension tells the format. */
  readonly fileName: string;
  /** The layers of a DXF or SVG file to read. Default: all that are not switched off. */
  readonly layers?: readonly string[];
  /** The drawing's unit, where the file states none or a wrong one. No coordinate changes. */
  readonly unit?: string;
  /** Hears of what was assumed or left out. */
  readonly onNote?: (message: string) => void;
}

/** A container in the drawing's own coordinates. */
interface Drawing {
  readonly container: ContainerSpec;
  readonly dimension: number;
  /** The symbol of the unit of length, if the file states one. */
  readonly unit?: string;
}

type Input = Uint8Array | string;
type Reader = (input: Input, options: DrawingOptions) => Drawing;

function checkLength(input: Input, most: number): void {
  if (input.length > most)
    throw new InputError(`The file is larger than the limit of ${most / 2 ** 20} MiB.`, "container");
}

function planeReader(draw: (input: Input, sketch: Sketch, onNote?: OnNote) => string | undefined): Reader {
  return (input, { layers, onNote }) => {
    checkLength(input, drawingLimits.planeBytes);
    const sketch = new Sketch(layers);
    const unit = draw(input, sketch, onNote);
    return { container: outlineOf(sketch, onNote), dimension: 2, ...(unit && { unit }) };
  };
}

function meshReader(read: (input: Input, mesh: MeshBuilder) => void): Reader {
  return (input, { layers = [] }) => {
    checkLength(input, drawingLimits.meshBytes);
    if (layers.length > 0) throw new InputError("A mesh has no layers; leave out --layer.", "layer");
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

function withUnit(drawing: Drawing, { unit: typed, onNote }: DrawingOptions): Drawing {
  if (typed === undefined) return drawing;
  const unit = unitNamed(typed) ?? typed;
  if (drawing.unit && drawing.unit !== unit)
    onNote?.(`As asked, the drawing is taken in ${unit}, not in its own ${drawing.unit}.`);
  return { ...drawing, unit };
}

/**
 * Reads a DXF or SVG file as an `outline`, or an STL or OBJ file as a `mesh`. Throws an `InputError` that names the file
 * and the place of the fault.
 */
export function readDrawing(input: Uint8Array | string, options: DrawingOptions): Drawing {
  const { fileName } = options;
  const read = readerFor(fileName);
  if (read) return within(fileName, () => withUnit(read(input, options), options));
  throw new InputError(
    `${quote(fileName)} is not a drawing: give a ${Object.keys(readers).join(", ")} file.`,
    "container",
  );
}
