// Branch and bound over the places of a few spheres. A node holds a cell of some coordinates of each centre, and the order
// of the spheres along the one that is left: a height, or an angle about the middle. Spheres join one at a time, the
// largest first, so a proof uses no more of them than it needs.

/** Bounds on `axes` coordinates for each sphere. */
export interface Cell {
  readonly low: Float64Array;
  readonly high: Float64Array;
}

/** Some of the spheres that are proved to have no room in this order, wherever in the cell they are: those that lack most. */
export type ConflictTest = (order: readonly number[], cell: Cell) => readonly number[] | undefined;

/** Conditions that every packing of the spheres meets, but for the symmetries of the container. */
export interface Relaxation {
  readonly count: number;
  readonly axes: number;
  readonly root: Cell;
  /** The first and the last place in the order at which the next sphere need be tried. */
  places(order: readonly number[]): readonly [number, number];
  /** The point of a cell at which the spheres are likely to fit. */
  guess(cell: Cell): Float64Array;
  /** A test is quickest on a cell that differs little from the one before. */
  createTest(): ConflictTest;
}

/** `open` if the relaxation has room for the spheres, and `unfinished` if the work ran out first. */
export type Outcome = "ruled-out" | "open" | "unfinished";

/** A unit of work is about a millisecond. A node takes so much for each pair of its spheres. */
const workPerPair = 7e-5;
/** How often a cell is split along each axis before the next sphere joins all the same. */
const mostSplits = 6;

/** The coordinate of these spheres in which the cell is widest. */
function widestOf(spheres: readonly number[], { low, high }: Cell, axes: number): number {
  let widest = spheres[0] * axes;
  for (const sphere of spheres) {
    for (let at = sphere * axes; at < (sphere + 1) * axes; at++) {
      if (high[at] - low[at] > high[widest] - low[widest]) widest = at;
    }
  }
  return widest;
}

function split({ low, high }: Cell, at: number): Cell[] {
  const [top, bottom] = [high.slice(), low.slice()];
  top[at] = bottom[at] = (low[at] + high[at]) / 2;
  return [
    { low, high: top },
    { low: bottom, high },
  ];
}

/** It yields the work done since it last did, and takes the same steps on every machine. */
export function* branchAndBound(relaxation: Relaxation, mostWork: number): Generator<number, Outcome> {
  const { count, axes, root } = relaxation;
  const [testCell, testGuess] = [relaxation.createTest(), relaxation.createTest()];
  const nodes = [{ order: [0], cell: root, splits: 0 }];
  /** The most spheres for which room has been found. */
  let fitting = 0;
  let [done, fresh] = [0, 0];
  for (let node = nodes.pop(); node; node = nodes.pop()) {
    const { order, cell, splits } = node;
    fresh += workPerPair * (10 + (order.length * (order.length - 1)) / 2);
    if (fresh >= 0.5) {
      yield fresh;
      [done, fresh] = [done + fresh, 0];
      if (done > mostWork) return "unfinished";
    }
    if (testCell(order, cell)) continue;
    const guess = relaxation.guess(cell);
    const conflict = testGuess(order, { low: guess, high: guess });
    if (!conflict) fitting = Math.max(fitting, order.length);
    if (fitting === count) return "open";
    // Spheres that fit somewhere have a whole surface of places at which they only just do, and no splitting gets past that.
    if (conflict && (order.length > fitting || splits < mostSplits * axes)) {
      // Only the spheres that are in each other's way are told apart more finely. The others may be loose.
      for (const half of split(cell, widestOf(conflict, cell, axes)))
        nodes.push({ order, cell: half, splits: splits + 1 });
    } else {
      const [first, last] = relaxation.places(order);
      for (let at = first; at <= last; at++)
        nodes.push({ order: order.toSpliced(at, 0, order.length), cell, splits: 0 });
    }
  }
  return "ruled-out";
}

/**
 * A table of a figure for each sphere, at `i·count + i`, and each pair, at `i·count + j`. Returns a function that brings it up
 * to date for the first so many spheres in a cell. It works out only the entries that the cell has changed.
 */
export function createTable(
  { count, axes }: Pick<Relaxation, "count" | "axes">,
  figureOf: (i: number, j: number, cell: Cell) => number,
): (spheres: number, cell: Cell) => Float64Array {
  const table = new Float64Array(count * count);
  let [last, known]: [Cell | undefined, number] = [undefined, 0];
  const hasMoved = (i: number, { low, high }: Cell): boolean => {
    for (let at = i * axes; at < (i + 1) * axes; at++) {
      if (low[at] !== last?.low[at] || high[at] !== last.high[at]) return true;
    }
    return false;
  };
  return (spheres, cell) => {
    for (let i = 0; i < spheres; i++) {
      if (i < known && !hasMoved(i, cell)) continue;
      for (let j = 0; j < spheres; j++) table[i * count + j] = table[j * count + i] = figureOf(i, j, cell);
    }
    [last, known] = [cell, spheres];
    return table;
  };
}
