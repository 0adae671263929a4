import type { OnNote } from "../messages.js";

export type Measure = "radius" | "diameter";

export const columnRoles = [
  "diameter",
  "radius",
  "count",
  "label",
  "wallClearance",
  "unit",
  "value",
  "required",
  "x",
  "y",
  "z",
  "passing",
  "retained",
] as const;

export type ColumnRole = (typeof columnRoles)[number];

export interface TableOptions {
  /** What a table holds, where its header does not say. */
  readonly sizes?: Measure;
  /** The heading, or the number from 1, of the column that has each role. "none" means that no column has it. */
  readonly columns?: Readonly<Partial<Record<ColumnRole, string>>>;
  /** The name, or the number from 1, of the sheet to read from a workbook. */
  readonly sheet?: string;
  /** The encoding of text that is not Unicode, such as "windows-1251", "gbk" or "shift_jis". */
  readonly encoding?: string;
  /** Hears of whatever was assumed or left out, such as a column. Show these to the user. */
  readonly onNote?: OnNote;
}
