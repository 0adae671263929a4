import { InputError, type Literals, limits } from "@phipack/core";
import { parse } from "lossless-json";
import { isDecimal, losesDigits } from "./decimal.js";
import { lineAt, lineError, quote, tooMany } from "./messages.js";

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Stands for a number until its path is known. */
class LongNumber {
  /** No JSON value equals this, so no object passes for the same number under a repeated key. */
  readonly brand = LongNumber;
  constructor(readonly text: string) {}
}

function parseNumber(text: string): number | LongNumber {
  const value = Number(text);
  if (String(value) === text) return value;
  if (!isDecimal(text)) throw new InputError(`The number ${quote(text)} has too many digits.`);
  return losesDigits(text) ? new LongNumber(text) : value;
}

/** Escapes dots, so that no key spells the path of another value. */
const stepOf = (key: string | number): string => String(key).replace(/[\\.]/g, "\\$&");

/** Numbers that count or point. They are used as doubles, so they must have no digit that a double loses. */
const wholeNumbers =
  /^(problem\.)?(dimension|bins|spheres\.\d+\.(count|row|bin|run)|clearance\.pairs\.\d+\.[01]|container\.triangles\..*)$/;

/** Replaces each long number below `parent` by its double, and keeps its text. */
function collectLiterals(parent: object, path: string, literals: Map<string, string>): void {
  const members = parent as Record<string, unknown>;
  if (!Array.isArray(parent) && Object.getPrototypeOf(parent) !== Object.prototype) {
    throw new InputError('Unknown key "__proto__".', `${path}__proto__`);
  }
  for (const key of Array.isArray(parent) ? parent.keys() : Object.keys(parent)) {
    const value = members[key];
    if (typeof value !== "object" || value === null) continue;
    const own = path + stepOf(key);
    if (!(value instanceof LongNumber)) {
      collectLiterals(value, `${own}.`, literals);
      continue;
    }
    if (wholeNumbers.test(own)) {
      const field = own.replace(/\.(\d+)/g, "[$1]");
      throw new InputError(`${field} must be a whole number within the limits, not ${quote(value.text)}.`, field);
    }
    literals.set(own, value.text);
    members[key] = Number(value.text);
  }
}

/** A solution names each size twice: in its problem, and beside its centre. */
function refuseTooMany(text: string): void {
  const size = /"(?:radius|diameter)"\s*:/g;
  for (let found = 0; size.test(text); found++) if (found > 3 * limits.count) throw tooMany("spheres");
}

const slips: readonly (readonly [RegExp, string])[] = [
  [/^\s*$/, "the file ends too early"],
  [/^\/[/*]|^#/, "JSON has no comments"],
  [/^['‘’“”„]/, "JSON needs straight double quotes"],
  [/^-?(NaN|Infinity)/, "JSON has no NaN or Infinity"],
];

function syntaxError(text: string, { message }: SyntaxError): InputError {
  const [, reason = message, position = "0"] = /^(.*) at position (\d+)$/s.exec(message) ?? [];
  const [before, after] = [text.slice(0, Number(position)), text.slice(Number(position))];
  const line = lineAt(text, before.length);
  const place = `line ${line}, column ${before.length - before.lastIndexOf("\n")}`;
  const isStrayComma = /^[\]}]/.test(after) && before.trimEnd().endsWith(",");
  const slip = isStrayComma ? "remove the comma before it" : slips.find(([start]) => start.test(after))?.[1];
  const cause = slip ?? JSON.stringify(reason.slice(0, 100)).slice(1, -1).replaceAll('\\"', '"');
  return lineError(line, `Invalid JSON at ${place}: ${cause}.`);
}

/** Unlike `JSON.parse`, this refuses a key with two values, and keeps the digits that a double loses. */
export function parseJson(text: string): { value: Record<string, unknown>; literals: Literals } {
  refuseTooMany(text);
  try {
    const value = parse(text, null, parseNumber);
    if (!isRecord(value)) throw new InputError('The JSON must be an object, such as {"spheres": [{"radius": 1}]}.');
    const literals = new Map<string, string>();
    collectLiterals(value, "", literals);
    return { value, literals };
  } catch (error) {
    if (error instanceof RangeError) throw new InputError("The JSON is nested too deeply.");
    throw error instanceof SyntaxError ? syntaxError(text, error) : error;
  }
}
