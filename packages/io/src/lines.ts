import type { InputError } from "@phipack/core";
import { type Code, fault, quote } from "@phipack/core/internal";
import { lineAt, lineError } from "./messages.js";

/** Reads a text a line at a time. */
export class Lines {
  /** The number of the line last read, from 1. */
  number: number;

  constructor(
    private readonly text: string,
    private offset: number = 0,
  ) {
    this.number = lineAt(text, offset) - 1;
  }

  /** The next line, trimmed, even if it is blank. */
  nextAny(): string | undefined {
    if (this.offset >= this.text.length) return undefined;
    const found = this.text.indexOf("\n", this.offset);
    const end = found < 0 ? this.text.length : found;
    const line = this.text.slice(this.offset, end).trim();
    this.offset = end + 1;
    this.number++;
    return line;
  }

  /** Each line that is left, with its number. They are cut one at a time, so that a limit can end the reading early. */
  *[Symbol.iterator](): Generator<[text: string, line: number]> {
    for (let text = this.nextAny(); text !== undefined; text = this.nextAny()) yield [text, this.number];
  }

  /** The next line that is not blank. */
  next(): string | undefined {
    let line = this.nextAny();
    while (line === "") line = this.nextAny();
    return line;
  }

  /** An error about the line last read. */
  error(cause: string, code: Code = "bad-syntax"): InputError {
    return lineError(code, this.number, `On line ${this.number}, ${cause}`);
  }

  /** The error for a line that follows the last of the `count` things that the file announced. */
  surplus(count: number, things: string): InputError {
    return this.error(`the file goes on after the ${count} ${things} that it announced.`);
  }

  /** The next line, which must match. */
  expect(pattern: RegExp, wanted: string): string {
    const line = this.next();
    if (line === undefined) throw fault("bad-syntax", `The file ends before ${wanted}.`);
    if (!pattern.test(line)) throw this.error(`expected ${wanted}, not ${quote(line)}.`);
    return line;
  }
}
