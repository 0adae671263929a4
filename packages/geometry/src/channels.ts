import { type Channel, InputError, Rational, type Sphere } from "@phipack/core";

/** Refuses the first sphere that is wider than a channel. The comparison is exact: 0.1 + 0.2 fits in 0.3. */
export function refuseMisfits(spheres: readonly Sphere[], channels: readonly Channel[]): void {
  const halfWidth = Math.min(...channels.map((channel) => channel.halfWidth));
  const at = spheres.findIndex(
    ({ radius, wallClearance }) =>
      radius + wallClearance > 0.999 * halfWidth &&
      Rational.of(radius).plus(Rational.of(wallClearance)).compare(Rational.of(halfWidth)) > 0,
  );
  if (at < 0) return;
  const { radius, wallClearance, label, group } = spheres[at];
  const name = `Sphere ${at}${label === undefined ? "" : ` (${JSON.stringify(label)})`}`;
  const clearance = wallClearance > 0 ? ` and a wall clearance of ${wallClearance}` : "";
  throw new InputError(
    `${name} can never fit: it has radius ${radius} (diameter ${2 * radius})${clearance}, ` +
      `and the container is ${2 * halfWidth} wide.`,
    `spheres[${group}]`,
  );
}

/** Where each coordinate is fixed because its sphere has less than `play` to spare in a channel, and NaN elsewhere. */
export function pinnedCoordinates(
  channels: readonly Channel[],
  reach: Float64Array,
  dimension: number,
  play: number,
): Float64Array | undefined {
  let pinned: Float64Array | undefined;
  for (const { axes, middle, halfWidth } of channels) {
    for (let i = 0; i < reach.length; i++) {
      if (reach[i] + play <= halfWidth) continue;
      pinned ??= new Float64Array(reach.length * dimension).fill(Number.NaN);
      for (const axis of axes) pinned[i * dimension + axis] = middle;
    }
  }
  return pinned;
}
