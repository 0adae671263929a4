import { InputError } from "@phipack/core";
import { lineError, quote } from "../messages.js";
import { scaled, unitNamed, unitRatio } from "../units.js";
import { isNumeric, numberReader, splitUnit } from "./cells/numbers.js";
import { type Cell, cellOf, type Row } from "./cells/rows.js";
import { noteUnused } from "./columns/choose.js";
import { type Column, doubt, flag, type Named, rivalry } from "./columns/column.js";
import { says, sizeRoles } from "./headings/heading.js";
import { fold } from "./headings/words.js";
import type { Layout } from "./layout.js";
import type { TableOptions } from "./options.js";

/** A sieve analysis, as the `radius` or `diameter` of a problem's row. */
export interface SieveTable {
  readonly unit?: string;
  readonly measure: "radius" | "diameter";
  /** The place of the column of openings. */
  readonly openings: number;
  readonly curve: { distribution: "sieve"; by: "mass" | "number"; sizes: number[]; passing: number[] };
}

interface Shares {
  readonly column: Column;
  readonly role: "passing" | "retained";
}

/** One row. The pan has a size of 0. */
interface Sieve {
  readonly line: number;
  readonly size: number;
  readonly amount: number;
}

const panWord =
  /^(?:(?:bottom )?pan|bottom|receiver|base|fines|(?:sieb)?boden|(?:auffang)?schale|fond|fondo|fundo|bandeja|поддон|дно|筛底|底盘|底|受け?皿)(?![a-z])/;

const isPan = ({ cells }: Row): boolean => cells.some((cell) => cell.length < 40 && panWord.test(fold(cell)));

const isPercent = (column: Column): boolean =>
  /%|％|per ?cent|pct|prozent|pour|porc|процент|百分/i.test(column.text + column.values[0]);

/** Percentages are of the whole sample, while masses may leave out what was washed away. */
function rank(column: Column): number {
  const isAside = says(column, "limit", "most", "least") || (says(column, "sieve") && says(column, "mass"));
  const isShare = isPercent(column) || says(column, "share");
  return (
    -8 * Number(isAside) +
    4 * Number(isShare || !says(column, "mass")) +
    2 * Number(column.role === "passing") +
    Number(says(column, "cumulative"))
  );
}

/** The column that makes a table a sieve analysis, if there is one. */
export function findShares({ body }: Layout, columns: readonly Column[], named: Named): Shares | undefined {
  for (const role of ["passing", "retained"] as const) {
    if (typeof named[role] === "number") return { column: columns[named[role]], role };
  }
  if (
    named.count !== undefined ||
    columns.some(({ role, isClear, hasNumbers }) => role === "count" && isClear && hasNumbers)
  )
    return undefined;
  const numeric = columns.filter(({ hasNumbers }) => hasNumbers);
  const stated = numeric.filter(({ role }) => (role === "passing" || role === "retained") && named[role] !== null);
  const best = Math.max(...stated.map(rank));
  const found = stated.filter((column) => rank(column) === best);
  if (found.length > 1) throw rivalry(found, "shares", ({ role }) => role as Shares["role"]);
  if (found.length > 0) return { column: found[0], role: found[0].role as Shares["role"] };
  const hasPan = body
    .slice(0, 1)
    .concat(body.slice(-1))
    .some((row) => isPan(row) && !columns.some(({ at, role }) => sizeRoles.includes(role) && isNumeric(row.cells[at])));
  if (!hasPan && !columns.some((column) => says(column, "sieve") && column.role !== "other")) return undefined;
  const amounts = numeric.filter((column) => says(column, "mass", "share", "cumulative") && !says(column, "sieve"));
  // What is weighed on a sieve is what it has retained.
  if (
    amounts.length === 1 &&
    !says(amounts[0], "cumulative") &&
    (hasPan || !isPercent(amounts[0])) &&
    (hasPan || says(amounts[0], "mass"))
  ) {
    return { column: amounts[0], role: "retained" };
  }
  const column = amounts[0] ?? numeric.find(({ role }) => !role);
  if (!column) return undefined;
  const flags = `${flag("passing", column)} or ${flag("retained", column)}`;
  throw doubt(`It is not clear whether ${column.name} is what passes each sieve or what it retains; add ${flags}.`);
}

/** "No. 4 (4.75 mm)" and "9.5 mm (3/8 in)" give their metric opening. */
function openingIn(cell: Cell): Cell {
  const metric =
    cell.text.length < 60 && /[([]/.test(cell.text) && /(?<![\d.,])\d[\d.,]* ?(mm|[µμu]m)\b/i.exec(cell.text);
  return metric ? { ...cell, text: metric[0] } : cell;
}

function findOpenings(columns: readonly Column[], named: Named): Column {
  const own = named.diameter ?? named.radius;
  if (typeof own === "number") return columns[own];
  const sizes = columns.filter(({ role, values }) => sizeRoles.includes(role) && values.length > 0);
  const readable = (column: Column): number =>
    column.values.filter((text) => isNumeric(openingIn({ text, line: 0 }).text)).length;
  const merit = (column: Column): number => 4 * readable(column) + (column.unit ? 2 + Number(column.unit !== "in") : 0);
  const best = Math.max(...sizes.map(merit));
  const found = sizes.filter((column) => merit(column) === best);
  if (found.length > 1 && new Set(found.map(({ unit }) => unit)).size < found.length)
    throw rivalry(found, "sieve openings", () => "diameter");
  // Mesh numbers are whole, and rise down the table as the sieves get finer.
  const isMesh = ({ unit, values, words }: Column): boolean => {
    const numbers = values.filter((value) => /^\d+$/.test(value)).map(Number);
    const standard = [
      4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20, 25, 28, 30, 35, 40, 45, 48, 50, 60, 65, 70, 80, 100, 120, 140, 150, 170,
      200, 230, 270, 325, 400,
    ];
    return (
      !unit &&
      says({ words }, "sieve") &&
      numbers.length > 2 &&
      numbers.every((one, k) => standard.includes(one) && !(one < numbers[k - 1])) &&
      !values.some((value) => /\d[.,]\d/.test(value))
    );
  };
  if (found.length > 0 && !isMesh(found[0])) return found[0];
  const mesh = found[0] ?? columns.find(({ role }) => role === "gauge");
  const cause = mesh ? `: ${mesh.name} reads as mesh numbers` : "";
  throw new InputError(`The sieve analysis has no openings${cause}; add a column such as "Opening (mm)".`, "spheres");
}

function readSieves(
  { body, delimiter }: Layout,
  openings: Column,
  shares: Column,
  units?: Column,
): { unit?: string; sieves: Sieve[] } {
  const rows = body.map((row) => {
    const [size, share] = [cellOf(row, openings.at), cellOf(row, shares.at)];
    const opening = size && openingIn(size);
    const isBottom = /^[<＜≤]|^0+([.,]0+)?$/.test(size?.text ?? "") || (!isNumeric(opening?.text) && isPan(row));
    const amount =
      share && !/^[-–—]+$/.test(share.text) ? { ...share, text: share.text.replace(/ ?([%％]|k?g)$/, "") } : undefined;
    return { row, opening: isBottom ? undefined : (opening ?? { text: "", line: row.line }), amount };
  });
  const read = numberReader(
    rows.flatMap(({ opening }) => opening ?? []),
    rows.flatMap(({ amount }) => amount ?? []),
    delimiter,
  );
  let { unit } = openings;
  const sieves = rows.flatMap(({ row: { line, cells }, opening, amount }) => {
    // A form lists sieves that were not used.
    if (!amount) return [];
    const value = Number(read(amount));
    if (!(value >= 0 && value < 1e30))
      throw lineError(line, `The share on line ${line} must be a number, 0 or more, not ${quote(amount.text)}.`);
    if (!opening) return { line, size: 0, amount: value };
    const own = splitUnit(opening.text).unit ?? unitNamed(cells[units?.at ?? -1] ?? "") ?? openings.unit;
    unit ??= own;
    const ratio = own && unit ? unitRatio(own, unit) : unit ? undefined : 1;
    const size = scaled(Number(read(opening)), ratio ?? Number.NaN);
    if (size > 0 && size < 1e30) return { line, size, amount: value };
    const wanted = "a length such as 4.75 mm; a mesh number is not one";
    throw lineError(line, `The sieve opening on line ${line} is ${quote(opening.text)}, but must be ${wanted}.`);
  });
  sieves.sort((a, b) => b.size - a.size);
  const twice = sieves.find(({ size }, k) => size === sieves[k - 1]?.size);
  if (twice) throw lineError(twice.line, `The sieve on line ${twice.line} is listed twice.`);
  if (sieves.filter(({ size }) => size > 0).length < 2)
    throw new InputError("A sieve analysis needs two sieves or more.", "spheres");
  return { unit, sieves };
}

/** The percentage that passes each sieve, from the coarsest down, and what the amounts were taken to be. */
function toPassing(sieves: readonly Sieve[], { column, role }: Shares): { passing: number[]; reading: string } {
  const amounts = sieves.map(({ amount }) => amount);
  const [sum, most] = [amounts.reduce((a, b) => a + b), amounts.reduce((a, b) => Math.max(a, b))];
  const hasPan = sieves.at(-1)?.size === 0;
  const isShare = isPercent(column) || says(column, "share") || !says(column, "mass", "count", "number");
  const isFraction = isShare && most <= 1 && !column.values[0].endsWith("%");
  const scale = isFraction ? 1 : 100;
  const rises = amounts.every((amount, k) => k === 0 || amount >= amounts[k - 1]);
  const isCumulative =
    role === "passing" || says(column, "cumulative") || (isShare && rises && sum > 1.02 * scale && most <= scale);
  const kind = isShare ? (isFraction ? "fractions" : "percentages") : "amounts";
  const reached = isCumulative ? most : sum;
  // Under a heading that does not say, figures that pass 100 or that end in a pan are weights.
  const mayBeMass = !isPercent(column) && !says(column, "share");
  const isWhole = !isShare || (mayBeMass && (reached > 1.02 * scale || (hasPan && role === "retained")));
  const slack = isCumulative ? 1e-9 : 0.02;
  if (!isWhole && (reached > (1 + slack) * scale || (hasPan && role === "retained" && reached < 0.95 * scale))) {
    throw new InputError(
      `The ${kind} in ${column.name} come to ${Number(reached.toPrecision(4))}, not ${scale}.`,
      "spheres",
    );
  }
  const isClosed = role === "retained" && (hasPan || (!isCumulative && reached > 0.995 * scale));
  const whole = isWhole || isClosed ? reached : scale;
  if (!(whole > 0 && reached > 0)) throw new InputError(`Every share in ${column.name} is 0.`, "spheres");
  let held = 0;
  const passing = amounts.map((amount) => {
    held = isCumulative ? amount : held + amount;
    return Math.max(0, Math.round(1e12 * (role === "passing" ? amount / whole : 1 - held / whole)) / 1e10);
  });
  const fault = sieves.find(({ size }, k) => size > 0 && passing[k] > passing[k - 1]);
  if (fault) {
    throw lineError(fault.line, `By ${column.name}, more passes the sieve on line ${fault.line} than a coarser one.`);
  }
  const what =
    role === "passing"
      ? "passing"
      : isCumulative
        ? "retained on each sieve and all above it"
        : "retained on each sieve";
  const lacks = isWhole && !hasPan && role === "retained" ? ", with no pan, so nothing passes the finest" : "";
  return { passing, reading: `${isWhole ? "amounts" : kind} ${what} from ${column.name}${lacks}` };
}

export function readSieveTable(
  layout: Layout,
  columns: readonly Column[],
  named: Named,
  shares: Shares,
  { sizes, onNote }: TableOptions,
): SieveTable {
  const openings = findOpenings(columns, named);
  const measure =
    typeof named.radius === "number" || (openings.role === "radius" && !named.diameter) ? "radius" : "diameter";
  if (sizes && sizes !== measure) {
    throw new InputError(
      `--sizes ${sizes} contradicts ${openings.name}, which gives the ${measure}; leave it out.`,
      "sizes",
    );
  }
  const units = columns.find(({ role }) => role === "unit");
  const { unit, sieves } = readSieves(layout, openings, shares.column, units);
  const { passing, reading } = toPassing(sieves, shares);
  const kept = sieves.filter(({ size }) => size > 0).map(({ size }) => size);
  const by = says(shares.column, "count", "number") && !says(shares.column, "mass") ? "number" : "mass";
  noteUnused(columns, [openings, shares.column, units], onNote);
  onNote?.(`Read a sieve analysis by ${by}: ${kept.length} openings from ${openings.name}, ${reading}.`);
  const curve = { distribution: "sieve", by, sizes: kept, passing: passing.slice(0, kept.length) } as const;
  return { unit, measure, openings: openings.at, curve };
}
