import { createInstance, createWallBatch } from "@phipack/geometry";
import { demand, type Probe } from "./probe.js";

/** Counts the random points of a box that are inside every wall. */
function countInside(probe: Probe, low: readonly number[], high: readonly number[], count: number): number {
  const n = low.length;
  const batch = { ...createWallBatch(n, count), size: probe.size };
  for (let at = 0; at < count * n; at++) {
    batch.centers[at] = low[at % n] + probe.random.next() * (high[at % n] - low[at % n]);
  }
  // Each wall sees only the points that the earlier ones have passed.
  for (const wall of probe.container.walls) {
    wall.evaluate(batch);
    let kept = 0;
    for (let i = 0; i < batch.count; i++) if (batch.phi[i] >= 0) batch.centers.copyWithin(n * kept++, n * i, n * i + n);
    batch.count = kept;
  }
  return batch.count;
}

export function checkVolume(probe: Probe): void {
  const { low, high } = probe.container.bounds(probe.size);
  const box = low.reduce((product, least, k) => product * (high[k] - least), 1);
  const volume = probe.container.volume(probe.size);
  const share = volume / box;
  const chunk = 10_000;
  let [samples, hits] = [0, 0];
  for (; hits < 5000 && samples < 100_000; samples += chunk) hits += countInside(probe, low, high, chunk);
  const deviation = Math.sqrt(samples * share * Math.max(0, 1 - share));
  demand(
    share > 0 && Math.abs(hits - samples * share) <= 5 * deviation + 3,
    () => `volume(${probe.size}) is ${volume}, but sampling gives ${(box * hits) / samples}.`,
  );
}

export function checkBounds(probe: Probe): void {
  const { low, high } = probe.container.bounds(probe.size);
  for (const axis of low.keys()) {
    const width = high[axis] - low[axis];
    for (const [face, sign] of [[low[axis], -1] as const, [high[axis], 1] as const]) {
      const beyond = (point: readonly number[]): number[] => point.with(axis, face + 1e-6 * sign * width);
      const best = probe.climb(probe.middle(), probe.depth, (point) => probe.clearance(beyond(point)));
      demand(best.score <= 0, () => `(${beyond(best.point)}) is inside every wall, but outside bounds(${probe.size}).`);
    }
  }
}

export function checkGrowth(probe: Probe): void {
  const { container, points, size, noise } = probe;
  for (const larger of [1.01 * size, 2 * size, 10 * size]) {
    demand(container.volume(larger) > container.volume(size), () => `volume does not grow from ${size} to ${larger}.`);
    for (const point of points) {
      // A drawn container need not hold its smaller self, but it holds what is stretched with it.
      const carried = container.boundary ? point.map((x) => (x * larger) / size) : point;
      demand(
        probe.clearance(carried, larger) >= probe.clearance(point) - noise,
        () => `A wall comes nearer to (${point}) as the size grows from ${size} to ${larger}.`,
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
      demand(
        Math.abs(scaled - phi) <= 1e-9 * phi + noise,
        () => `${wall.name} is ${phi} from (${point}), but ${scaled} in units of ${unit}: check each parameter's kind.`,
      );
    }
  }
}
