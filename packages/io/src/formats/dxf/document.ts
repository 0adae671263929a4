import { dxfUnits, unitNamed } from "../../units.js";
import { type Layer, layerColors, point, tags } from "./entities.js";

export interface Drawing {
  readonly unit: string | undefined;
  /** The corners of a box round what is drawn. */
  readonly low: readonly number[];
  readonly high: readonly number[];
  readonly layers: readonly Layer[];
  readonly blocks: readonly string[];
  readonly entities: readonly Iterable<string>[];
}

/** Some readers, such as Inkscape, look only at $MEASUREMENT, and take a file without it to be in inches. */
function unitVariables(unit: string = ""): string {
  const symbol = unitNamed(unit) ?? "";
  const code = Math.max(0, dxfUnits.indexOf(symbol));
  const isMetric = !["in", "ft", "mil", "yd"].includes(symbol);
  return tags(9, "$INSUNITS", 70, code, ...(code === 0 ? [] : [9, "$MEASUREMENT", 70, Number(isMetric)]));
}

function* section(name: string, ...contents: Iterable<string>[]): Generator<string> {
  yield tags(0, "SECTION", 2, name);
  for (const content of contents) yield* content;
  yield tags(0, "ENDSEC");
}

/** The lines of a file of release 12, which every CAD and cutting program reads. */
export function* documentLines({ unit, low, high, layers, blocks, entities }: Drawing): Generator<string> {
  const layer = (name: Layer): string => tags(0, "LAYER", 2, name, 70, 0, 62, layerColors[name], 6, "CONTINUOUS");
  yield* section("HEADER", [
    tags(9, "$ACADVER", 1, "AC1009", unitVariables(unit), 9, "$EXTMIN", point(low), 9, "$EXTMAX", point(high)),
  ]);
  yield* section("TABLES", [
    tags(0, "TABLE", 2, "LTYPE", 70, 1, 0, "LTYPE", 2, "CONTINUOUS", 70, 0, 3, "Solid", 72, 65, 73, 0, 40, 0),
    tags(0, "ENDTAB", 0, "TABLE", 2, "LAYER", 70, layers.length, ...layers.map(layer), 0, "ENDTAB"),
  ]);
  if (blocks.length > 0) yield* section("BLOCKS", blocks);
  yield* section("ENTITIES", ...entities);
  yield tags(0, "EOF");
}
