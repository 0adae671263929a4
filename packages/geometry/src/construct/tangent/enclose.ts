import { Surroundings } from "./surroundings.js";

export interface Circle {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
}

/** The radius about a point that holds one of the balls. */
function needed(balls: Float64Array, i: number, x: number, y: number): number {
  const dx = balls[4 * i] - x;
  const dy = balls[4 * i + 1] - y;
  return Math.sqrt(dx * dx + dy * dy) + balls[4 * i + 3];
}

function furthest(balls: Float64Array, count: number, x: number, y: number): number {
  let found = 0;
  for (let i = 0, most = 0; i < count; i++) {
    const radius = needed(balls, i, x, y);
    if (radius <= most) continue;
    most = radius;
    found = i;
  }
  return found;
}

/** The centres of the circles that hold the host and touch it and up to two of the others, with those that they touch. */
function* candidates(
  balls: Float64Array,
  host: number,
  others: readonly number[],
): Generator<[number, number, number[]]> {
  const [x, y, , radius] = balls.subarray(4 * host, 4 * host + 4);
  const around = new Surroundings(2);
  yield [x, y, [host]];
  for (const [row, other] of others.entries()) {
    const [dx, dy] = [balls[4 * other] - x, balls[4 * other + 1] - y];
    const share = 0.5 + (balls[4 * other + 3] - radius) / (2 * Math.sqrt(dx * dx + dy * dy));
    yield [x + share * dx, y + share * dy, [host, other]];
    // A circle around the host is a guest with a negative radius.
    around.addSphere(balls, host, other);
    for (let earlier = 0; earlier < row; earlier++) {
      around.touchBoth(0, row, earlier);
      for (const root of around.meet() ? [0, 3] : []) {
        const apart = 1 / around.value(row, root);
        yield [x + apart * around.roots[root], y + apart * around.roots[root + 1], [host, other, others[earlier]]];
      }
    }
  }
}

/** The least circle around the first so many balls. The one that sticks out furthest joins those that decide it, in turn. */
export function enclose(balls: Float64Array, count: number): Circle {
  let [x, y, radius, deciding] = [balls[0], balls[1], balls[3], [0]];
  for (let step = 0; ; step++) {
    const host = furthest(balls, count, x, y);
    const whole = needed(balls, host, x, y);
    if (whole <= radius * (1 + 1e-14) || step === 50) return { x, y, radius: whole };
    const members = [host, ...deciding];
    radius = Infinity;
    for (const [atX, atY, touching] of candidates(balls, host, deciding)) {
      const own = Math.max(...members.map((i) => needed(balls, i, atX, atY)));
      if (own < radius) [x, y, radius, deciding] = [atX, atY, own, touching];
    }
  }
}
