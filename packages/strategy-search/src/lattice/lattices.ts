/**
 * A lattice as a few rectangular grids with one pitch along each axis, each offset from the first by fractions of the
 * pitches. Every distance in it is also one from a point of the first grid.
 */
export interface Lattice {
  readonly axes: readonly Axis[];
  /** Spheres in a unit of volume when they are 1 apart. */
  readonly density: number;
  /** The same for lattices that differ only in the order of their axes. */
  readonly signature: string;
}

export interface Axis {
  /** When spheres touch and are 1 apart. */
  readonly pitch: number;
  /** By grid: its offset is `base + slides × shift`. A smaller shift fits a row into less room. */
  readonly base: readonly number[];
  readonly slides: readonly number[];
  readonly shift: number;
}

/** Above this, a container that holds two million spheres is only a few of them wide. */
const highestDimension = 8;

const fixed = (pitch: number, base: number[]): Axis => ({ pitch, base, slides: base.map(() => 0), shift: 0 });
const sliding = (pitch: number, slides: number[]): Axis => ({ pitch, base: slides.map(() => 0), slides, shift: 0.5 });

/** The distinct orders of a list. */
function orders<Item>(items: readonly Item[]): Item[][] {
  if (items.length === 1) return [[...items]];
  return [...new Set(items)].flatMap((first) =>
    orders(items.toSpliced(items.indexOf(first), 1)).map((rest) => [first, ...rest]),
  );
}

/** D_n: the points of a grid whose indices have an even sum. In 3D it is the face-centred lattice. */
function checkerboard(n: number): Axis[] {
  const isEven = (bits: number): boolean => bits === 0 || isEven(bits >> 1) !== (bits % 2 === 1);
  const grids = [...new Array(2 ** n).keys()].filter(isEven);
  return Array.from({ length: n }, (_, k) =>
    fixed(
      Math.SQRT2,
      grids.map((bits) => ((bits >> k) & 1) / 2),
    ),
  );
}

function axesOfLattices(n: number): Axis[][] {
  const root3 = Math.sqrt(3);
  const simple = new Array<Axis>(n).fill(fixed(1, [0]));
  const staggered = [sliding(1, [0, 1]), fixed(root3, [0, 0.5])];
  if (n === 2) return [...orders(staggered), simple];
  const bodyCentered = new Array<Axis>(n).fill(sliding(Math.max(1, 2 / Math.sqrt(n)), [0, 1]));
  if (n > 3) return [checkerboard(n), bodyCentered, simple];

  const hexagonal = [
    sliding(1, [0, 1, 1, 0]),
    { pitch: root3, base: [0, 0.5, 0, 0.5], slides: [0, 0, 1, 1], shift: 1 / 6 },
    fixed(Math.sqrt(8 / 3), [0, 0, 0.5, 0.5]),
  ];
  // The face-centred lattice twice more: as square layers that lie in each other's hollows, and as layers ABC.
  const row = sliding(1, [0, 1]);
  const squares = [row, row, fixed(Math.SQRT2, [0, 0.5])];
  const triangles = [
    fixed(1, [0, 0.5, 0.5, 0, 0, 0.5]),
    fixed(root3, [0, 1 / 2, 1 / 6, 2 / 3, 1 / 3, 5 / 6]),
    fixed(Math.sqrt(6), [0, 0, 1 / 3, 1 / 3, 2 / 3, 2 / 3]),
  ];
  const stacked = [...staggered, fixed(1, [0, 0])];
  return [
    checkerboard(3),
    ...orders(hexagonal),
    ...orders(squares),
    triangles,
    bodyCentered,
    ...orders(stacked),
    simple,
  ];
}

export function hasLattices(dimension: number): boolean {
  return dimension <= highestDimension;
}

/** The lattices worth trying, in each way that they can lie along the axes. The densest come first. */
export function latticesOf(dimension: number): Lattice[] {
  return axesOfLattices(dimension).map((axes) => ({
    axes,
    signature: axes
      .map(({ pitch }) => pitch)
      .sort()
      .join(),
    density: axes.reduce((density, { pitch }) => density / pitch, axes[0].base.length),
  }));
}

export function offsetsOf({ base, slides }: Axis, shift: number): number[] {
  return base.map((offset, grid) => offset + slides[grid] * shift);
}

/**
 * The least pitch along one axis that keeps the grids this far from each other, given the other pitches. `offsets` is by
 * axis, then by grid.
 */
export function leastPitch(
  offsets: readonly (readonly number[])[],
  pitch: ArrayLike<number>,
  axis: number,
  apart: number,
): number {
  let squared = 0;
  for (let grid = 1; grid < offsets[0].length; grid++) {
    let lacking = apart * apart;
    let share = 0;
    for (let k = 0; k < offsets.length; k++) {
      const nearest = Math.min(offsets[k][grid], 1 - offsets[k][grid]);
      if (k === axis) share = nearest;
      else lacking -= (nearest * pitch[k]) ** 2;
    }
    if (lacking > 2e-15 * apart * apart) squared = Math.max(squared, lacking / (share * share));
  }
  return Math.sqrt(squared);
}
