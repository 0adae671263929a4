// Distances to facets and crossings of rays, in whole numbers.
import { Rational } from "@phipack/core";

type Vector = readonly bigint[];

const minus = (a: Vector, b: Vector): Vector => a.map((x, k) => x - b[k]);
const dot = (a: Vector, b: Vector): bigint => a.reduce((sum, x, k) => sum + x * b[k], 0n);
const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];
const signOf = (value: bigint): number => (value < 0n ? -1 : Number(value > 0n));

function greatestDivisor(a: bigint, b: bigint): bigint {
  while (b > 0n) [a, b] = [b, a % b];
  return a;
}

/** The corners as seen from the centre, in multiples of 1/`denominator`. */
function fromCenter(
  center: readonly Rational[],
  corners: readonly (readonly Rational[])[],
): { offsets: Vector[]; denominator: bigint } {
  const denominator = [center, ...corners]
    .flat()
    .reduce((common, x) => (common / greatestDivisor(common, x.denominator)) * x.denominator, 1n);
  const whole = (point: readonly Rational[]): Vector => point.map((x) => x.numerator * (denominator / x.denominator));
  const origin = whole(center);
  return { offsets: corners.map((corner) => minus(whole(corner), origin)), denominator };
}

function toSegment(a: Vector, b: Vector): Rational {
  const along = minus(b, a);
  if (dot(a, along) >= 0n) return new Rational(dot(a, a));
  if (dot(b, along) <= 0n) return new Rational(dot(b, b));
  const squared = dot(along, along);
  return new Rational(dot(a, a) * squared - dot(a, along) ** 2n, squared);
}

function toTriangle(corners: readonly Vector[]): Rational {
  const [a, b, c] = corners;
  const edges = corners.map((from, k) => [from, corners[(k + 1) % 3]]);
  const normal = cross(minus(b, a), minus(c, a));
  const squared = dot(normal, normal);
  if (squared > 0n && edges.every(([from, to]) => dot(cross(from, to), normal) >= 0n)) {
    return new Rational(dot(a, normal) ** 2n, squared);
  }
  return edges.map(([from, to]) => toSegment(from, to)).reduce((least, one) => (one.compare(least) < 0 ? one : least));
}

/** From a point to an edge in 2D, or to a triangle in 3D. */
export function exactSquaredDistance(center: readonly Rational[], corners: readonly (readonly Rational[])[]): Rational {
  const { offsets, denominator } = fromCenter(center, corners);
  const squared = corners.length === 2 ? toSegment(offsets[0], offsets[1]) : toTriangle(offsets);
  return squared.over(new Rational(denominator * denominator));
}

/**
 * Whether the ray from a point up the last axis crosses a facet. The ray is moved aside by (ε, ε²) for an ε as small as
 * need be, so that it meets no edge or vertex, and all facets agree about the side on which it passes one.
 */
export function exactlyAbove(center: readonly Rational[], corners: readonly (readonly Rational[])[]): boolean {
  const { offsets } = fromCenter(center, corners);
  if (corners.length === 2) {
    const [a, b] = offsets;
    return a[0] > 0n !== b[0] > 0n && signOf(a[1] * b[0] - a[0] * b[1]) === signOf(b[0] - a[0]);
  }
  let height = 0n;
  const turns = offsets.map((corner, k) => {
    const [a, b] = [offsets[(k + 1) % 3], offsets[(k + 2) % 3]];
    const weight = a[0] * b[1] - a[1] * b[0];
    height += weight * corner[2];
    return signOf(weight) || signOf(a[1] - b[1]) || signOf(b[0] - a[0]);
  });
  return turns[0] !== 0 && turns.every((turn) => turn === turns[0]) && signOf(height) === turns[0];
}
