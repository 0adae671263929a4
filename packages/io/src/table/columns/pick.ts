import { phrase } from "@phipack/core/internal";
import { assign, type Column, doubt, type Named, rivalry } from "./column.js";

/** The columns of a table, those of them that have no role yet, and the roles that the user has given. */
export interface Offer {
  readonly all: readonly Column[];
  readonly free: readonly Column[];
  readonly named: Named<string>;
}

/** The columns whose headings surely give a role, and those that may. */
export interface Candidates {
  readonly sure: readonly Column[];
  readonly unsure?: readonly Column[];
}

export function sortOut(columns: readonly Column[], isSure: (column: Column) => boolean): Required<Candidates> {
  const filled = columns.filter(({ values }) => values.length > 0);
  return { sure: filled.filter(isSure), unsure: filled.filter((column) => !isSure(column)) };
}

/** Of columns that give one length in several units, the one in this unit, or else the first. */
function inOneUnit(columns: readonly Column[], unit: string | undefined): readonly Column[] {
  const wordings = new Set(columns.map(({ words }) => words.map(({ text }) => text).join()));
  const units = new Set(columns.flatMap((column) => column.unit ?? []));
  if (wordings.size !== 1 || units.size < columns.length) return columns;
  return [columns.find((column) => column.unit === unit) ?? columns[0]];
}

/** The column that the user named for a role, or else the one that surely has it. Throws where there is doubt. */
export function pickColumn(
  { all, named }: Offer,
  role: string,
  what: string,
  { sure, unsure = [] }: Candidates,
  unit?: string,
): Column | undefined {
  if (named[role] !== undefined) return all[named[role] ?? -1];
  const rivals = inOneUnit(sure, unit);
  if (rivals.length > 1) throw rivalry(rivals, what, () => role);
  if (rivals.length > 0 || unsure.length === 0) return rivals[0];
  const advice = phrase`use ${assign(role, unsure[0])} if it does, or else ${assign(role)}`;
  throw doubt(phrase`It is not clear that ${unsure[0].name} gives the ${what}; ${advice}.`);
}
