import { limits } from "@phipack/core";
import { quote } from "@phipack/core/internal";
import { isDecimal } from "../decimal.js";
import { lineError } from "../messages.js";

/** A number of a drawing's file. */
export function readNumber(text: string | undefined, line: number): number {
  if (text === undefined || text === "") throw lineError("bad-syntax", line, `A number is missing in line ${line}.`);
  if (!isDecimal(text)) throw lineError("bad-syntax", line, `${quote(text)} in line ${line} is not a number.`);
  if (Math.abs(Number(text)) <= limits.largestLength) return Number(text);
  throw lineError("over-limit", line, `${quote(text)} in line ${line} is beyond the limit of ${limits.largestLength}.`);
}

/** The lines of a text with their numbers, one at a time, so that a limit can end the reading early. */
export function* linesOf(text: string): Generator<[text: string, line: number]> {
  for (let from = 0, line = 1; from < text.length; line++) {
    const end = text.indexOf("\n", from);
    const to = end < 0 ? text.length : end;
    yield [text.slice(from, to).trim(), line];
    from = to + 1;
  }
}
