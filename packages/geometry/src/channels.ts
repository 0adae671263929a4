import type { Container, ContainerPlugin, Problem, Sphere } from "@phipack/core";
import { type Channel, InputError, Rational } from "@phipack/core";
import { verify } from "./verify/verify.js";

/** Whether one sphere of a row is feasible on the middle of the channels, in a container with height to spare. */
function fitsAlone(problem: Problem, plugin: ContainerPlugin, container: Container, sphere: Sphere): boolean {
  const size = 8 * (sphere.radius + sphere.wallClearance);
  const { low, high } = container.bounds(size);
  const center = low.map((least, k) => (least + high[k]) / 2);
  for (const { axes, middle } of container.channels ?? []) for (const axis of axes) center[axis] = middle;
  const spheres = [{ ...problem.spheres[sphere.group], count: 1 }];
  const alone = { ...problem, clearance: { wall: sphere.wallClearance }, spheres };
  return verify({ problem: alone, size, spheres: [{ radius: sphere.radius, center }] }, plugin).feasible;
}

/** Refuses the first sphere that is wider than a channel. The comparison is exact: 0.1 + 0.2 fits in 0.3. */
export function refuseMisfits(
  problem: Problem,
  plugin: ContainerPlugin,
  container: Container,
  spheres: readonly Sphere[],
): void {
  const halfWidth = Math.min(...(container.channels ?? []).map((channel) => channel.halfWidth));
  for (const [at, sphere] of spheres.entries()) {
    const { radius, wallClearance, label, group } = sphere;
    if (spheres[at - 1]?.group === group || radius + wallClearance < halfWidth * (1 - 1e-14)) continue;
    const isWider = Rational.of(radius).plus(Rational.of(wallClearance)).compare(Rational.of(halfWidth)) > 0;
    if (plugin.exactWalls ? fitsAlone(problem, plugin, container, sphere) : !isWider) continue;
    const name = `Sphere ${at}${label === undefined ? "" : ` (${JSON.stringify(label)})`}`;
    const clearance = wallClearance > 0 ? ` and a wall clearance of ${wallClearance}` : "";
    // Half of a width with 16 digits may be a decimal that no double is written as.
    const advice = isWider ? "" : ", which rounding cannot tell apart; give both to at most 14 digits";
    throw new InputError(
      `${name} can never fit: it has radius ${radius} (diameter ${2 * radius})${clearance}, ` +
        `and the container is ${2 * halfWidth} wide${advice}.`,
      `spheres[${group}]`,
    );
  }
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
