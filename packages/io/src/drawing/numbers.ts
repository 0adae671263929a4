import { limits } from "@phipack/core";
import { quote } from "@phipack/core/internal";
import { isDecimal } from "../decimal.js";
import { badLine, lineError } from "../messages.js";

/** Reads a number on a line of a drawing's file, and refuses one that is missing, damaged or too large. */
export function readNumber(text: string | undefined, line: number): number {
  if (text === undefined || text === "") throw badLine(line, `A number is missing in line ${line}.`);
  if (!isDecimal(text)) throw badLine(line, `${quote(text)} in line ${line} is not a number.`);
  if (Math.abs(Number(text)) <= limits.largestLength) return Number(text);
  throw lineError("over-limit", line, `${quote(text)} in line ${line} is beyond the limit of ${limits.largestLength}.`);
}
