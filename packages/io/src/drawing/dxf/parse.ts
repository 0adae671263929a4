import { fault } from "@phipack/core/internal";
import DxfParser, { type IDxf } from "dxf-parser";
import { badLine } from "../../messages.js";
import type { Point } from "../plane/affine.js";
import { lineCode, screen } from "./screen.js";

/** An entity with all its groups. The parser's own entities lack the weights of splines and the mirroring of circles. */
export class Entity {
  readonly groups: { readonly code: number; readonly value: unknown }[] = [];
  /** The VERTEX entities of a POLYLINE. */
  readonly vertices: Entity[] = [];

  constructor(readonly type: string) {}

  text(code: number): string | undefined {
    const value = this.groups.find((group) => group.code === code)?.value;
    return value === undefined ? undefined : unescaped(String(value));
  }

  /** A group is required unless it has a fallback. */
  number(code: number, fallback?: number): number {
    const value = this.groups.find((group) => group.code === code)?.value ?? fallback;
    return (value as number | undefined) ?? this.refuse(`lacks group ${code}`);
  }

  numbers(code: number): number[] {
    return this.groups.filter((group) => group.code === code).map(({ value }) => value as number);
  }

  point(code: number): Point {
    return [this.number(code), this.number(code + 10)];
  }

  points(code: number): Point[] {
    const [xs, ys] = [this.numbers(code), this.numbers(code + 10)];
    return xs.length === ys.length ? xs.map((x, at) => [x, ys[at]]) : this.refuse("has a point that lacks x or y");
  }

  refuse(cause: string): never {
    const line = Number(this.text(lineCode));
    throw badLine(line, `The ${this.type} in line ${line} ${cause}.`);
  }
}

export interface Block {
  readonly base: Point;
  readonly entities: readonly Entity[];
  readonly isExternal: boolean;
}

/** Names of layers and blocks are in capitals, since their case does not count. */
export interface Dxf {
  /** The header's $INSUNITS. */
  readonly units: unknown;
  readonly hiddenLayers: ReadonlySet<string>;
  readonly blocks: ReadonlyMap<string, Block>;
  readonly entities: readonly Entity[];
}

function unescaped(name: string): string {
  return name.replace(/\\U\+([\da-f]{4})/gi, (_, digits) => String.fromCharCode(Number.parseInt(digits, 16)));
}

type Handler = InstanceType<Parameters<DxfParser["registerEntityHandler"]>[0]>;

const parseEntity: Handler["parseEntity"] = (scanner, first) => {
  const entity = new Entity(String(first.value));
  for (let group = scanner.next(); group.code !== 0; group = scanner.next()) entity.groups.push(group);
  return entity as never;
};

/** Gives each POLYLINE the VERTEX entities that follow it. */
function gathered(parsed: readonly unknown[] = []): Entity[] {
  const entities: Entity[] = [];
  for (const entity of parsed as Entity[]) {
    if (entity.type === "VERTEX") entities.at(-1)?.vertices.push(entity);
    else entities.push(entity);
  }
  return entities;
}

function runParser(text: string, entityTypes: readonly string[]): IDxf | null {
  const parser = new DxfParser();
  for (const type of entityTypes) {
    parser.registerEntityHandler(
      class {
        readonly ForEntityName = type as Handler["ForEntityName"];
        readonly parseEntity = parseEntity;
      },
    );
  }
  try {
    return parser.parseSync(text);
  } catch {
    throw fault("bad-syntax", "The DXF file is damaged: a section, table or block is not complete.", "container");
  }
}

/** Reads the entities of these types. */
export function parseDxf(text: string, entityTypes: readonly string[]): Dxf {
  const types = [...entityTypes, "VERTEX"];
  const dxf = runParser(screen(text, types), types);
  const keyOf = (name: string = ""): string => unescaped(name).toUpperCase();
  const layers = Object.values(dxf?.tables?.layer?.layers ?? {});
  const blocks = Object.values(dxf?.blocks ?? {}).map(({ name, position, entities, xrefPath }): [string, Block] => [
    keyOf(name),
    { base: [position?.x ?? 0, position?.y ?? 0], entities: gathered(entities), isExternal: Boolean(xrefPath) },
  ]);
  return {
    units: dxf?.header?.$INSUNITS,
    hiddenLayers: new Set(
      layers.filter(({ frozen, visible }) => frozen || visible === false).map(({ name }) => keyOf(name)),
    ),
    blocks: new Map(blocks),
    entities: gathered(dxf?.entities),
  };
}
