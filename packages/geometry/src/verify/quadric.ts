// A ball with centre c and radius r lies in {f ≥ 0}, f = k + Σ (l_i·x_i − q_i·x_i²), exactly when some μ ≥ max(0, q_i)
// has S(μ) = f(c) − μr² − Σ g_i/(μ − q_i) ≥ 0, where g_i = (∂_i f(c))²/4. This is the S-lemma, and S is concave.
import { type ExactWall, Rational } from "@phipack/core";

const zero = new Rational(0n);
const half = new Rational(1n, 2n);

interface Term<Value> {
  readonly g: Value;
  readonly q: Value;
}

/** The best μ in floating point, to about `steps` bits. */
function floatMultiplier(terms: readonly Term<number>[], squaredRadius: number, least: number, steps: number): number {
  let low = least;
  let high = least + Math.sqrt(terms.reduce((sum, { g }) => sum + g, 0) / squaredRadius);
  for (let step = 0; step < steps; step++) {
    const mu = (low + high) / 2;
    let slope = -squaredRadius;
    for (const { g, q } of terms) if (g > 0) slope += g / (mu - q) ** 2;
    if (slope > 0) low = mu;
    else high = mu;
  }
  return high;
}

/**
 * Returns a test that passes a ball only if it is inside by far more than rounding could explain: every quantity is
 * known to about 1e-13 of `magnitude`, and the test asks for 1e-9. The rest go to `containsBall`.
 */
export function clearlyContains(wall: ExactWall): (center: readonly number[], radius: number) => boolean {
  const constant = wall.constant.toNumber();
  const linear = wall.linear.map((l) => l.toNumber());
  const square = linear.map((_, k) => wall.square?.[k].toNumber() ?? 0);
  // Keeps μ − q free of cancellation.
  const least = 1.01 * Math.max(0, ...square);
  const terms = square.map((q) => ({ g: 0, q }));
  // For a flat wall the bisection's upper end is already the best μ.
  const steps = square.some(Boolean) ? 8 : 0;
  return (center, radius) => {
    let value = constant;
    let magnitude = Math.abs(constant);
    for (let k = 0; k < terms.length; k++) {
      const [l, x, qx] = [linear[k], center[k], square[k] * center[k]];
      value += (l - qx) * x;
      magnitude += Math.abs(l * x) + Math.abs(qx * x);
      terms[k].g = (Math.abs(l / 2 - qx) + 1e-13 * (Math.abs(l) + Math.abs(qx))) ** 2;
    }
    const mu = floatMultiplier(terms, radius * radius, least, steps);
    let loss = mu * radius * radius;
    for (const { g, q } of terms) loss += g / (mu - q);
    return value - loss > 1e-9 * (magnitude + loss);
  };
}

/** The fraction with the smallest denominator in [low, high], for 0 ≤ low ≤ high. */
function simplestBetween(low: Rational, high: Rational): Rational {
  const whole = new Rational(low.numerator / low.denominator);
  if (whole.compare(low) === 0) return whole;
  const one = new Rational(1n);
  if (whole.plus(one).compare(high) <= 0) return whole.plus(one);
  return whole.plus(one.over(simplestBetween(one.over(high.minus(whole)), one.over(low.minus(whole)))));
}

/** The terms of S that are not zero. Those with the same q are merged, which keeps the fractions short. */
function termsAt(
  center: readonly Rational[],
  linear: readonly Rational[],
  square: readonly Rational[],
): Term<Rational>[] {
  const terms: Term<Rational>[] = [];
  for (const [k, q] of square.entries()) {
    const g = linear[k].times(half).minus(q.times(center[k])).squared();
    const same = terms.findIndex((term) => term.q.compare(q) === 0);
    if (same >= 0) terms[same] = { g: terms[same].g.plus(g), q };
    else if (g.sign() > 0) terms.push({ g, q });
  }
  return terms;
}

interface Lemma {
  /** f(c). */
  readonly value: Rational;
  readonly terms: readonly Term<Rational>[];
  readonly least: Rational;
  /** The multipliers worth trying first. */
  readonly guesses: readonly Rational[];
  isAllowed(mu: Rational): boolean;
  /** S(μ). */
  slack(mu: Rational): Rational;
}

function lemmaFor(wall: ExactWall, center: readonly Rational[], r2: Rational): Lemma {
  const square = wall.square ?? center.map(() => zero);
  const value = center.reduce(
    (sum, x, k) => sum.plus(wall.linear[k].minus(square[k].times(x)).times(x)),
    wall.constant,
  );
  const terms = termsAt(center, wall.linear, square);
  const least = square.reduce((largest, q) => (q.compare(largest) > 0 ? q : largest), zero);
  const isAllowed = (mu: Rational): boolean => mu.compare(least) >= 0 && terms.every(({ q }) => mu.compare(q) > 0);
  const floatTerms = terms.map(({ g, q }) => ({ g: g.toNumber(), q: q.toNumber() }));
  const guess = floatMultiplier(floatTerms, r2.toNumber(), least.toNumber(), 60);
  const guesses = (Number.isFinite(guess) ? [Rational.of(guess), least] : [least]).filter(isAllowed);
  const slack = (mu: Rational): Rational =>
    terms.reduce((sum, { g, q }) => sum.minus(g.over(mu.minus(q))), value.minus(mu.times(r2)));
  return { value, terms, least, guesses, isAllowed, slack };
}

/** The gap of a ball that almost touches the wall, free of cancellation. At the best μ, S falls with r at rate 2μr. */
export function nearGap(wall: ExactWall, center: readonly Rational[], radius: Rational): number {
  const { guesses, slack } = lemmaFor(wall, center, radius.squared());
  return Math.max(...guesses.map((mu) => slack(mu).toNumber() / (2 * mu.times(radius).toNumber())));
}

/** Returns the exact test for a flat wall. It asks only for the coordinates that the wall depends on. */
export function containsFlat({
  constant,
  linear,
}: ExactWall): (coordinate: (axis: number) => Rational, radius: Rational) => boolean {
  const axes = [...linear.keys()].filter((k) => linear[k].sign() !== 0);
  const norm = axes.reduce((sum, k) => sum.plus(linear[k].squared()), zero);
  return (coordinate, radius) => {
    const value = axes.reduce((sum, k) => sum.plus(linear[k].times(coordinate(k))), constant);
    return value.sign() > 0 && value.squared().compare(radius.squared().times(norm)) >= 0;
  };
}

/** Whether the ball is inside the wall, in exact arithmetic. */
export function containsBall(wall: ExactWall, center: readonly Rational[], radius: Rational): boolean {
  if (!wall.square) return containsFlat(wall)((axis) => center[axis], radius);
  const r2 = radius.squared();
  const { value, terms, least, guesses, isAllowed, slack } = lemmaFor(wall, center, r2);
  if (value.sign() <= 0) return false;

  const most = value.over(r2);
  if (most.compare(least) < 0) return false;
  /** What one μ shows: S(μ) ≥ 0 proves the ball inside, and a tangent that stays below 0 proves it outside. */
  const judge = (mu: Rational): "inside" | "outside" | "rising" | "falling" => {
    const here = slack(mu);
    if (here.sign() >= 0) return "inside";
    const slope = terms.reduce((sum, { g, q }) => sum.plus(g.over(mu.minus(q).squared())), r2.negated());
    const rising = slope.sign() > 0;
    if (here.plus(slope.times((rising ? most : least).minus(mu))).sign() < 0) return "outside";
    return rising ? "rising" : "falling";
  };

  for (const mu of guesses) {
    const finding = judge(mu);
    if (finding === "inside" || finding === "outside") return finding === "inside";
  }

  // The ball is within rounding of the wall, so bisect exactly. If it touches, the one μ that proves it inside is a
  // double root of a rational polynomial, and a simple fraction.
  const width = most.minus(least);
  if (width.sign() === 0) return false;
  const at = (numerator: bigint, bits: bigint): Rational =>
    least.plus(width.times(new Rational(numerator, 1n << bits)));
  const depth = 400n;
  let low = 0n;
  for (let bits = 1n; bits <= depth; bits++) {
    const finding = judge(at(2n * low + 1n, bits));
    if (finding === "inside" || finding === "outside") return finding === "inside";
    low = 2n * low + (finding === "rising" ? 1n : 0n);
  }
  const simplest = simplestBetween(at(low, depth), at(low + 1n, depth));
  return isAllowed(simplest) && judge(simplest) === "inside";
}
