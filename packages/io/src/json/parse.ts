// The verifier finds the digits of a number by its path, so a path must lead to one number and no other. Hence a key
// has one value, and no path is made of a key that holds the separator.

import { type Literals, limits } from "@phipack/core";
import { fault, isRecord, quote, refuse } from "@phipack/core/internal";
import { isDecimal, losesDigits } from "../decimal.js";
import { tooMany } from "../messages.js";
import { Scanner } from "./scanner.js";

const deepest = 200;
const mostKeys = 100_000;
/** The most entries that a `Map` can hold. */
const mostLiterals = 2 ** 24;
/** Counted in numbers; any other value takes the memory of four. The largest solution, in 32 dimensions, fits. */
const mostValues = 2 ** 27;

/** Numbers that count or point. They are used as doubles, so they must have no digit that a double loses. */
const wholeNumbers =
  /^(problem\.)?(dimension|bins|spheres\.\d+\.(count|row|bin|run)|clearance\.pairs\.\d+\.[01]|container\.triangles\..*)$/;

class Parser {
  readonly literals = new Map<string, string>();
  /** The keys and indices that lead to the value being read. */
  private readonly path: (string | number)[] = [];
  private room = mostValues;

  constructor(private readonly tokens: Scanner) {}

  value(): unknown {
    const { tokens } = this;
    const first = tokens.peek() ?? "";
    const digits = first <= "9" && first >= "-" ? tokens.number() : undefined;
    this.room -= digits === undefined ? 4 : 1;
    if (this.room < 0) throw fault("over-limit", "The JSON holds more than any problem or solution within the limits.");
    if (digits !== undefined) return this.number(digits);
    if (this.path.length > deepest) throw fault("over-limit", "The JSON is nested too deeply.");
    if (tokens.accept("{")) return this.object();
    if (tokens.accept("[")) return this.list();
    if (first === '"') return tokens.string();
    for (const word of [true, false, null]) if (tokens.accept(String(word))) return word;
    throw tokens.expected("a value");
  }

  private number(digits: string): number {
    const value = Number(digits);
    if (String(value) === digits) return value;
    if (!isDecimal(digits)) throw fault("over-limit", `The number ${quote(digits)} has too many digits.`);
    if (losesDigits(digits)) this.keep(digits);
    return value;
  }

  private keep(digits: string): void {
    const dotted = this.path.find((step) => typeof step === "string" && step.includes("."));
    if (dotted !== undefined) {
      // Outside the problem, nothing under such a key is judged. Within it, a plugin's container might be.
      if (this.path[0] !== "problem") return;
      throw this.tokens.error(`under the key ${quote(String(dotted))}, which has a dot, a number must fit a double`);
    }
    const path = this.path.join(".");
    if (wholeNumbers.test(path)) {
      refuse(path.replace(/\.(\d+)/g, "[$1]"), "a whole number within the limits", digits);
    }
    if (this.literals.size === mostLiterals)
      throw tooMany(undefined, "numbers that a double would round", mostLiterals);
    this.literals.set(path, digits);
  }

  private list(): unknown[] {
    const items: unknown[] = [];
    if (this.tokens.accept("]")) return items;
    const isSpheres = this.path.at(-1) === "spheres";
    const level = this.path.length;
    do {
      if (isSpheres && items.length === limits.count) throw tooMany("spheres");
      if (items.length === mostValues / 8) throw this.tokens.error("the list is too long");
      this.path[level] = items.length;
      items.push(this.value());
    } while (this.goesOn("]"));
    this.path.pop();
    // A list that has grown by `push` has room to spare: a centre would take three times its memory.
    return items.slice();
  }

  private object(): Record<string, unknown> {
    const { tokens } = this;
    const members: Record<string, unknown> = {};
    if (tokens.accept("}")) return members;
    const level = this.path.length;
    let count = 0;
    do {
      const key = tokens.string();
      if (key === undefined) throw tokens.expected("a key in double quotes");
      this.path[level] = key;
      if (key === "__proto__") throw fault("unknown-name", 'Unknown key "__proto__".', this.path.join("."));
      if (++count > mostKeys) throw tokens.error(`an object has more than the limit of ${mostKeys} keys`);
      if (!tokens.accept(":")) throw tokens.expected("a colon");
      const value = this.value();
      if (Object.hasOwn(members, key) && !this.isRepeat(members[key], value)) {
        throw tokens.error(`Duplicate key '${quote(key).slice(1, -1)}'`);
      }
      members[key] = value;
    } while (this.goesOn("}"));
    this.path.pop();
    return members;
  }

  /** A key may come twice with one value. Equal doubles prove that only while no number has lost digits. */
  private isRepeat(first: unknown, second: unknown): boolean {
    return this.literals.size === 0 && JSON.stringify(first) === JSON.stringify(second);
  }

  /** After a member of a list or an object: whether there is another. */
  private goesOn(end: "]" | "}"): boolean {
    const { tokens } = this;
    if (tokens.accept(",")) {
      if (tokens.peek() === end) throw tokens.error("remove the comma before it");
      return true;
    }
    if (tokens.accept(end)) return false;
    throw tokens.expected(`a comma or ${end}`);
  }
}

/**
 * Unlike `JSON.parse`, this refuses a key with two values, keeps the digits that a double loses, and takes a text in
 * pieces, so that it may be longer than any string.
 */
export function parseJsonValue(text: string | Iterable<string>): { value: unknown; literals: Literals } {
  const tokens = new Scanner(typeof text === "string" ? [text] : text);
  const parser = new Parser(tokens);
  const value = parser.value();
  if (tokens.peek() !== undefined) throw tokens.expected("the end of the file");
  return { value, literals: parser.literals };
}

/** `parseJsonValue` for a problem or a solution. */
export function parseJson(text: string | Iterable<string>): { value: Record<string, unknown>; literals: Literals } {
  const { value, literals } = parseJsonValue(text);
  if (Array.isArray(value) && isRecord(value[0]) && "problem" in value[0]) {
    throw fault("bad-syntax", "This is a list of solutions; a sweep that resumes it can write a file for each count.");
  }
  if (!isRecord(value)) throw fault("bad-syntax", 'The JSON must be an object, such as {"spheres": [{"radius": 1}]}.');
  return { value, literals };
}
