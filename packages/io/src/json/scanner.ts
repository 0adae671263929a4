import type { InputError } from "@phipack/core";
import { quote } from "@phipack/core/internal";
import { badLine, lineAt } from "../messages.js";

/** More than any number that is accepted, so that none is cut where one piece of the text ends. */
const lookahead = 4096;
const longestString = 2 ** 28;

const number = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const plainString = /"[ !#-[\]-\uffff]*"/y;

const slips: readonly (readonly [RegExp, string])[] = [
  [/^$/, "the file ends too early"],
  [/^\/[/*]|^#/, "JSON has no comments"],
  [/^['‘’“”„]/, "JSON needs straight double quotes"],
  [/^-?(NaN|Infinity)/, "JSON has no NaN or Infinity"],
];

/** The tokens of a JSON text that comes in pieces. It holds little more than one piece at a time. */
export class Scanner {
  private readonly pieces: Iterator<string>;
  private text = "";
  private at = 0;
  private hasMore = true;
  /** Where `text` begins in the file. */
  private line = 1;
  private column = 1;

  constructor(pieces: Iterable<string>) {
    this.pieces = pieces[Symbol.iterator]();
  }

  /** The first character of the next token, or nothing at the end. Joined files have byte-order marks between tokens. */
  peek(): string | undefined {
    for (;;) {
      if (this.hasMore && this.text.length - this.at < lookahead) this.refill();
      else if (isSpace(this.text.charCodeAt(this.at))) this.at++;
      else return this.text[this.at];
    }
  }

  /** Passes over the next token if it is this one. */
  accept(token: string): boolean {
    if (this.peek() !== token[0] || (token.length > 1 && !this.text.startsWith(token, this.at))) return false;
    this.at += token.length;
    return true;
  }

  /** The next token as it is written, if it is a number. */
  number(): string | undefined {
    this.peek();
    number.lastIndex = this.at;
    if (!number.test(this.text)) return undefined;
    const token = this.text.slice(this.at, number.lastIndex);
    this.at = number.lastIndex;
    return token;
  }

  /** The value of the next token, if it is a string. */
  string(): string | undefined {
    if (this.peek() !== '"') return undefined;
    plainString.lastIndex = this.at;
    if (!plainString.test(this.text)) return this.unusualString();
    const value = this.text.slice(this.at + 1, plainString.lastIndex - 1);
    this.at = plainString.lastIndex;
    return value;
  }

  expected(wanted: string): InputError {
    this.peek();
    const found = this.text.slice(this.at, this.at + 20);
    const slip = slips.find(([start]) => start.test(found))?.[1];
    return this.error(slip ?? `expected ${wanted}, but found ${quote(found.split("\n")[0].trimEnd())}`);
  }

  /** A fault at the scanner's place. */
  error(cause: string): InputError {
    const { line, column } = this.place();
    return badLine(line, `Invalid JSON at line ${line}, column ${column}: ${cause}.`);
  }

  /** Reads a string that has escapes, goes on in the next piece, or is not valid. */
  private unusualString(): string {
    let length = 1;
    for (let last = ""; last !== '"'; length += last === "\\" ? 2 : 1) {
      if (length > longestString) throw this.error("the text in quotes is too long");
      while (this.hasMore && this.at + length >= this.text.length) this.refill();
      last = this.text[this.at + length];
      if (last === undefined) throw this.error("the file ends too early, within quotes");
      if (last < " ") throw this.error("close the quotes on this line, and write a tab as \\t or a line break as \\n");
    }
    try {
      const value: string = JSON.parse(this.text.slice(this.at, this.at + length));
      this.at += length;
      return value;
    } catch {
      throw this.error("the text in quotes has an unknown escape; write a backslash as \\\\");
    }
  }

  private place(): { line: number; column: number } {
    const before = this.text.slice(0, this.at);
    const lineStart = before.lastIndexOf("\n") + 1;
    return {
      line: this.line + lineAt(before, this.at) - 1,
      column: this.at - lineStart + (lineStart ? 1 : this.column),
    };
  }

  private refill(): void {
    const { done, value } = this.pieces.next();
    this.hasMore = !done;
    if (done) return;
    Object.assign(this, this.place());
    // Unlike +, join gives a flat string, which is quicker to read.
    this.text = [this.text.slice(this.at), value].join("");
    this.at = 0;
  }
}

function isSpace(code: number): boolean {
  return code === 0x20 || code === 0x0a || code === 0x0d || code === 0x09 || code === 0xfeff;
}
