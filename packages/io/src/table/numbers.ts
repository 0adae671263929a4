import { isDecimal } from "../decimal.js";
import { lineError, quote } from "../messages.js";
import { unitNamed } from "../units.js";

type Mark = "." | ",";

export interface Cell {
  readonly text: string;
  readonly line: number;
}

/** Parts "2,5 mm" into its number and its unit. */
export function splitUnit(text: string): { digits: string; unit?: string } {
  const word = /\d$/.test(text) ? null : /(?<=[\d\s])[\p{L}"″”]+\.?$/u.exec(text);
  const unit = word ? unitNamed(word[0].replace(".", "")) : undefined;
  return word && unit ? { digits: text.slice(0, word.index).trim(), unit } : { digits: text };
}

const grouped = {
  ".": /^[+-]?[1-9]\d{0,2}([,\s'’])\d{3}(\1\d{3})*(\.\d*)?$/,
  ",": /^[+-]?[1-9]\d{0,2}([.\s'’])\d{3}(\1\d{3})*(,\d*)?$/,
};

/** The value with this decimal mark, or NaN. The other mark, spaces and apostrophes may group thousands. */
function valueWith(mark: Mark, digits: string): number {
  const separator = grouped[mark].exec(digits)?.[1];
  const bare = separator ? digits.replaceAll(separator, "") : digits;
  if (mark === "," && bare.includes(".")) return Number.NaN;
  const decimal = bare.replace(mark, ".");
  return isDecimal(decimal) ? Number(decimal) : Number.NaN;
}

function readings(text: string): [number, number] {
  if (/^\d+$/.test(text)) return [Number(text), Number(text)];
  if (/^\d+\.(\d\d?|\d{4,})$/.test(text)) return [Number(text), Number.NaN];
  const { digits } = splitUnit(text);
  return [valueWith(".", digits), valueWith(",", digits)];
}

export function isNumeric(text: string): boolean {
  return !readings(text).every(Number.isNaN);
}

/** The decimal mark, if some number can be read in only one way. */
function provenMark(cells: readonly Cell[]): Mark | undefined {
  const proofs: Partial<Record<Mark, Cell>> = {};
  for (const cell of cells) {
    const [withPoint, withComma] = readings(cell.text).map((value) => !Number.isNaN(value));
    if (withPoint !== withComma) proofs[withPoint ? "." : ","] ??= cell;
  }
  const { ".": point, ",": comma } = proofs;
  if (!point || !comma) return point ? "." : comma && ",";
  const [first, second] = [point, comma].map(({ text, line }) => `${quote(text)} on line ${line}`);
  const message = `${first} has a decimal point, but ${second} has a decimal comma; use one of them throughout.`;
  throw lineError(Math.max(point.line, comma.line), message);
}

/**
 * Returns a function that reads one of these cells, or gives NaN. In "1.250" and "1,250" the mark may be decimal or may
 * group thousands. It is decimal if the other numbers or the delimiter say so, and is refused where they leave doubt.
 */
export function numberReader(
  lengths: readonly Cell[],
  counts: readonly Cell[],
  delimiter: string,
): (cell: Cell, isCount: boolean) => number {
  const proven = provenMark([...lengths, ...counts]) ?? (delimiter === "," ? "." : undefined);
  // Beside a size of 800, "1.250" may well be the larger.
  const isPlain = proven || !lengths.some(({ text }) => /^[1-9]\d\d$/.test(splitUnit(text).digits));
  const mark = proven ?? (delimiter === ";" ? "," : ".");
  return ({ text, line }, isCount) => {
    const [withPoint, withComma] = readings(text);
    if (Number.isNaN(withPoint)) return withComma;
    if (Number.isNaN(withComma) || withPoint === withComma) return withPoint;
    const value = mark === "." ? withPoint : withComma;
    const [small, large] = [Math.min(withPoint, withComma), Math.max(withPoint, withComma)];
    if (isCount ? proven : isPlain && value === small) return value;
    const fix = Number.isInteger(small) ? small : `${splitUnit(text).digits}0`;
    throw lineError(line, `${quote(text)} on line ${line} may mean ${small} or ${large}; write ${fix} or ${large}.`);
  };
}
