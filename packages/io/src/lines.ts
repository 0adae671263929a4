import { InputError } from "@phipack/core";
import { lineAt, lineError, quote } from "./messages.js";

/** Reads a text a line at a time. */
export class Lines {
  /** Of the line last read, from 1. */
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

  /** The next line that is not blank. */
  next(): string | undefined {
    let line = this.nextAny();
    while (line === "") line = this.nextAny();
    return line;
  }

  /** An error about the line last read. */
  error(fault: string): InputError {
    return lineError(this.number, `On line ${this.number}, ${fault}`);
  }

  /** The next line, which must match. */
  expect(pattern: RegExp, wanted: string): string {
    const line = this.next();
    if (line === undefined) throw new InputError(`The file ends before ${wanted}.`);
    if (!pattern.test(line)) throw this.error(`expected ${wanted}, not ${quote(line)}.`);
    return line;
  }
}
