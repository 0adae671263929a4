import { phrase } from "@phipack/core/internal";
import { isNumeric, splitUnit } from "../cells/numbers.js";
import { nounsOf, says } from "../headings/heading.js";
import { isKnown } from "../headings/vocabulary.js";
import { assign, type Column, doubt, numbersRows, rivalry } from "./column.js";

export const isAny = (text: string): boolean => /^(any|unlimited|∞)$/i.test(text);

type Counts = "rows" | "perhaps" | "no";

/** What the rest of a table says of its rows. */
interface Table {
  readonly size: Column;
  readonly subject: readonly string[];
  /** Whether it tells how each thing is made up, as a cable's data sheet does. */
  readonly isTechnical: boolean;
  /** Whether the things have a bore. */
  readonly isHollow: boolean;
}

/** The kinds of thing that the rows are, as far as the headings of the size and of the names say. */
function subjectOf(columns: readonly Column[], size: Column): string[] {
  const naming = columns.filter((column) => column === size || !column.hasNumbers || column.role === "title");
  const words = naming.flatMap((column) => (column.role === "other" && column.words.length > 1 ? [] : nounsOf(column)));
  return words.map(({ text }) => text).filter((text) => !/^(part|item)$/.test(text));
}

function wholeNumbers({ values }: Column): boolean {
  return values.filter(isNumeric).every((value) => /^\d+([.,]0*|[.,\s']\d00)?$/.test(splitUnit(value).digits));
}

/** Whether its figures rise as those of tags do: from 100 or more, and mostly by one. */
function isSerial({ values }: Column): boolean {
  const steps = values.slice(1).map((value, at) => Number(value) - Number(values[at]));
  const ones = steps.filter((step) => step === 1).length;
  return Number(values[0]) >= 100 && steps.every((step) => step > 0) && ones > 0 && 2 * ones >= steps.length;
}

/** For a heading that speaks of a count: whether it counts the things that the rows are. */
function countHeading(column: Column, { size, subject, isTechnical, isHollow }: Table): Counts {
  const isSubject = nounsOf(column).some(({ text }) => subject.includes(text));
  // Fibres are also packed one by one, as in a composite.
  const isLoose = subject.length === 0 && !says(size, "outer") && /fib(re|er)|filament/i.test(column.text);
  if (says(column, "part")) return isSubject || isLoose ? "perhaps" : "no";
  // A ball has no bore, so these are inside the things, as in a bearing.
  if (isHollow && !isSubject && /ball|roller|kugel|bille|bola|sfer/i.test(column.text)) return "perhaps";
  const strange = column.words.filter((word) => !isKnown(word));
  const isOf = column.words[1]?.text === "of";
  // "Box qty" is how many come in a box.
  if (says(column, "packaging") && !isOf && !isSubject) return "perhaps";
  const isNumberOf = isOf && strange.length === 1 && !says(column, "other", "mass");
  if (isNumberOf || (column.isClear && says(column, "either", "eitherNoun", "carrier"))) {
    return isSubject || (subject.length === 0 && !isTechnical) ? "rows" : "perhaps";
  }
  // A first column "n" that runs 1, 2, 3 may number the rows.
  if (/^n$/i.test(column.text) && column.at === 0 && column.values.length > 2 && numbersRows(column)) return "perhaps";
  const isTotal = says(column, "total") && strange.length === 0 && !says(column, "other", "mass");
  return column.isClear || isTotal ? "rows" : "perhaps";
}

/** A column counts spheres only if it counts the things that the rows are. */
function counts(column: Column, table: Table): Counts {
  const { role, text, unit, values } = column;
  const { subject, isTechnical } = table;
  if (values.length === 0) return "no";
  if (role === "count") return countHeading(column, table);
  if (!column.hasNumbers) return "no";
  if (role === "number") {
    if (says(column, "part")) return nounsOf(column).some((word) => subject.includes(word.text)) ? "perhaps" : "no";
    if (/^#? ?num(ber)?\b/i.test(text))
      return values.length > 1 && (numbersRows(column) || isSerial(column)) ? "perhaps" : "rows";
    const isTag = /(no|nr|#)\.?$/i.test(text) && new Set(values).size === values.length;
    const identifies =
      nounsOf(column).length > 0 && (isTag || isSerial(column) || (says(column, "carrier") && /number$/i.test(text)));
    return numbersRows(column) || identifies || !wholeNumbers(column) ? "no" : "perhaps";
  }
  if (/count|qty|quantit/i.test(text)) return "perhaps";
  if (unit || (role && role !== "required" && role !== "value")) return "no";
  if (role === "required" && values.every((value) => /^[01]$/.test(value))) return "no";
  // Among a cable's data, "Gland" is a size, and "Pin" at each end is a place.
  if (isTechnical && says(column, "carrier", "eitherNoun") && !/s$/i.test(text)) return "no";
  return wholeNumbers(column) && !(text === "" && numbersRows(column)) ? "perhaps" : "no";
}

/** Among the columns other than `size`, those that surely count the spheres, and those that may. */
export function countColumns(columns: readonly Column[], size: Column): { sure: Column[]; unsure: Column[] } {
  const subject = subjectOf([size, ...columns], size);
  const isTechnical = columns.some((column) => column.role === "gauge" || says(column, "part", "covering"));
  const table = { size, subject, isTechnical, isHollow: columns.some((column) => says(column, "inner")) };
  const verdicts = columns.map((column) => counts(column, table));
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
  const advice = phrase`use ${assign("count", column)} if they say how many of each row to pack, or ${assign("count")} for one of each`;
  throw doubt(phrase`It is not clear what the numbers in ${column.name} are; ${advice}.`);
}
