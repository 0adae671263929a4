import { InputError, limits, suggest } from "@phipack/core";
import { isDecimal } from "../decimal.js";
import { lineError, quote } from "../messages.js";
import { type Shape, shapeNamed, shapeNames } from "./shapes.js";

/** Reads a .pac file a line at a time, passing over blank lines. */
export class Lines {
  private number = 0;
  private offset = 0;

  constructor(private readonly text: string) {}

  next(): string | undefined {
    while (this.offset < this.text.length) {
      const found = this.text.indexOf("\n", this.offset);
      const end = found < 0 ? this.text.length : found;
      const line = this.text.slice(this.offset, end).trim();
      this.offset = end + 1;
      this.number++;
      if (line) return line;
    }
    return undefined;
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

  shape(): Shape {
    const name = this.expect(/^[a-z$]/i, "a type such as Circle");
    const shape = shapeNamed(name);
    if (!shape) throw this.error(`the type ${quote(name)} cannot be read; ${suggest(name, shapeNames)}`);
    if (shape.dimension >= 2 && shape.dimension <= limits.dimension) return shape;
    throw this.error(`the dimension must be from 2 to the limit of ${limits.dimension}.`);
  }

  /** The text of the numbers of one shape: its sizes, and then its centre. */
  entity({ container, dimension, unturned = [] }: Shape, what: string): { sizes: string[]; center: string[] } {
    const sizeCount = container === "box" ? dimension : 1;
    const length = sizeCount + dimension;
    const words = this.expect(/./, what).split(/\s+/, 100);
    const stray = words.find((word) => !isDecimal(word) || Math.abs(Number(word)) > 1e90);
    if (stray) throw this.error(`${quote(stray)} is not a decimal number such as -1.5, of at most 1e90.`);
    if (words.length !== length && words.length !== length + unturned.length) {
      throw this.error(`${what} needs ${length} numbers, its size and then its centre, not ${words.length}.`);
    }
    if (words.slice(length).some((word, at) => Number(word) !== unturned[at])) {
      throw this.error("the container is turned; only one that lies along the axes can be read.");
    }
    const sizes = words.slice(0, sizeCount);
    const { smallestLength: least, largestLength: most } = limits;
    const bad = sizes.find((size) => !(Number(size) >= least && Number(size) <= most));
    if (bad) throw this.error(`the size of ${what} must be positive, from ${least} to ${most}, not ${quote(bad)}.`);
    return { sizes, center: words.slice(sizeCount, length) };
  }
}
