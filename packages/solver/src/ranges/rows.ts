// The cuboids that equal spheres in rows and layers fill exactly. Volume against width has a narrow minimum at each, and
// between two of them, where the rows are compressed, it is greater. They are counted without placing a sphere.
import { pow } from "@phipack/core";
import type { Ends } from "./ranges.js";

/** A lattice of spheres that are 1 apart, as planes along each axis. */
interface Lattice {
  /** By axis: the distance between planes, and the number of planes after which they repeat. */
  readonly pitch: readonly number[];
  readonly period: readonly number[];
  /** The planes, one on each axis, that meet at each sphere of one period. */
  readonly sites: readonly (readonly number[])[];
}

const digits = (sites: string): number[][] => sites.split(" ").map((site) => [...site].map(Number));
const staggered: Lattice = { pitch: [0.5, Math.sqrt(0.75)], period: [2, 2], sites: digits("00 11") };
const inSpace: readonly Lattice[] = [
  // Layers of staggered rows, squarely on each other and shifted along the rows.
  { pitch: [0.5, Math.sqrt(0.75), 1], period: [2, 2, 1], sites: digits("000 110") },
  { pitch: [0.5, Math.sqrt(0.75), Math.sqrt(0.75)], period: [2, 2, 2], sites: digits("000 110 101 011") },
  // Close packing, along its cubic axes, in square layers and in triangular ones.
  { pitch: [Math.SQRT1_2, Math.SQRT1_2, Math.SQRT1_2], period: [2, 2, 2], sites: digits("000 110 101 011") },
  { pitch: [0.5, 0.5, Math.SQRT1_2], period: [2, 2, 2], sites: digits("000 111") },
  { pitch: [0.5, Math.sqrt(1 / 12), Math.sqrt(2 / 3)], period: [2, 6, 2], sites: digits("000 130 111 041") },
];

/** So many lengths are tried across, on all axes together. */
const mostLengths = 4000;

function latticesIn(n: number): Lattice[] {
  const grid = { pitch: new Array(n).fill(1), period: new Array(n).fill(1), sites: [new Array(n).fill(0)] };
  const turns = (lattices: readonly Lattice[], orders: string): Lattice[] =>
    lattices.flatMap(({ pitch, period, sites }) =>
      digits(orders).map((order) => {
        const turned = (vector: readonly number[]): number[] => order.map((k) => vector[k]);
        return { pitch: turned(pitch), period: turned(period), sites: sites.map(turned) };
      }),
    );
  return [grid, ...(n === 2 ? turns([staggered], "01 10") : n === 3 ? turns(inSpace, "012 021 102 120 201 210") : [])];
}

/** The planes along one axis: the length that they span, and for each site of the lattice how many hold it. */
interface Stack {
  readonly span: number;
  readonly counts: readonly number[];
}

/** The first plane may come `repeats` more times, each squarely on the last. */
function stackOf({ pitch, period, sites }: Lattice, axis: number, planes: number, repeats: number): Stack {
  const counts = sites.map(
    (site) => Math.ceil((planes - site[axis]) / period[axis]) + (site[axis] === 0 ? repeats : 0),
  );
  return { span: (planes - 1) * pitch[axis] + repeats, counts };
}

/** Where staggered rows nest, a square row among them may be just what the count needs. */
const repeatsAlong = ({ pitch }: Lattice, axis: number): number[] =>
  pitch.length === 2 && pitch[axis] === staggered.pitch[1] ? [0, 1, 2, 3, 4, 5, 6] : [0];

/** An axis, in distances between neighbours: what the centres may span, about what they will, and the rest of its length. */
export interface RowAxis extends Ends {
  readonly likely: number;
  readonly inset: number;
}

/** For the cuboids that hold so many spheres in rows, what the centres span along each axis. The least volume is first. */
export function spansOfRows(axes: readonly RowAxis[], count: number): number[][] {
  const last = axes.length - 1;
  const varied = axes.slice(0, last).filter(({ min, max }) => min < max).length;
  const each = Math.floor(pow(mostLengths / last, 1 / Math.max(varied, 1)));
  const found: { spans: number[]; volume: number }[] = [];

  const stacksAcross = (lattice: Lattice, axis: number): Stack[] =>
    repeatsAlong(lattice, axis).flatMap((repeats, _, { length }) => {
      const planesIn = (span: number): number => 1 + Math.floor((span - repeats) / lattice.pitch[axis] + 1e-9);
      const { min, max, likely } = axes[axis];
      const from = Math.max(1, planesIn(min), planesIn(likely) - Math.floor(each / length / 2));
      const to = Math.min(planesIn(max), from + Math.floor(each / length) - 1, Math.max(from, 2 * count));
      return Array.from({ length: to - from + 1 }, (_, more) => stackOf(lattice, axis, from + more, repeats));
    });

  const close = (lattice: Lattice, across: readonly number[], inPlane: readonly number[]): void => {
    const held = ({ counts }: Stack): number => counts.reduce((sum, own, site) => sum + own * inPlane[site], 0);
    const period = lattice.period[last];
    for (const repeats of repeatsAlong(lattice, last)) {
      const periods = (count - held(stackOf(lattice, last, 1, repeats))) / held(stackOf(lattice, last, period, 0));
      let planes = 1 + period * Math.max(0, Math.floor(periods));
      while (held(stackOf(lattice, last, planes, repeats)) < count) planes++;
      const { span } = stackOf(lattice, last, planes, repeats);
      if (span > axes[last].max + 1e-9) continue;
      const spans = [...across, span].map((own, k) => Math.max(own, axes[k].min));
      found.push({ spans, volume: spans.reduce((product, own, k) => product * (own + axes[k].inset), 1) });
    }
  };

  for (const lattice of latticesIn(axes.length)) {
    const stacks = axes.slice(0, last).map((_, axis) => stacksAcross(lattice, axis));
    const extend = (across: readonly number[], inPlane: readonly number[]): void => {
      if (across.length === last) close(lattice, across, inPlane);
      for (const { span, counts } of stacks[across.length] ?? [])
        extend(
          [...across, span],
          inPlane.map((held, site) => held * counts[site]),
        );
    };
    extend(
      [],
      lattice.sites.map(() => 1),
    );
  }
  return found.sort((a, b) => a.volume - b.volume).map(({ spans }) => spans);
}
