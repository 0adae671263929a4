import { limits, type SphereRow } from "@phipack/core";
import { is, phrase, quote, type Rule, rowRules } from "@phipack/core/internal";
import { badCell, either, lineError } from "../messages.js";
import type { Particle, ParticleFile } from "../particles/particle.js";
import { type ReadNumber, readDecimal, splitUnit } from "./cells/numbers.js";
import { type Cell, cellOf, type Row } from "./cells/rows.js";
import type { Chosen } from "./columns/choose.js";
import { assign, type Column, doubt } from "./columns/column.js";
import { isAny } from "./columns/count.js";
import { pieces } from "./columns/quantity.js";
import { fold } from "./headings/words.js";

export const lengthKeys = ["radius", "diameter", "wallClearance"] as const;

/** A sphere or a table's row: as a problem holds it, and with every digit if it has coordinates. */
export interface Entry {
  readonly line?: number;
  readonly row: SphereRow;
  readonly particle?: Particle;
}

/** What a table or a particle file holds. */
export interface Spheres {
  readonly unit?: string;
  readonly massUnit?: string;
  readonly entries: readonly Entry[];
  readonly cell?: ParticleFile["cell"];
  /** How many columns of coordinates a table has, even if they were not read. */
  readonly axes?: number;
}

/** A count such as "3 pcs" or "3x", as its number alone. */
function bareCount(cell: Cell): Cell {
  const [, before, digits, after] =
    /^([x×]?) ?([\d０-９][\d０-９.,' ]{0,20}?) ?(\p{L}{0,8}\.?|×)$/u.exec(cell.text) ?? [];
  return before || (after && pieces.test(after)) ? { ...cell, text: digits } : cell;
}

export function readCount(row: Row, column: Column | undefined, read: ReadNumber): number | "any" {
  const cell = cellOf(row, column?.at);
  if (!cell || !column) return 1;
  const { text, line } = cell;
  if (row.merged?.includes(column.at)) {
    const message = `The count on line ${line} is merged with the one above, so it may be for each row or for all`;
    throw lineError("ambiguous", line, `${message}; give each row its own.`);
  }
  if (isAny(text)) return "any";
  const exact = splitUnit(text).unit ? Number.NaN : Number(read(bareCount(cell), true));
  // A formula may leave a rounding error, which a spreadsheet does not show.
  const count = cell.isStored ? Number(exact.toPrecision(15)) : exact;
  const wanted = rowRules.count.flawIn(count)?.wanted;
  if (!wanted) return count;
  const advice =
    count > 0 && count <= limits.count ? phrase`; if ${column.name} is no count, use ${assign("count")}` : "";
  throw badCell("count", cell, wanted, advice);
}

export function readYes(cell: Cell | undefined, column: Column | undefined): boolean {
  const word = fold(cell?.text ?? "");
  if (/^(y|yes|true|1|x|✓|✔|ja|j|wahr|oui|vrai|si|sim|да|是|required|pinned)$/.test(word)) return true;
  if (!cell || /^(n|no|false|0|-|nein|falsch|non|faux|nao|нет|否|optional)$/.test(word)) return false;
  const message = `On line ${cell.line}, ${column?.name} must say yes or no, not ${quote(cell.text)}.`;
  throw lineError("bad-value", cell.line, message);
}

function readCenter(row: Row, columns: readonly Column[], read: ReadNumber): string[] | undefined {
  const cells = columns.flatMap(({ at }) => cellOf(row, at) ?? []);
  if (cells.length === 0) return undefined;
  if (cells.length < columns.length)
    throw lineError("missing", row.line, `A coordinate is missing on line ${row.line}.`);
  return cells.map((cell) => readDecimal(cell, "coordinate", is.coordinate, read));
}

type Key = Exclude<keyof Chosen, "center" | "order">;

export function readEntry(written: Row, count: number | "any", chosen: Chosen, read: ReadNumber): Entry {
  const cell = (key: Key): Cell | undefined => cellOf(written, chosen[key]?.at);
  const decimal = (key: Key, rule: Rule): string | undefined => {
    const own = cell(key);
    return own && readDecimal(own, key, rule, read);
  };
  const [radius, diameter, wallClearance] = lengthKeys.map((key) => decimal(key, rowRules[key]));
  const { line } = written;
  const size = radius ?? diameter;
  if (!size)
    throw lineError("missing", line, `There is no size on line ${line} (${quote(written.cells.join(" ").trim())}).`);
  if (radius && diameter && Math.abs(Number(diameter) / Number(radius) - 2) > 1e-9) {
    const advice = either([assign("radius", chosen.radius), assign("diameter", chosen.diameter)]);
    throw doubt(phrase`The diameter on line ${line} is not twice the radius; use ${advice}.`);
  }
  const measure = radius ? "radius" : "diameter";
  // The apostrophe is how a spreadsheet, and the .csv writer, keep such a label from being a formula.
  const label = cell("label")?.text.replace(/^'(?=[=+\-@])/, "");
  const [value, bin] = [decimal("value", rowRules.value), decimal("bin", rowRules.value)];
  const row = {
    [measure]: Number(size),
    ...(count !== 1 && { count }),
    ...(label && { label }),
    ...(wallClearance && { wallClearance: Number(wallClearance) }),
    ...(value && { value: Number(value) }),
    ...(readYes(cell("required"), chosen.required) && { required: true }),
  };
  const center = readCenter(written, chosen.center, read);
  const isPinned = chosen.pinned && readYes(cell("pinned"), chosen.pinned);
  if (isPinned && !center)
    throw lineError("missing", line, `The sphere on line ${line} is pinned, but has no coordinates.`);
  return { line, row, particle: center && { measure, size, center, isPinned, bin: bin ? Number(bin) : undefined } };
}
