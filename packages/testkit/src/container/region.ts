import { scalesAsWhole } from "@phipack/core/internal";
import { createInstance } from "@phipack/geometry";
import { shareInside } from "@phipack/geometry/internal";
import { ensure, rounded } from "../check.js";
import type { Probe } from "./probe.js";

/** Counts the random points of the container's bounds that are inside every wall. */
function countInside({ container, size, random }: Probe, count: number): number {
  const { low, high } = container.bounds(size);
  const n = low.length;
  const points = new Float64Array(count * n).map((_, at) => low[at % n] + random.next() * (high[at % n] - low[at % n]));
  return Math.round(count * shareInside(container, size, points, { low, high }, 0));
}

export function checkVolume(probe: Probe): void {
  const { low, high } = probe.container.bounds(probe.size);
  const box = low.reduce((product, least, k) => product * (high[k] - least), 1);
  const volume = probe.container.volume(probe.size);
  const share = volume / box;
  const chunk = 10_000;
  let [samples, hits] = [0, 0];
  for (; hits < 5000 && samples < 100_000; samples += chunk) hits += countInside(probe, chunk);
  const deviation = Math.sqrt(samples * share * Math.max(0, 1 - share));
  ensure(
    share > 0 && Math.abs(hits - samples * share) <= 5 * deviation + 3,
    () =>
      rounded`volume(${probe.size}) is ${volume}, but the walls enclose about ${(box * hits) / samples}. ` +
      "Correct the formula for the volume.",
  );
}

export function checkBounds(probe: Probe): void {
  const { low, high } = probe.container.bounds(probe.size);
  for (const axis of low.keys()) {
    const width = high[axis] - low[axis];
    for (const [face, sign] of [[low[axis], -1] as const, [high[axis], 1] as const]) {
      const beyond = (point: readonly number[]): number[] => point.with(axis, face + 1e-6 * sign * width);
      // The cap keeps the first point that is inside, where an open container would lead the climb far away.
      const best = probe.climb(probe.middle(), probe.depth, (point) =>
        Math.min(probe.clearance(beyond(point)), probe.noise),
      );
      ensure(
        best.score <= 0,
        () =>
          rounded`${beyond(best.point)} is inside every wall, but bounds(${probe.size}) ends there. ` +
          `Widen ${sign < 0 ? "low" : "high"}[${axis}], or add a wall that closes that side.`,
      );
    }
  }
}

export function checkGrowth(probe: Probe): void {
  const { container, points, size, noise } = probe;
  for (const larger of [1.01 * size, 2 * size, 10 * size]) {
    ensure(
      container.volume(larger) > container.volume(size),
      () => rounded`volume(${larger}) is no more than volume(${size}). It must grow with the size.`,
    );
    for (const point of points) {
      // A container that scales as a whole need not hold its smaller self, but it holds what is stretched with it.
      const carried = scalesAsWhole(container) ? point.map((x) => (x * larger) / size) : point;
      ensure(
        probe.clearance(carried, larger) >= probe.clearance(point) - noise,
        () =>
          rounded`A wall comes nearer to ${point} as the size grows from ${size} to ${larger}. ` +
          "A larger container must hold a smaller one, or be scaled about the origin and set scalesAsWhole.",
      );
    }
  }
}

/** Strategies see the container scaled to mean radius 1, by way of each parameter's `kind` or of `rescale`. */
export function checkScaling(probe: Probe): void {
  const { plugin, shape, points, depth, size, noise } = probe;
  const spheres = [{ radius: 0.37 * depth }];
  const { container, unit, sizeUnit, origin } = createInstance({ ...shape, spheres }, plugin);
  for (const [at, wall] of container.walls.entries()) {
    for (const point of points) {
      const scaledPoint = point.map((x, k) => (x - size * (origin?.[k] ?? 0)) / unit);
      const scaled = probe.read(wall, scaledPoint, 0, size / sizeUnit).phi * unit;
      const { phi } = probe.read(probe.container.walls[at], point);
      ensure(
        Math.abs(scaled - phi) <= 1e-9 * phi + noise,
        () =>
          rounded`The wall "${wall.name}" is ${phi} from ${point}, but ${scaled} once scaled and scaled back. ` +
          'Make every length in the shape a parameter of kind "length". A size that is no length needs rescale.',
      );
    }
  }
}
