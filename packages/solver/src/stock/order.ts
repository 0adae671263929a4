import type { Random } from "@phipack/core";
import type { Kind } from "./catalogue.js";

/** How many spheres of a kind must and may go into one container, and what each is worth there. */
export interface Line {
  readonly kind: number;
  readonly least: number;
  readonly most: number;
  readonly value: number;
}

/** What one container is to be filled from. A kind has at most one line. */
export type Order = readonly Line[];

/** The contents of one container: the kind of each sphere, and its centre in the problem's units. */
export interface Load {
  readonly kinds: Int32Array;
  readonly centers: Float64Array;
}

export function countKinds(kinds: Iterable<number>): Map<number, number> {
  const counts = new Map<number, number>();
  for (const kind of kinds) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  return counts;
}

export function shareOf(catalogue: readonly Kind[], kinds: Int32Array): number {
  return kinds.reduce((sum, kind) => sum + catalogue[kind].share, 0);
}

/** What these spheres are worth, or −1 if they are not what the order allows. */
export function worth(catalogue: readonly Kind[], order: Order, kinds: Int32Array | undefined): number {
  if (!kinds) return -1;
  const counts = countKinds(kinds);
  const lastPlaced = new Map<number | undefined, number>();
  const firstLeft = new Map<number | undefined, number>();
  let [total, ordered] = [0, 0];
  for (const { kind, least, most, value } of order) {
    const count = counts.get(kind) ?? 0;
    if (count < least || count > most) return -1;
    total += count * value;
    ordered += count;
    const { run, rows } = catalogue[kind];
    if (run === undefined) continue;
    if (count > 0) lastPlaced.set(run, Math.max(rows[0], lastPlaced.get(run) ?? 0));
    else firstLeft.set(run, Math.min(rows[0], firstLeft.get(run) ?? Infinity));
  }
  const hasGap = [...lastPlaced].some(([run, row]) => row > (firstLeft.get(run) ?? Infinity));
  return hasGap || ordered < kinds.length ? -1 : total;
}

/** The lines of all runs as one series, in which each run keeps its order and all take room at the same rate. */
function mergeRuns(catalogue: readonly Kind[], order: Order): Line[] {
  const taken = new Map<number | undefined, number>();
  return order
    .filter(({ kind }) => catalogue[kind].run !== undefined)
    .sort((a, b) => catalogue[a.kind].rows[0] - catalogue[b.kind].rows[0])
    .map((line) => {
      const { run, share } = catalogue[line.kind];
      const before = taken.get(run) ?? 0;
      taken.set(run, before + share);
      return { line, before };
    })
    .sort((a, b) => a.before - b.before)
    .map(({ line }) => line);
}

/** The lines by falling value for their room, the larger first among equals. With `random`, the order is blurred. */
export function rank(catalogue: readonly Kind[], order: Order, random?: Random): Line[] {
  const runs = mergeRuns(catalogue, order);
  const singles = order.filter(({ kind }) => catalogue[kind].run === undefined).map((line) => [line]);
  const rate = (lines: readonly Line[]): number => {
    const value = lines.reduce((sum, line) => sum + line.value, 0);
    const share = lines.reduce((sum, { kind }) => sum + catalogue[kind].share, 0);
    // Rounding makes ties of rates that differ only in their last bits.
    return Math.round(1e6 * (Math.log(value / share) + (random ? 0.1 * random.normal() : 0)));
  };
  return [...singles, ...(runs.length > 0 ? [runs] : [])]
    .map((lines) => ({ lines, rate: rate(lines) }))
    .sort((a, b) => b.rate - a.rate || a.lines[0].kind - b.lines[0].kind)
    .flatMap(({ lines }) => lines);
}

/** The spheres that must be placed, and then as many of each ranked line as keep the total within a share of the room. */
export function select(catalogue: readonly Kind[], ranked: Order, budget: number): Int32Array {
  const chosen: number[] = [];
  let left = budget;
  const take = (kind: number, count: number): void => {
    for (let copy = 0; copy < count; copy++) chosen.push(kind);
    left -= count * catalogue[kind].share;
  };
  for (const { kind, least } of ranked) take(kind, least);
  let isRunOver = false;
  for (const { kind, least, most } of ranked) {
    const { share, run } = catalogue[kind];
    const count = Math.max(0, Math.min(most - least, Math.floor(left / share)));
    isRunOver ||= run !== undefined && count === 0;
    if (run === undefined || !isRunOver) take(kind, count);
  }
  return Int32Array.from(chosen);
}
