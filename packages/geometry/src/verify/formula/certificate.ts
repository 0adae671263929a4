// Within a box, a ball lies in a union of sides g_i ≥ 0 if, for some μ_i ≥ 0 that are not all 0 and some λ ≥ 0,
//
//   L(x) = Σ μ_i·g_i(x) + λ·(|x − c|² − r²) ≥ 0 all over the box,
//
// since the last term is not positive in the ball. Taylor's theorem bounds L from below about a point p. Any p, μ and λ
// are sound. Those of the place where the ball comes nearest to the boundary lose only rounding.
import { Interval } from "@phipack/core/internal";
import type { Side } from "../../formula/algebra/conditions.js";
import { programOf } from "../../formula/algebra/program.js";
import { isWhole, type Term } from "../../formula/algebra/terms.js";
import { common, hull, magnitudeOf } from "../../formula/intervals/elementary.js";
import { type Jet, jetOver, nil, placeOf, plus, times, triangle } from "../../formula/intervals/jet.js";
import { type Box, middleOf } from "../../formula/intervals/range.js";

export interface Ball {
  readonly center: readonly number[];
  readonly radius: number;
}

export interface Guess {
  readonly point: readonly number[];
  /** μ, for each side. */
  readonly weights: readonly number[];
  /** λ. */
  readonly pull: number;
}

export const boxAt = (point: readonly number[]): Box => point.map((x) => new Interval(x));

/** The least of slope·d + bend·d²/2 over the offsets d, or a little less. */
function leastOfParabola(slope: Interval, bend: number, offsets: Interval): number {
  const at = (d: Interval): number => slope.times(d).plus(magnitudeOf(d).power(2).times(bend).over(2)).low;
  const atEnds = Math.min(0, at(new Interval(offsets.low)), at(new Interval(offsets.high)));
  if (!(bend > 0)) return atEnds;
  // The offsets hold 0. On each side of it the least is at the end, unless the vertex comes first.
  const vertices = slope.over(-bend);
  const reached = common(vertices, offsets);
  return reached.low > reached.high ? atEnds : Math.min(atEnds, magnitudeOf(slope).power(2).over(bend).over(-2).low);
}

/** Each coordinate alone, as |2·d_i·d_j| ≤ d_i² + d_j². */
function leastByAxes(gradient: Box, hessian: Box, offsets: Box): Interval {
  return Interval.sum(offsets.length, (i) => {
    const bend = offsets.reduce((left, _, j) => {
      const entry = hessian[placeOf(Math.max(i, j), Math.min(i, j))];
      return j === i || entry === nil ? left : left.minus(magnitudeOf(entry).high);
    }, hessian[placeOf(i, i)]);
    return new Interval(leastOfParabola(gradient[i], bend.low, offsets[i]));
  });
}

/** Over all of space, by completing squares. That needs every matrix within the Hessian to be positive definite. */
function leastIfConvex(gradient: Box, hessian: Box): Interval | undefined {
  const [slopes, matrix] = [[...gradient], [...hessian]];
  let least = nil;
  for (let k = 0; k < slopes.length; k++) {
    const pivot = matrix[placeOf(k, k)];
    if (!(pivot.low > 0)) return undefined;
    least = least.minus(magnitudeOf(slopes[k]).power(2).over(pivot).over(2));
    for (let i = k + 1; i < slopes.length; i++) {
      if (matrix[placeOf(i, k)] === nil) continue;
      const factor = matrix[placeOf(i, k)].over(pivot);
      slopes[i] = slopes[i].minus(factor.times(slopes[k]));
      for (let j = k + 1; j <= i; j++)
        matrix[placeOf(i, j)] = matrix[placeOf(i, j)].minus(factor.times(matrix[placeOf(j, k)]));
    }
  }
  return least;
}

/** `jets` are those of the sides' surfaces over the box, which holds the guess's point. */
export function isCertified(sides: readonly Side[], jets: readonly Jet[], box: Box, ball: Ball, guess: Guess): boolean {
  const { point, weights, pull } = guess;
  if (![pull, ...weights].every((x) => x >= 0 && x < Infinity) || !weights.some((weight) => weight > 0)) return false;
  const here = boxAt(point);
  const atPoint = sides.map(({ surface }) => jetOver(surface, here, 1));
  const combined = (own: readonly Jet[], part: (jet: Jet) => Interval): Interval =>
    own.reduce(
      (sum, jet, i) => plus(sum, times(part(jet), weights[i] > 0 ? new Interval(sides[i].sign * weights[i]) : nil)),
      nil,
    );
  const gradientOver = (own: readonly Jet[], where: Box): Box =>
    where.map((x, k) => combined(own, ({ gradient }) => gradient[k]).plus(x.minus(ball.center[k]).times(2 * pull)));

  const outward = here.map((x, k) => x.minus(ball.center[k]));
  const excess = Interval.sum(here.length, (k) => outward[k].squared()).minus(new Interval(ball.radius).squared());
  const value = combined(atPoint, (jet) => jet.value).plus(excess.times(pull));
  if (!(value.low >= 0)) return false;
  const suffices = (change: Interval | undefined): boolean => change !== undefined && value.plus(change).low >= 0;
  const offsets = box.map((side, k) => side.minus(point[k]));
  const gradient = gradientOver(atPoint, here);
  const bends = jets[0].hessian.map((_, at) => combined(jets, (jet) => jet.hessian[at]));
  const hessian = triangle(box.length, (i, j, at) => (i === j ? bends[at].plus(2 * pull) : bends[at]));
  if (suffices(leastIfConvex(gradient, hessian)) || suffices(leastByAxes(gradient, hessian, offsets))) return true;

  // L may curve down across the sphere's surface, where that does no harm. So λ is let rise outward, as λ + tilt·u·d
  // with u = p − c and d = x − p, by so little that it stays positive. That adds 2·tilt·(u·d)² to L.
  const rise = Interval.sum(box.length, (k) => outward[k].times(offsets[k]));
  const depth = Math.max(-rise.low, 1e-20 * ball.radius ** 2);
  const tilt = (pull * Math.min(0.5, Math.sqrt(depth) / ball.radius / 2)) / depth;
  const pulls = rise.times(tilt).plus(pull);
  const tiltedGradient = gradient.map((slope, k) => slope.plus(excess.times(outward[k]).times(tilt)));
  const tiltedHessian = triangle(box.length, (i, j, at) =>
    bends[at].plus(outward[i].times(outward[j]).times(4 * tilt)).plus(i === j ? 2 * pulls.low : 0),
  );
  if (pulls.low >= 0 && suffices(leastIfConvex(tiltedGradient, tiltedHessian))) return true;
  // The mean value theorem needs no second derivative, which a kink lacks.
  const slopes = gradientOver(jets, box);
  return suffices(Interval.sum(box.length, (k) => slopes[k].times(offsets[k])));
}

/** A degree below which the term's Taylor series about the origin is sure to have no part. */
function orderAtOrigin(whole: Term): number {
  const orders: number[] = [];
  for (const { term, operands } of programOf(whole)) {
    const { kind, number } = term;
    const own = operands.map((at) => orders[at]);
    let order = kind === "variable" ? 1 : 0;
    if (kind === "sum" && number.sign() === 0 && own.length > 0) order = Math.min(...own);
    if (kind === "product") order = own[0] + own[1];
    if (kind === "power" && isWhole(number) && number.sign() > 0) order = own[0] * number.toNumber();
    orders.push(order);
  }
  return orders[orders.length - 1];
}

/**
 * Whether a polynomial is exactly 0 and level at the origin, and curves up all over a box around it. Curves from polar
 * equations have such a lone point inside, where rounding leaves no other certificate.
 */
export function risesFromOrigin({ surface, sign }: Side, box: Box): boolean {
  if (surface.degree === Infinity || box.some(({ low, high }) => low > high - low || high < low - high)) return false;
  if (orderAtOrigin(surface) < 2) return false;
  const withOrigin = box.map((side) => hull(side, nil));
  const { hessian } = jetOver(surface, withOrigin);
  const bends = hessian.map((entry) => times(entry, new Interval(sign)));
  return leastIfConvex(new Array(box.length).fill(nil), bends) !== undefined;
}

/** The multipliers that make L about level near the middle of the box. They do for a box away from any contact. */
export function guessAtMiddle(sides: readonly Side[], box: Box, { center, radius }: Ball): Guess {
  const middle = box.map(middleOf);
  const share = radius / Math.hypot(...middle.map((x, k) => x - center[k]));
  const onSphere = middle.map((x, k) => center[k] + share * (x - center[k]));
  const point = onSphere.every((x, k) => x >= box[k].low && x <= box[k].high) ? onSphere : middle;
  const normals = sides.map(({ surface, sign }) =>
    jetOver(surface, boxAt(point), 1).gradient.map((x) => sign * middleOf(x)),
  );
  const weights = normals.map((normal) => 1 / Math.hypot(...normal));
  const outward = point.map((x, k) => x - center[k]);
  const fall = outward.reduce(
    (sum, x, k) => sum - x * normals.reduce((own, normal, i) => own + weights[i] * normal[k], 0),
    0,
  );
  return { point, weights, pull: Math.max(0, fall / (2 * Math.hypot(...outward) ** 2)) || 0 };
}
