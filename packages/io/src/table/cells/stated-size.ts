// A data sheet gives a size with its tolerance, as a range, as roughly so much, or in two units.
import { isNumeric, roughValue } from "./numbers.js";

const number = String.raw`(\d{1,9}(?:[.,]\d{1,9})?|[.,]\d{1,9})`;
const unit = String.raw`(?: ?(\p{L}{1,6}|["″]))?`;
const pattern = (source: string): RegExp => new RegExp(`^[Øø⌀]? ?${source}$`, "iu");

const qualified =
  /^(?:[~≈≤∼]|<=|ca\.?|c\.|approx\.?|max\.?|nom\.?|约|約) ?(?=[\d.])|(?<=[\d\p{L}"]) \(?(?:max|nom|approx|typ)\.?\)?$/iu;
const tolerance = pattern(
  String.raw`${number}${unit} ?\(?(?:±|\+ ?/? ?[-−]|\+) ?${number}( ?%)?(?: ?/ ?[-−] ?[\d.,]{1,12})?\)?${unit}`,
);
const range = pattern(`${number} ?(?:[-–—~…]|\\.{2,3}|to|bis) ?${number}${unit}`);
const twoUnits = pattern(String.raw`${number}${unit} ?[(\[]${number}${unit}[)\]]`);

/** The most by which the largest size may exceed the smallest. A wider range is a class of sizes, not a tolerance. */
const widest = 1.25;

const withUnit = (digits: string, symbol: string | undefined): string => (symbol ? `${digits} ${symbol}` : digits);

function plusTolerance(text: string, mark: string): string | undefined {
  const [, size, first, more, isPercent, last] = tolerance.exec(text) ?? [];
  if (!size || (first && last && first !== last)) return undefined;
  const [nominal, extra] = [size, more].map(roughValue);
  const largest = isPercent ? nominal * (1 + extra / 100) : nominal + extra;
  const digits = String(Number(largest.toPrecision(12)));
  if (!(largest <= widest * nominal)) return undefined;
  return withUnit(digits.replace(".", mark), first ?? last);
}

function topOfRange(text: string): string | undefined {
  const [, low, high, symbol] = range.exec(text) ?? [];
  const ratio = roughValue(high) / roughValue(low);
  return ratio >= 1 && ratio <= widest ? withUnit(high, symbol) : undefined;
}

/** Inches beside millimetres show themselves by their ratio. The heading's unit picks one, or else the first counts. */
function oneOfTwoUnits(text: string, wanted: string | undefined): string | undefined {
  const [, first, , second] = twoUnits.exec(text) ?? [];
  const ratio = roughValue(second) / roughValue(first);
  const isInches = (one: number): boolean => Math.abs(one / 25.4 - 1) < 0.05;
  const symbols = isInches(ratio) ? ["in", "mm"] : isInches(1 / ratio) ? ["mm", "in"] : undefined;
  return symbols && (wanted === symbols[1] ? `${second} ${wanted}` : `${first} ${symbols[0]}`);
}

/** The largest size that a cell allows, if it is written in one of those ways. The unit and decimal mark are its column's. */
export function largestSize(written: string, unit: string | undefined, mark: string): string | undefined {
  if (written.length > 60 || isNumeric(written)) return undefined;
  const text = written.replace(qualified, "");
  const size = plusTolerance(text, mark) ?? topOfRange(text) ?? oneOfTwoUnits(text, unit) ?? text;
  return isNumeric(size) ? size : undefined;
}
