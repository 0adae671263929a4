// A solid of revolution ρ² ≤ f(y) = k + l·y + q·y², for q ≥ 0, between two heights. A tube may have an empty core.
import { type ExactWall, Rational } from "@phipack/core";
import { above, below, Interval } from "@phipack/core/internal";
import { ballVolumeIn } from "./items.js";

export interface Revolved {
  /** Whether it is a tube. */
  readonly isStraight: boolean;
  /** Its greatest radius. */
  readonly widest: Interval;
  /** As in a `Region`. */
  mostVolume(leastRadius: number): number;
  /**
   * Whether the wall holds a ball on the axis at this height. A ball that fits anywhere at a height fits on the axis.
   * The room that it has is a convex function of the height, so within a range it is greatest at one end.
   */
  holdsAt(height: Rational, radius: Rational): boolean;
  /** Present if it nowhere narrows upward. The wall holds no ball of this radius lower, at ρ from the axis or further. */
  readonly lowestAt?: (rho: number, radius: number) => number;
}

type Quadratic<Value> = readonly [k: Value, l: Value, q: Value];

const [one, two] = [new Rational(1n), new Rational(2n)];
/** A curved wall is enclosed in this many frusta, which hold about 1e-5 more than it does. */
const frusta = 128;

/** The f for which the wall is ρ² ≤ f(y), or with `sign` −1, ρ² ≥ f(y). */
function profileOf(
  { constant, linear, square = [], clearance }: ExactWall,
  sign: number,
): Quadratic<Rational> | undefined {
  const up = linear.length - 1;
  const isRound = square.slice(0, up).every((q, k) => q.compare(square[0]) === 0 && linear[k].sign() === 0);
  if (!isRound || square[0].sign() !== sign || clearance !== "wall") return undefined;
  return [constant.over(square[0]), linear[up].over(square[0]), square[up].over(square[0]).negated()];
}

const isConstant = ([, l, q]: Quadratic<Rational>): boolean => l.sign() === 0 && q.sign() === 0;

function holdsAt([k, l, q]: Quadratic<Rational>, y: Rational, radius: Rational): boolean {
  // The ball is inside if f(y + t) + t² − radius² ≥ 0 for every t from −radius to radius. That is a parabola in t.
  const [curve, slope] = [q.plus(one), l.plus(two.times(q).times(y))];
  const vertex = slope.over(two.times(curve)).negated();
  const t = vertex.squared().compare(radius.squared()) <= 0 ? vertex : vertex.sign() > 0 ? radius : radius.negated();
  const here = k.plus(l.plus(q.times(y)).times(y));
  return here.plus(slope.plus(curve.times(t)).times(t)).compare(radius.squared()) >= 0;
}

const radiusAt = ([k, l, q]: Quadratic<Interval>, y: number): Interval => q.times(y).plus(l).times(y).plus(k).sqrt();

/** No more than the height at which a wall with l ≥ 0 and q ≥ 0 is this wide. −Infinity if it is so wide at height 0. */
function heightAt([k, l, q]: Quadratic<Interval>, width: number): number {
  const excess = below(below(width * width) - k.high);
  if (!(excess > 0)) return -Infinity;
  const root = above(Math.sqrt(above(above(l.high * l.high) + above(4 * q.high * excess))));
  return below((2 * excess) / above(l.high + root));
}

/** Any point of the ball will do, as it must be inside. The best lies along the wall's normal, which a few steps find. */
function lowestAt(f: Quadratic<Interval>, rho: number, radius: number): number {
  const [, { high: l }, { high: q }] = f;
  let [lowest, outward] = [-Infinity, radius];
  for (let step = 0; step < 12; step++) {
    const width = below(rho + outward);
    const height = heightAt(f, Math.max(width, 0));
    const downward = below(Math.sqrt(Math.max(below(below(radius * radius) - above(outward * outward)), 0)));
    if (height + downward <= lowest) break;
    lowest = below(height + downward);
    outward = radius / Math.sqrt(1 + ((l + 2 * q * height) / (2 * width)) ** 2);
  }
  return lowest;
}

/** The radii at the ends of a frustum that holds the solid: a chord of a convex wall, or a tangent to a concave one. */
function frustumAround(f: Quadratic<Interval>, isConvex: boolean, from: number, to: number): Interval[] {
  if (isConvex) return [radiusAt(f, from), radiusAt(f, to)];
  const middle = (from + to) / 2;
  const radius = radiusAt(f, middle);
  const slope = f[2].times(middle).plus(f[1].over(2)).over(radius);
  return [from, to].map((y) => radius.plus(slope.times(new Interval(y).minus(middle))).clamped());
}

/** The mean of radius^m over the height of a frustum. */
function meanPower([first, second]: readonly Interval[], m: number): Interval {
  let [sum, power] = [new Interval(1), new Interval(1)];
  for (let k = 1; k <= m; k++) {
    power = power.times(second);
    sum = sum.times(first).plus(power);
  }
  return sum.over(m + 1);
}

/** Returns nothing if the curved walls make no such solid. */
export function readRevolved(
  curved: readonly ExactWall[],
  floor: Rational,
  top: Rational,
  unit: number,
): Revolved | undefined {
  const [outer, core] = [1, -1].map((sign) => curved.map((wall) => profileOf(wall, sign)).find(Boolean));
  if (!outer || outer[2].sign() < 0 || curved.length !== (core ? 2 : 1)) return undefined;
  if (core && !(isConstant(outer) && isConstant(core))) return undefined;
  const m = curved[0].linear.length - 1;
  const [k, l, q] = outer;
  const f = [Interval.of(k), Interval.of(l), Interval.of(q)] as const;
  // The second derivative of √f has this sign.
  const bend = two.squared().times(k).times(q).compare(l.squared());
  const [from, to] = [Interval.of(floor).low, Interval.of(top).high];
  const widest = new Interval(Math.max(radiusAt(f, from).high, radiusAt(f, to).high));
  const hollow = core ? Interval.of(core[0]).sqrt().over(unit).power(m) : 0;

  const volumeUpTo = (end: number): Interval => {
    const count = bend === 0 ? 1 : frusta;
    // The frusta are thinnest at the floor, where a bowl curves most.
    const levelAt = (at: number): number => (at === count ? end : from + (end - from) * (at / count) ** 2);
    return Interval.sum(count, (at) => {
      const [low, high] = [levelAt(at), levelAt(at + 1)];
      const radii = frustumAround(f, bend >= 0, low, high).map((radius) => radius.over(unit));
      return meanPower(radii, m).minus(hollow).times(new Interval(high).minus(low).over(unit));
    });
  };
  const mostVolume = (leastRadius: number): number => {
    // Within 1/20 of the least radius from the top, a sphere's section is under a third of its section at the depth of
    // that radius. So that slab is mostly empty, which more than makes up for what the frusta add.
    const cut = new Interval(to).minus(leastRadius / 20).high;
    const hasSlab = bend !== 0 && cut > from && cut < to && widest.high < 1.1 * radiusAt(f, to).high;
    const slab = widest.over(unit).power(m).times(new Interval(to).minus(cut).over(unit)).over(3);
    return (hasSlab ? volumeUpTo(cut).plus(slab) : volumeUpTo(to)).times(ballVolumeIn(m)).high;
  };
  return {
    isStraight: isConstant(outer),
    widest,
    mostVolume,
    holdsAt: (y, radius) => holdsAt(outer, y, radius),
    lowestAt: l.sign() >= 0 && floor.sign() >= 0 ? (rho, radius) => lowestAt(f, rho, radius) : undefined,
  };
}
