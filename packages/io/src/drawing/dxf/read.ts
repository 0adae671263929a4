import { type Code, fault, quote } from "@phipack/core/internal";
import { decode } from "../../decode.js";
import type { Note } from "../../messages.js";
import { dxfUnits } from "../../units.js";
import { type Affine, compose, identity, rotation, scaling, translation } from "../plane/affine.js";
import type { Sketch } from "../plane/sketch.js";
import { ownAxes, pathReaders } from "./entities.js";
import { type Dxf, type Entity, parseDxf } from "./parse.js";

/** Entities that may draw a part, but that are not read. */
const unread = ["HATCH", "REGION", "3DSOLID", "3DFACE", "MESH", "MLINE", "MPOLYGON", "ACAD_PROXY_ENTITY"];
const advice = "explode any that draw the outline or a hole.";
const fitPoints = "A spline has only fit points, so it was read as a natural cubic spline; other programs may differ.";

/** Where the entities of a block are put. */
interface Setting {
  readonly map: Affine;
  /** The layer of the INSERT, which entities on layer 0 take as theirs. */
  readonly layer: string;
  readonly isHidden: boolean;
  readonly blocks: readonly string[];
}

/** A map for each copy that an INSERT makes. */
function* copiesOf(insert: Entity, [x, y]: readonly number[]): Generator<Affine> {
  const place = compose(ownAxes(insert), translation(...insert.point(10)), rotation(insert.number(50, 0)));
  const shape = compose(scaling(insert.number(41, 1), insert.number(42, 1)), translation(-x, -y));
  const [across, up] = [insert.number(44, 0), insert.number(45, 0)];
  for (let column = 0; column < Math.max(1, insert.number(70, 1)); column++) {
    for (let row = 0; row < Math.max(1, insert.number(71, 1)); row++) {
      yield compose(place, translation(column * across, row * up), shape);
    }
  }
}

/** Returns the message and the code of each note on what it left out or assumed. */
function draw(dxf: Dxf, sketch: Sketch): Map<string, Code> {
  const notes = new Map<string, Code>();
  const add = (entity: Entity, map: Affine, layer: string): void => {
    sketch.add(pathReaders[entity.type](entity), map, layer);
    if (entity.type !== "SPLINE" || entity.text(10) !== undefined || entity.text(12) !== undefined) return;
    notes.set(fitPoints, "assumed");
  };
  const insert = (entity: Entity, setting: Setting): void => {
    const name = entity.text(2) ?? "";
    const block = dxf.blocks.get(name.toUpperCase());
    if (!block || block.isExternal) {
      if (!sketch.takes(setting.layer, setting.isHidden)) return;
      entity.refuse(`on layer ${quote(setting.layer)} places the block ${quote(name)}, which is not in the file`);
    }
    if (setting.blocks.includes(name.toUpperCase())) entity.refuse(`places the block ${quote(name)} inside itself`);
    const blocks = [...setting.blocks, name.toUpperCase()];
    sketch.count(blocks.length, Math.max(1, entity.number(70, 1)) * Math.max(1, entity.number(71, 1)));
    for (const map of copiesOf(entity, block.base))
      visit(block.entities, { ...setting, map: compose(setting.map, map), blocks });
  };
  const visit = (entities: readonly Entity[], setting: Setting): void => {
    sketch.count(setting.blocks.length, entities.length);
    for (const entity of entities) {
      const own = entity.text(8) || "0";
      const layer = own === "0" ? setting.layer : own;
      // Paper space holds the sheet's frame, and Defpoints what is never printed.
      if (entity.number(67, 0) === 1 || entity.number(60, 0) === 1) continue;
      const isHidden = setting.isHidden || dxf.hiddenLayers.has(layer.toUpperCase()) || /^defpoints$/i.test(layer);
      if (entity.type === "INSERT") insert(entity, { ...setting, layer, isHidden });
      else if (unread.includes(entity.type)) notes.set(`${entity.type} entities were left out; ${advice}`, "ignored");
      else if (sketch.takes(layer, isHidden)) add(entity, setting.map, layer);
    }
  };
  visit(dxf.entities, { map: identity, layer: "0", isHidden: false, blocks: [] });
  return notes;
}

/** Before AutoCAD 2007, names are in the code page that the header gives. Some programs write UTF-8 whatever it says. */
function textOf(input: Uint8Array | string): string {
  let isGuessed = false;
  const text = decode(input, () => {
    isGuessed = true;
  });
  const page = /\$DWGCODEPAGE\s+3\s+ANSI_(874|93[26]|949|950|125[013-8])\b/i.exec(text.slice(0, 5000))?.[1];
  return page && isGuessed ? decode(input, undefined, `cp${page}`) : text;
}

/** Draws the model space of a DXF file, and returns its unit. */
export function readDxf(input: Uint8Array | string, sketch: Sketch, note: Note): string | undefined {
  const start = typeof input === "string" ? input.slice(0, 20) : String.fromCharCode(...input.subarray(0, 20));
  if (/^(AutoCAD Binary DXF|AC10\d\d)/.test(start)) {
    throw fault("unsupported", "This is a binary DXF or a DWG file; save it as an ASCII DXF.", "container");
  }
  const dxf = parseDxf(textOf(input), [...Object.keys(pathReaders), "INSERT", ...unread]);
  for (const [message, code] of draw(dxf, sketch)) note(code, message);
  return (typeof dxf.units === "number" && dxfUnits[dxf.units]) || undefined;
}
