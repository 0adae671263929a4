import { quote } from "@phipack/core/internal";
import { lineError } from "../messages.js";
import { isNumeric, roughValue } from "./cells/numbers.js";
import type { Row } from "./cells/rows.js";
import { vocabulary } from "./headings/vocabulary.js";
import { fold } from "./headings/words.js";

let patterns: Readonly<Record<"leading" | "alone", RegExp>> | undefined;

/** A word for a total, among others or alone. Made at first use, since the first folding loads Unicode's tables. */
function totalPatterns(): NonNullable<typeof patterns> {
  if (patterns) return patterns;
  const word = `(?:grand |sub[- ])?(?:${fold(vocabulary.total).split(/\s+/).join("|")}|σ|∑)s?`;
  patterns = { leading: new RegExp(`^${word}(?![a-zа-я])|[ ]${word}:?$`), alone: new RegExp(`^${word} ?:?$`) };
  return patterns;
}

/** Running sums of a table's sizes and counts, against which a row that may be a total is held. */
export class Totals {
  /** For each column, over the whole table and since the last total: the plain sum, and that weighted by count. */
  private readonly sums = new Map<number, number[]>();
  private rows = 0;

  constructor(
    private readonly sizeColumns: readonly number[],
    private readonly countColumn: number,
  ) {
    for (const column of [...sizeColumns, countColumn]) this.sums.set(column, [0, 0, 0, 0]);
  }

  add({ cells }: Row): void {
    const count = cells[this.countColumn] ? roughValue(cells[this.countColumn]) : 1;
    for (const [column, sums] of this.sums) {
      const value = column === this.countColumn ? count : roughValue(cells[column]) || 0;
      for (let k = 0; k < 4; k++) sums[k] += k % 2 && column !== this.countColumn ? value * count : value;
    }
    this.rows++;
  }

  /** A sheet shows its sums rounded, so half a unit of the last decimal is allowed. */
  private isSum(text: string, column: number): boolean {
    const places = /[.,](\d+)/.exec(text)?.[1].length;
    const slack = places ? Number(`5.1e-${places + 1}`) : 1e-9;
    const values = [roughValue(text), roughValue(text.replace(/[.,](?=\d{3}(?!\d))/g, ""))];
    return (this.sums.get(column) ?? []).some((sum) => values.some((value) => Math.abs(sum - value) <= slack));
  }

  /** Whether the row is a total. Throws if it may be either a total or a sphere. */
  closes({ cells, line }: Row, isLast: boolean): boolean {
    const { leading, alone } = totalPatterns();
    const word = cells.find((cell) => cell.length < 60 && !/^[\d.]*$/.test(cell) && leading.test(fold(cell)));
    if (!word && !isLast) return false;
    const hasSize = this.sizeColumns.some((column) => isNumeric(cells[column]));
    const figures = [...this.sums.keys()].filter((column) => isNumeric(cells[column]));
    const addsUp = this.rows > 0 && figures.length > 0 && figures.every((column) => this.isSum(cells[column], column));
    const isNameless = cells.every((cell) => !cell || isNumeric(cell));
    if (word ? !hasSize || addsUp : !hasSize && addsUp && isNameless && this.rows > 1) {
      for (const sums of this.sums.values()) sums.fill(0, 2);
      return true;
    }
    if (word && alone.test(fold(word))) {
      const doubt = `${quote(word)} on line ${line} looks like a sum, but its figures are not the sums of those above`;
      throw lineError("ambiguous", line, `${doubt}; remove that row or rename it.`);
    }
    if (addsUp && this.rows > 2 && figures.includes(this.countColumn) && hasSize && !cells.every(isNumeric)) {
      const doubt = `The size and the count on line ${line} are the sums of those above`;
      throw lineError("ambiguous", line, `${doubt}; call that row Total if it is one, and otherwise move it up.`);
    }
    return false;
  }
}
