import { limits } from "@phipack/core";
import { is, quote, suggest } from "@phipack/core/internal";
import { isDecimal } from "../decimal.js";
import { Lines } from "../lines.js";
import { type Shape, shapeNamed, shapeNames } from "./shapes.js";

/** Reads the shapes of a .pac file. */
export class PacLines extends Lines {
  shape(): Shape {
    const name = this.expect(/^[a-z$]/i, "a type such as Circle");
    const shape = shapeNamed(name);
    if (!shape)
      throw this.error(`the type ${quote(name)} cannot be read; ${suggest(name, shapeNames)}`, "unknown-name");
    if (shape.dimension >= 2 && shape.dimension <= limits.dimension) return shape;
    throw this.error(`the dimension must be from 2 to the limit of ${limits.dimension}.`, "bad-value");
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
      throw this.error("the container is turned; only one that lies along the axes can be read.", "unsupported");
    }
    const sizes = words.slice(0, sizeCount);
    for (const size of sizes) {
      const flaw = is.length.flawIn(Number(size));
      if (flaw) throw this.error(`the size of ${what} must be ${flaw.wanted}, not ${quote(size)}.`, "bad-value");
    }
    return { sizes, center: words.slice(sizeCount, length) };
  }
}
