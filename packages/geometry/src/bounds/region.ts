// What a bound may assume of a container at one size. It is read from the exact walls, the facets or the formula that the
// verifier uses, and not from the container's own floating-point figures, unless those are all that there is.

import type { AnyProblem, ContainerPlugin, ExactWall, Wall } from "@phipack/core";
import { Rational } from "@phipack/core";
import { Interval } from "@phipack/core/internal";
import { createContainer, type ScaledShape } from "../instance/shape.js";
import { exactSpace } from "../verify/cell.js";
import { formulaOf } from "../verify/formula/prover.js";
import { Written } from "../verify/written.js";
import { measureBoundary } from "./boundary-volume.js";
import { ballVolumeIn, reachOf, type Spaced, scaledReach } from "./items.js";
import { type Revolved, readRevolved } from "./revolved.js";

type Kind = Wall["clearance"];

/** The region's extent along one axis. */
export interface Extent {
  readonly low: Interval;
  /** It is not worked out from the two ends, which may be far from the origin. */
  readonly length: Interval;
  readonly isPeriodic: boolean;
  /** The clearance that is sure to hold at the low and the high end, where that is known. */
  readonly ends: readonly (Kind | undefined)[];
}

/** Lengths are in the problem's units, and volumes in those of the scaled shape. */
export interface Region {
  /** False if the figures are a plugin's own, and are taken on trust. */
  readonly isChecked: boolean;
  readonly extents: readonly Extent[];
  /** The clearances that its walls have. */
  readonly kinds: ReadonlySet<Kind>;
  /** Present if it is a ball. */
  readonly radius?: Interval;
  /** Spheres of this radius or more cannot take a greater volume. With 0, that of the region. */
  mostVolume(leastRadius: number): number;
  /** Present where one sphere may not fit although the extents leave room for it. */
  excludes?(item: Spaced): boolean;
  /** See `Revolved`. */
  readonly lowestAt?: Revolved["lowestAt"];
}

interface Side {
  readonly at: Rational;
  readonly kind?: Kind;
}

const zero = new Rational(0n);
const isZero = (x: Rational): boolean => x.sign() === 0;

function extentBetween(low: Side, high: Side, isPeriodic: boolean = false): Extent {
  const length = Interval.of(high.at.minus(low.at));
  return { low: Interval.of(low.at), length, isPeriodic, ends: [low.kind, high.kind] };
}

function extentAbout(half: Interval, kind: Kind | undefined): Extent {
  return { low: half.times(-1), length: half.times(2), isPeriodic: false, ends: [kind, kind] };
}

const boxVolume = (extents: readonly Extent[], unit: number): Interval =>
  extents.reduce((product, { length }) => product.times(length.over(unit)), new Interval(1));

/** For each axis, the flat walls at its low and its high end. Returns nothing if one is aslant, or two share an end. */
function readSides(flat: readonly ExactWall[], periods: readonly (Rational | undefined)[]): Side[][] | undefined {
  const sides = periods.map((period): Side[] => (period ? [{ at: zero }, { at: period }] : []));
  for (const { constant, linear, clearance } of flat) {
    const axis = linear.findIndex((slope) => !isZero(slope));
    if (axis < 0 || axis !== linear.findLastIndex((slope) => !isZero(slope))) return undefined;
    const end = linear[axis].sign() > 0 ? 0 : 1;
    if (sides[axis][end]) return undefined;
    sides[axis][end] = { at: constant.over(linear[axis]).negated(), kind: clearance };
  }
  return sides;
}

type Shape = Omit<Region, "isChecked" | "kinds">;

function ellipsoid({ constant, linear, square = [], clearance }: ExactWall, unit: number): Shape | undefined {
  if (!linear.every(isZero) || !square.every((q) => q.sign() > 0)) return undefined;
  const semiAxes = square.map((q) => Interval.of(constant.over(q)).sqrt());
  const volume = semiAxes.reduce((product, a) => product.times(a.over(unit)), ballVolumeIn(linear.length));
  return {
    extents: semiAxes.map((a) => extentAbout(a, clearance)),
    radius: clearance === "wall" && square.every((q) => q.compare(square[0]) === 0) ? semiAxes[0] : undefined,
    mostVolume: () => volume.high,
  };
}

function upright(problem: AnyProblem, solid: Revolved, [floor, top]: Side[], isPeriodic: boolean): Shape {
  // Above the lid a wall that leans may lie outside the extents, and a clearance from it may reach there.
  const across = extentAbout(solid.widest, solid.isStraight ? "wall" : undefined);
  return {
    extents: [...new Array(problem.dimension - 1).fill(across), extentBetween(floor, top, isPeriodic)],
    mostVolume: solid.mostVolume,
    lowestAt: solid.lowestAt,
    excludes(item) {
      const inset = ({ kind }: Side): Rational => (kind ? reachOf(problem, item, kind) : zero);
      const ends = [floor.at.plus(inset(floor)), top.at.minus(inset(top))];
      return ends.every((height) => !solid.holdsAt(height, reachOf(problem, item, "wall")));
    },
  };
}

/** A box, an ellipsoid or a solid of revolution between floor and lid, if the walls make one of those. */
function fromWalls(
  problem: AnyProblem,
  walls: readonly ExactWall[],
  periods: readonly (Rational | undefined)[],
  unit: number,
): Shape | undefined {
  const isFlat = ({ square = [] }: ExactWall): boolean => square.every(isZero);
  const curved = walls.filter((wall) => !isFlat(wall));
  const sides = readSides(walls.filter(isFlat), periods);
  if (!sides) return undefined;
  const isClosed = sides.map(([low, high]) => low !== undefined && high !== undefined);
  const firstWithSide = sides.findIndex(({ length }) => length > 0);
  if (curved.length === 0 && !isClosed.includes(false)) {
    const extents = sides.map(([low, high], axis) => extentBetween(low, high, periods[axis] !== undefined));
    const volume = boxVolume(extents, unit).high;
    return { extents, mostVolume: () => volume };
  }
  if (firstWithSide < 0) return curved.length === 1 ? ellipsoid(curved[0], unit) : undefined;
  const up = problem.dimension - 1;
  const solid = firstWithSide === up && isClosed[up] && readRevolved(curved, sides[up][0].at, sides[up][1].at, unit);
  return solid ? upright(problem, solid, sides[up], periods[up] !== undefined) : undefined;
}

function fromFacets(problem: AnyProblem, plugin: ContainerPlugin, size: number, unit: number): Shape | undefined {
  if (!plugin.drawn) return undefined;
  const { low, high, mostVolume } = measureBoundary(plugin.drawn.written(problem.container), problem.dimension);
  const side = (x: number): Side => ({ at: Rational.of(x).times(Rational.of(size)), kind: "wall" });
  const extents = low.map((least, axis) => extentBetween(side(least), side(high[axis])));
  const scaled = Interval.of(size).over(unit).power(problem.dimension).times(mostVolume);
  const volume = Math.min(scaled.high, boxVolume(extents, unit).high);
  return { extents, mostVolume: () => volume };
}

function fromFormula(written: Written, plugin: ContainerPlugin, unit: number): Shape {
  const { box, length, mostVolume } = formulaOf(written, plugin).measures;
  const size = Interval.of(written.arrangement.size);
  const extents = box.map(({ low, high }): Extent => {
    const ends = ["wall", "wall"] as const;
    return { low: size.times(low), length: new Interval(high).minus(low).times(size), isPeriodic: false, ends };
  });
  const volume = size.times(length).over(unit).power(box.length).times(mostVolume).high;
  return { extents, mostVolume: () => volume };
}

/** The plugin's own figures, with an allowance for their rounding. */
function onTrust(
  problem: AnyProblem,
  plugin: ContainerPlugin,
  size: number,
  periods: readonly (Rational | undefined)[],
  { container, unit, sizeUnit }: ScaledShape,
): Region {
  const { low, high } = createContainer(problem, plugin).bounds(size);
  const extents = low.map((least, axis): Extent => {
    const error = 1e-14 * Math.max(Math.abs(least), Math.abs(high[axis]));
    const length = new Interval(high[axis] - least + 2 * error);
    return { low: new Interval(least - error), length, isPeriodic: periods[axis] !== undefined, ends: [] };
  });
  const volume = container.volume(size / sizeUnit) * (1 + 1e-12);
  return {
    isChecked: false,
    extents,
    kinds: new Set(container.walls.map(({ clearance }) => clearance)),
    mostVolume: () => volume,
    excludes: (item) =>
      (container.leastSize?.(scaledReach(problem, item, unit)) ?? 0) > (size / sizeUnit) * (1 + 1e-12),
  };
}

export function regionAt(problem: AnyProblem, plugin: ContainerPlugin, size: number, scaled: ScaledShape): Region {
  const written = new Written({ problem, size, spheres: [] }, []);
  const { walls, periods } = exactSpace(written, plugin);
  const facets = walls?.length === 0 ? fromFacets(problem, plugin, size, scaled.unit) : undefined;
  const drawn = plugin.byFormula ? fromFormula(written, plugin, scaled.unit) : facets;
  const shape = drawn ?? (walls && !plugin.drawn ? fromWalls(problem, walls, periods, scaled.unit) : undefined);
  if (!shape) return onTrust(problem, plugin, size, periods, scaled);
  const kinds = new Set<Kind>(drawn ? ["wall"] : walls?.map(({ clearance }) => clearance));
  return { ...shape, isChecked: true, kinds };
}
