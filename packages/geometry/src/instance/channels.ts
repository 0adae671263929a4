import type { AnyProblem, Container, ContainerPlugin, Sphere } from "@phipack/core";
import { type Channel, Rational } from "@phipack/core";
import { fault } from "@phipack/core/internal";
import { ownImageCheck } from "../space/cell.js";
import { verify } from "../verify/verify.js";

/** Whether one sphere of a row is feasible on the middle of the channels, in a container with height to spare. */
function fitsAlone(problem: AnyProblem, plugin: ContainerPlugin, container: Container, sphere: Sphere): boolean {
  const size = 8 * (sphere.radius + sphere.wallClearance);
  const { low, high } = container.bounds(size);
  const center = low.map((least, k) => (least + high[k]) / 2);
  for (const { axes, middle } of container.channels ?? []) for (const axis of axes) center[axis] = middle;
  const { radius, diameter } = problem.spheres[sphere.group];
  const { dimension, container: shape } = problem;
  const alone = {
    dimension,
    container: shape,
    periodic: problem.periodic,
    clearance: { wall: sphere.wallClearance },
    spheres: [{ radius, diameter }],
  };
  return verify({ problem: alone, size, spheres: [{ radius: sphere.radius, center }] }, plugin).feasible;
}

interface Misfit {
  readonly reason: string;
  /** The sphere may fit in exact arithmetic, but no packing of it can be written. */
  readonly isBorderline?: boolean;
}

/** For a channel the comparison is exact: 0.1 + 0.2 fits in 0.3. */
function tooWideForWalls(
  problem: AnyProblem,
  plugin: ContainerPlugin,
  container: Container,
  sphere: Sphere,
): Misfit | undefined {
  const { radius, wallClearance } = sphere;
  const exceeds = (half: number): boolean =>
    Rational.of(radius).plus(Rational.of(wallClearance)).compare(Rational.of(half)) > 0;
  const { halfWidth: halfRing = Infinity, channels = [] } = container;
  // The width of a ring is the difference of two radii, and has their rounding.
  const doubt = halfRing < Infinity ? 1e-12 * halfRing + 1e-15 * Math.abs(container.bounds(1).high[0]) : 0;
  if (radius + wallClearance >= halfRing - doubt) {
    const isBorderline = radius + wallClearance <= halfRing + doubt;
    const advice = isBorderline ? ", which leaves no margin; make it a hair smaller" : "";
    return { reason: `the container is ${Number((2 * halfRing).toPrecision(14))} wide${advice}`, isBorderline };
  }
  const halfWidth = Math.min(...channels.map((channel) => channel.halfWidth));
  if (radius + wallClearance < halfWidth * (1 - 1e-14)) return undefined;
  const isWider = exceeds(halfWidth);
  if (plugin.exactWalls ? fitsAlone(problem, plugin, container, sphere) : !isWider) return undefined;
  // Half of a width with 16 digits may be a decimal that no double is written as.
  const advice = isWider ? "" : ", which rounding cannot tell apart; give both to at most 14 digits";
  return { reason: `the container is ${2 * halfWidth} wide${advice}`, isBorderline: !isWider };
}

function refuse(name: string, { radius, wallClearance, label, group }: Sphere, misfit: Misfit): never {
  const named = `${name}${label === undefined ? "" : ` (${JSON.stringify(label)})`}`;
  const clearance = wallClearance > 0 ? ` and a wall clearance of ${wallClearance}` : "";
  throw fault(
    "no-room",
    `${named} ${misfit.isBorderline ? "cannot be placed" : "can never fit"}: it has radius ${radius} (diameter ${2 * radius})${clearance}, and ${misfit.reason}.`,
    `spheres[${group}]`,
  );
}

/** Why no size holds a sphere, if that is proved. Throws an `InputError` for one that is too close to call. */
export function tooWide(
  problem: AnyProblem,
  plugin: ContainerPlugin,
  container: Container,
  sphere: Sphere,
): string | undefined {
  const misfit = tooWideForWalls(problem, plugin, container, sphere);
  if (misfit?.isBorderline) refuse(`spheres[${sphere.group}]`, sphere, misfit);
  return ownImageCheck(problem, plugin)(sphere.group) ?? misfit?.reason;
}

/** Refuses the first sphere that no size holds. */
export function refuseMisfits(
  problem: AnyProblem,
  plugin: ContainerPlugin,
  container: Container,
  spheres: readonly Sphere[],
): void {
  const meetsItself = ownImageCheck(problem, plugin);
  for (const [at, sphere] of spheres.entries()) {
    if (spheres[at - 1]?.group === sphere.group) continue;
    const reason = meetsItself(sphere.group);
    const misfit = reason === undefined ? tooWideForWalls(problem, plugin, container, sphere) : { reason };
    if (misfit) refuse(`Sphere ${at}`, sphere, misfit);
  }
}

/** Where each coordinate is fixed because its sphere has less than `play` to spare in a channel, and NaN elsewhere. */
export function fixedCoordinates(
  channels: readonly Channel[],
  reach: Float64Array,
  dimension: number,
  play: number,
): Float64Array | undefined {
  let fixed: Float64Array | undefined;
  for (const { axes, middle, halfWidth } of channels) {
    for (let i = 0; i < reach.length; i++) {
      if (reach[i] + play <= halfWidth) continue;
      fixed ??= new Float64Array(reach.length * dimension).fill(Number.NaN);
      for (const axis of axes) fixed[i * dimension + axis] = middle;
    }
  }
  return fixed;
}
