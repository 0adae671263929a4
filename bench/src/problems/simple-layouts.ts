// Layouts of equal spheres that anyone would try, in any dimension. In a box: a grid, a checkerboard, a body-centred grid
// and a zigzag, from wall to wall. About the middle of any container: a grid, a checkerboard, a simplex and, in the plane,
// staggered rows. It shares no code with the solver's.
import { type AnyProblem, findPlugin } from "@phipack/core";
import { createContainer, createWallBatch } from "@phipack/geometry";
import { builtins } from "phipack";

export type Shape = Pick<AnyProblem, "dimension" | "container" | "periodic" | "clearance">;
type Point = number[];

/** Every gap is wider by this share, so that the layouts are feasible as they are computed. */
const hair = 1e-9;

class TooMany extends Error {}

/** The points of a grid that pass a test on their indices. A part of a point may be cut off early. */
function pointsOf(
  levels: readonly (readonly number[])[],
  most: number,
  isKept: (indices: readonly number[]) => boolean,
  mayGoOn: (last: Point) => boolean = () => true,
): Point[] {
  const points: Point[] = [];
  let visits = 0;
  const visit = (last: Point, indices: number[]): void => {
    if (points.length > most || ++visits > 300 * most) throw new TooMany();
    if (last.length > 0 && !mayGoOn(last)) return;
    if (last.length === levels.length) return void (isKept(indices) && points.push(last));
    for (const [index, x] of levels[levels.length - 1 - last.length].entries())
      visit([x, ...last], [index, ...indices]);
  };
  visit([], []);
  return points;
}

const series = (count: number, first: number, pitch: number): number[] =>
  Array.from({ length: count }, (_, at) => first + at * pitch);
const sumOf = (numbers: readonly number[]): number => numbers.reduce((sum, x) => sum + x, 0);

interface Axis {
  readonly from: number;
  readonly length: number;
  readonly isPeriodic: boolean;
}

function inBox(axes: readonly Axis[], apart: number, most: number): Point[][] {
  const n = axes.length;
  const spread = (pitch: number, isEven: boolean): number[][] =>
    axes.map(({ from, length, isPeriodic }) => {
      const gaps = Math.floor(length / pitch);
      const count = isPeriodic ? Math.max(1, isEven ? gaps - (gaps % 2) : gaps) : gaps + 1;
      return series(count, from, isPeriodic ? length / count : length / Math.max(gaps, 1));
    });
  const layouts = [
    pointsOf(spread(apart, false), most, () => true),
    pointsOf(spread(apart / Math.SQRT2, true), most, (indices) => sumOf(indices) % 2 === 0),
  ];
  const halves = spread(Math.max(apart / 2, apart / Math.sqrt(n)), true);
  if (halves.every(({ length }) => length > 1)) {
    const ofParity = (parity: number): number[][] => halves.map((all) => all.filter((_, at) => at % 2 === parity));
    layouts.push([0, 1].flatMap((parity) => pointsOf(ofParity(parity), most, () => true)));
  }
  // A zigzag between opposite corners of the base.
  const [base, up] = [axes.slice(0, -1), axes[n - 1]];
  const across = base.map(({ length, isPeriodic }) => (isPeriodic ? length / 2 : length));
  const rise = Math.sqrt(Math.max(apart ** 2 - sumOf(across.map((x) => x * x)), apart ** 2 / 4));
  const heights = up.isPeriodic ? [] : series(Math.min(Math.floor(up.length / rise) + 1, most), up.from, rise);
  return [...layouts, heights.map((y, at) => [...base.map(({ from }, k) => from + (at % 2) * across[k]), y])];
}

/** The corners of a regular simplex about a point, in the first axes. */
function simplex(middle: Point, corners: number, apart: number): Point[] {
  const points = [middle.map(() => 0)];
  for (let k = 1; k < corners; k++) {
    const height = apart * Math.sqrt((k + 1) / (2 * k));
    for (const point of points) point[k - 1] = -height / (k + 1);
    points.push(middle.map((_, axis) => (axis === k - 1 ? (height * k) / (k + 1) : 0)));
  }
  return points.map((point) => point.map((x, k) => x + middle[k]));
}

/** The fullest simple layout of spheres of this radius, or nothing if one of them has more than `most`. */
export function simpleLayout(shape: Shape, size: number, radius: number, most: number): Point[] | undefined {
  const { dimension: n, periodic = [], clearance: { pair = 0, wall = 0, lid = 0 } = {} } = shape;
  const container = createContainer(shape, findPlugin(builtins, "container", shape.container.type));
  const { low, high } = container.bounds(size);
  const margin = hair * radius + 1e-14 * Math.max(...[...low, ...high].map(Math.abs));
  const apart = 2 * (radius + margin) + pair;
  const reach = { wall: radius + wall + margin, lid: radius + lid + margin };
  const hasLid = container.walls.some(({ clearance }) => clearance === "lid");
  const axes = low.map((least, k): Axis => {
    if (periodic[k]) return { from: 0, length: high[k], isPeriodic: true };
    const top = high[k] - (hasLid && k === n - 1 ? reach.lid : reach.wall);
    return { from: least + reach.wall, length: top - least - reach.wall, isPeriodic: false };
  });
  if (axes.some(({ length, isPeriodic }) => length < (isPeriodic ? apart : 0))) return [];

  const middle = low.map((least, k) => (least + high[k]) / 2);
  const batch = { ...createWallBatch(n, 1), size };
  const isInside = (last: Point): boolean => {
    batch.centers.set([...middle.slice(0, n - last.length), ...last]);
    return container.walls.every((one) => {
      one.evaluate(batch);
      return batch.phi[0] >= reach[one.clearance] - margin / 2;
    });
  };
  const aboutMiddle = (pitch: number, shift: number): number[][] =>
    axes.map(({ from, length, isPeriodic }, k) => {
      if (isPeriodic) return series(Math.max(1, 2 * Math.floor(length / pitch / 2)), 0, pitch);
      if (hasLid && k === n - 1) return series(Math.floor(length / pitch) + 1, from + length, -pitch);
      const half = Math.ceil(length / 2 / pitch);
      return series(2 * half + 1, middle[k] + (shift - half) * pitch, pitch);
    });
  try {
    const mayGoOn = (last: Point): boolean => (container.sample && last.length < n) || isInside(last);
    const ofParity = (levels: number[][], parity: number): Point[] =>
      pointsOf(levels, most, (indices) => sumOf(indices) % 2 === parity, mayGoOn);
    const isBox = container.walls.every(({ flat }) => flat);
    const layouts = isBox ? inBox(axes, apart, most).map((points) => points.filter(isInside)) : [];
    for (const shift of isBox ? [] : [0, 0.5]) {
      layouts.push(pointsOf(aboutMiddle(apart, shift), most, () => true, mayGoOn));
      for (const parity of [0, 1]) layouts.push(ofParity(aboutMiddle(apart / Math.SQRT2, shift), parity));
    }
    if (!periodic.includes(true)) {
      for (let corners = 2; corners <= n + 1; corners++) layouts.push(simplex(middle, corners, apart).filter(isInside));
      const staggered = [aboutMiddle(apart / 2, 0)[0], aboutMiddle((apart * Math.sqrt(3)) / 2, 0)[1]];
      if (n === 2) layouts.push(ofParity(staggered, 0), ofParity(staggered, 1));
    }
    return layouts.reduce((best, points) => (points.length > best.length ? points : best));
  } catch (error) {
    if (error instanceof TooMany) return undefined;
    throw error;
  }
}
