// The optional parts of a container. Each is a promise about the walls that the solver takes on trust.
import { containerParameters, Rational, type Reach } from "@phipack/core";
import { defaultSizeOf } from "@phipack/core/internal";
import { verify } from "@phipack/geometry";
import { ensure, rounded } from "../check.js";
import { moved, type Point, type Probe } from "./probe.js";

function checkExactNames({ plugin, shape, container, size }: Probe): void {
  const parameters = Object.entries(containerParameters(plugin, shape)).map(([name, value]) => [
    name,
    typeof value === "number" ? Rational.of(value) : value.map(Rational.of),
  ]);
  const exact = plugin.exactWalls?.(Object.fromEntries(parameters), shape.dimension, Rational.of(size)) ?? [];
  for (const { name, clearance } of container.walls) {
    ensure(
      exact.some((wall) => wall.name === name && wall.clearance === clearance),
      () =>
        `exactWalls gives no wall with the name "${name}" and the clearance "${clearance}". It must list every wall.`,
    );
  }
}

export function checkExactWalls(probe: Probe): void {
  const { plugin, shape, points, size, depth, noise } = probe;
  if (!plugin.drawn) checkExactNames(probe);
  const expectVerdict = (center: Point, radius: number, inside: boolean): void => {
    const problem = { ...shape, ...(defaultSizeOf(plugin) && { size }), spheres: [{ radius }] };
    ensure(
      verify({ problem, size, spheres: [{ radius, center }] }, plugin).feasible === inside,
      () =>
        rounded`At size ${size}, exactWalls ${inside ? "refuses" : "accepts"} a radius of ${radius} at ${center}, ` +
        "but the walls do not. Make both describe the same region.",
    );
  };
  for (const point of [probe.middle(), ...points]) {
    for (const center of [point, point.map((x) => -x), moved(point, probe.direction(), 3 * depth)]) {
      const room = probe.clearance(center);
      const slack = 1e-9 * Math.abs(room) + noise;
      if (room > 2 * slack) expectVerdict(center, room - slack, true);
      expectVerdict(center, Math.max(room, 0) + slack, false);
    }
  }
}

/** Any point inside is the centre of a sphere that fits, so the bound for that sphere must not be above the size. */
export function checkLeastSizes(probe: Probe): void {
  const { container, points, size, depth } = probe;
  const n = container.dimension;
  const bound = (centers: Point): number => {
    const [first, second] = [centers.slice(0, n), centers.slice(-n)];
    const reaches = [first, second].map((point): Reach => {
      const { wall, lid } = probe.room(point);
      return { wall, lid: Number.isFinite(lid) ? lid : wall };
    });
    if (!reaches.every(({ wall, lid }) => wall > 0 && lid > 0)) return 0;
    if (centers.length === n) return container.leastSize?.(reaches[0]) ?? 0;
    return container.leastSizeForPair?.(reaches[0], reaches[1], Math.hypot(...moved(first, second, -1))) ?? 0;
  };
  for (const start of [probe.middle(), ...points.slice(0, 2), [...points[0], ...points[1]]]) {
    const best = probe.climb(start, depth, bound);
    const member = start.length > n ? "leastSizeForPair" : "leastSize";
    ensure(
      best.score <= size * (1 + 1e-9),
      () =>
        rounded`${member} gives ${best.score} for what fits at size ${size}. ` +
        "It must never be above a size that is enough: lower it, or leave it out.",
    );
  }
}

export function checkChannels(probe: Probe): void {
  const { channels = [], walls, halfWidth } = probe.container;
  const narrowest = Math.min(...channels.map(({ halfWidth }) => halfWidth));
  const tall = 1e3 * Math.max(probe.size, channels.length > 0 ? narrowest : 0);
  const center = probe.middle(tall);
  for (const { axes, middle } of channels) for (const axis of axes) center[axis] = middle;
  const widest = probe.clearance(center, tall);
  if (halfWidth !== undefined) {
    const { score } = probe.climb(center, halfWidth, (point) => probe.clearance(point, tall));
    const isRight = score <= halfWidth * (1 + 1e-9) && score >= 0.99 * halfWidth;
    ensure(
      isRight,
      () => rounded`halfWidth is ${halfWidth}, but must be the greatest radius that fits at any size, about ${score}.`,
    );
    return;
  }
  if (channels.length === 0) {
    const grows = probe.clearance(probe.middle(1e3 * tall), 1e3 * tall) > widest;
    ensure(
      grows,
      () => rounded`No size holds a radius above ${widest}. State that width in channels, or in halfWidth.`,
    );
    return;
  }
  const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-9 * b;
  for (const { halfWidth } of channels) {
    const isMet = walls.some((wall) => isNear(probe.read(wall, center, 0, tall).phi, halfWidth));
    ensure(isMet, () => rounded`A channel has the halfWidth ${halfWidth}, but no wall is that far from its middle.`);
  }
  const best = probe.climb(center, narrowest, (point) => probe.clearance(point, tall));
  ensure(
    isNear(widest, narrowest) && isNear(best.score, narrowest),
    () =>
      rounded`The channels allow a radius of ${narrowest}, but ${widest} fits on their middle and ${best.score} off it. ` +
      "Correct their middle or halfWidth.",
  );
}
