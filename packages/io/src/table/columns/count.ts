import { quote } from "../../messages.js";
import { unitNamed } from "../../units.js";
import { isNumeric, roughValue, splitUnit } from "../cells/numbers.js";
import { nounsOf, readHeading, says } from "../headings/heading.js";
import { type Column, doubt, flag, numbersRows, rivalry } from "./column.js";

/** A unit in which things are counted one by one. */
export const pieces =
  /^(pcs?|pce|pieces?|ea|each|nos?|nr|units?|items?|off|x|×|stk?|stck|stück|uds?|un|u|pz|szt|ks|db|шт|个|個|本|根|件|개)\.?$/i;

export const isAny = (text: string): boolean => /^(any|unlimited|∞)$/i.test(text);

const bulk = /^(m|km|ft|yd)$/;

type Counts = "rows" | "perhaps" | "no";

/** The kinds of thing that the rows are, as far as the headings of the size and of the names say. */
function subjectOf(columns: readonly Column[], size: Column): string[] {
  const naming = columns.filter((column) => column === size || !column.hasNumbers || column.role === "title");
  const words = naming.flatMap((column) => (column.role === "other" && column.words.length > 1 ? [] : nounsOf(column)));
  return words.map(({ text }) => text).filter((text) => !/^(part|item)$/.test(text));
}

function wholeNumbers({ values }: Column): boolean {
  return values.filter(isNumeric).every((value) => /^\d+([.,]0*|[.,\s']\d00)?$/.test(splitUnit(value).digits));
}

/** For a heading that speaks of a count: whether it counts the things that the rows are. */
function countHeading(column: Column, subject: readonly string[], isTechnical: boolean): Counts {
  const isSubject = nounsOf(column).some(({ text }) => subject.includes(text));
  if (says(column, "part")) return isSubject ? "perhaps" : "no";
  const strange = column.words.filter(({ meanings }) => meanings.length === 0);
  const isNumberOf = column.words[1]?.text === "of" && strange.length === 1 && !says(column, "other", "mass");
  if (isNumberOf || (column.isClear && says(column, "either", "eitherNoun", "carrier"))) {
    return isSubject || (subject.length === 0 && !isTechnical) ? "rows" : "perhaps";
  }
  // A first column "n" that runs 1, 2, 3 may number the rows.
  if (/^n$/i.test(column.text) && column.at === 0 && column.values.length > 2 && numbersRows(column)) return "perhaps";
  const isTotal = says(column, "total") && strange.length === 0 && !says(column, "other", "mass");
  return column.isClear || isTotal ? "rows" : "perhaps";
}

/** A column counts spheres only if it counts the things that the rows are. */
function counts(column: Column, subject: readonly string[], isTechnical: boolean): Counts {
  const { role, text, unit, values } = column;
  if (values.length === 0) return "no";
  if (role === "count") return countHeading(column, subject, isTechnical);
  if (!column.hasNumbers) return "no";
  if (role === "number") {
    if (says(column, "part")) return nounsOf(column).some((word) => subject.includes(word.text)) ? "perhaps" : "no";
    if (/^#? ?num(ber)?\b/i.test(text)) return values.length < 2 || !numbersRows(column) ? "rows" : "perhaps";
    const identifies =
      nounsOf(column).length > 0 && /(no|nr|#)\.?$/i.test(text) && new Set(values).size === values.length;
    return numbersRows(column) || identifies || !wholeNumbers(column) ? "no" : "perhaps";
  }
  if (/count|qty|quantit/i.test(text)) return "perhaps";
  if (unit || (role && role !== "required" && role !== "value")) return "no";
  if (role === "required" && values.every((value) => /^[01]$/.test(value))) return "no";
  return wholeNumbers(column) && !(text === "" && numbersRows(column)) ? "perhaps" : "no";
}

/** The columns that surely count the spheres, and those that may. */
export function countColumns(columns: readonly Column[], size: Column): { sure: Column[]; unsure: Column[] } {
  const subject = subjectOf(columns.includes(size) ? columns : [size, ...columns], size);
  const isTechnical = columns.some((column) => column.role === "gauge" || says(column, "part", "covering"));
  const verdicts = columns.map((column) => (column === size ? "no" : counts(column, subject, isTechnical)));
  const [sure, unsure] = ["rows", "perhaps"].map((wanted) => columns.filter((_, k) => verdicts[k] === wanted));
  // Beside a quantity, an "Amount" is money, a "Number" is a name, and "Number of wires" is of something else.
  const plain = sure.filter(
    (column) =>
      column.role === "count" && !/^amount/i.test(column.text) && !says(column, "either", "eitherNoun", "carrier"),
  );
  return { sure: plain.length > 0 ? plain : sure, unsure };
}

export function chooseCount({ sure, unsure }: ReturnType<typeof countColumns>): Column | undefined {
  if (sure.length > 1 && sure.some(({ cells }) => cells.join() !== sure[0].cells.join())) {
    throw rivalry(sure, "count", () => "count");
  }
  if (sure.length > 0 || unsure.length === 0) return sure[0];
  const column = unsure.find(({ role }) => role === "count") ?? unsure[0];
  const advice = `add ${flag("count", column)} if they say how many of each row to pack, or ${flag("count")} for one of each`;
  throw doubt(`It is not clear what the numbers in ${column.name} are; ${advice}.`);
}

/** Whether a column of units is about the quantities, as in a parts list, or about some other column than the sizes. */
export function isOtherUnit(
  units: Column,
  size: Column,
  quantity: Column | undefined,
  columns: readonly Column[],
): boolean {
  const symbols = units.values.map((value) => unitNamed(value));
  if (symbols.every((symbol) => symbol && !bulk.test(symbol))) return false;
  const before = columns[units.at - 1];
  if (!quantity) return before?.role === "other" && before.hasNumbers;
  if (size.unit || units.values.some((value) => pieces.test(value))) return !symbols.every((one) => one === size.unit);
  // Grains are measured in metres, and cable is sold by the metre.
  const texts = columns.flatMap((column) => [column.text, column.values[0] ?? ""]);
  const isSoldByLength = texts.some((text) =>
    /[ck]abel|c[aâ]ble|wire|hose|pipe|tub[ei]|rope|leitung|кабел/i.test(text),
  );
  const isTiny = symbols.every((symbol) => symbol === "m") && size.values.every((value) => roughValue(value) < 0.1);
  return !isTiny && (isSoldByLength || before !== size);
}

/** Refuses a quantity that is a length or a weight. */
export function refuseBulk(count: Column, units: Column | undefined, size: Column): void {
  const inCell = count.values.find((value) => bulk.test(splitUnit(value).unit ?? ""));
  const isBulk = (unit: string): boolean =>
    !pieces.test(unit) && (bulk.test(unitNamed(unit) ?? "m") || says(readHeading(unit), "mass"));
  const unit = count.unit ?? (inCell && splitUnit(inCell).unit) ?? units?.values.find(isBulk);
  if (!unit) return;
  const other =
    units &&
    !size.unit &&
    new Set(units.values).size === 1 &&
    unitNamed(unit) &&
    size.values.every((value) => roughValue(value) < 1);
  const more = other ? `, or ${flag("unit", units)} if that is the unit of the sizes` : "";
  const message = `The quantity in ${count.name} is in ${quote(unit)}, so it does not say how many there are`;
  throw doubt(`${message}; add ${flag("count")} to pack one of each row${more}.`);
}
