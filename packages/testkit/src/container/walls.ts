import { createWallBatch } from "@phipack/geometry";
import { ensure, moved, type Point, type Probe } from "./probe.js";

/** Spheres as a search meets them: inside, across a wall, and near the middle, where distance may have a ridge. */
function trialSpheres(probe: Probe): { center: Point; reach: number }[] {
  const { points, depth, random } = probe;
  const middle = probe.middle();
  return points.flatMap((point) => [
    { center: point, reach: 0 },
    { center: moved(point, probe.direction(), depth / 2), reach: depth * random.next() },
    {
      center: moved(middle, probe.direction(), 0.2 * depth * random.next()),
      reach: probe.room(middle).wall * (0.8 + 0.6 * random.next()),
    },
  ]);
}

export function checkBatches(probe: Probe): void {
  const { container, shape, size } = probe;
  const n = shape.dimension;
  ensure(container.dimension === n, () => `dimension is ${container.dimension}, not ${n}.`);
  const spheres = trialSpheres(probe);
  const count = spheres.length - 1;
  for (const wall of container.walls) {
    const batch = { ...createWallBatch(n, spheres.length), count, size };
    const inputs = [spheres.flatMap(({ center }) => center), spheres.map(({ reach }) => reach)];
    batch.centers.set(inputs[0]);
    batch.reach.set(inputs[1]);
    for (const output of [batch.phi, batch.gradient, batch.sizeGradient]) output.fill(Number.NaN);
    wall.evaluate(batch);
    ensure(`${[batch.centers, batch.reach]}` === `${inputs}`, () => `${wall.name} changed the batch's inputs.`);
    ensure(Number.isNaN(batch.phi[count]), () => `${wall.name} wrote past the batch's count.`);
    for (const [i, { center, reach }] of spheres.slice(0, count).entries()) {
      const { phi, gradient } = probe.read(wall, center, reach);
      const together = [batch.phi[i], ...batch.gradient.subarray(i * n, (i + 1) * n), batch.sizeGradient[i]];
      ensure(
        together.every(Number.isFinite) && `${together}` === `${[phi, ...gradient]}`,
        () => `${wall.name} gives (${together}) at (${center}) in a batch, and (${[phi, ...gradient]}) alone.`,
      );
    }
  }
}

export function checkGradients(probe: Probe): void {
  const { container, size, depth, noise } = probe;
  const n = container.dimension;
  const step = Math.max(1e-6 * depth, 1e3 * noise);
  for (const wall of container.walls) {
    for (const { center, reach } of trialSpheres(probe)) {
      const { phi, gradient } = probe.read(wall, center, reach);
      for (const [k, claimed] of gradient.entries()) {
        const h = k < n ? step : 1e-6 * size;
        const slopes = [-h, h].map((by) => {
          const shifted = center.map((x, axis) => (axis === k ? x + by : x));
          return (probe.read(wall, shifted, reach, k < n ? size : size + by).phi - phi) / by;
        });
        // The derivative lies between the slopes on either side, even at a kink.
        const tolerance = 1e-5 * Math.max(1, Math.abs(claimed)) + noise / 10 / h;
        ensure(
          claimed >= Math.min(...slopes) - tolerance && claimed <= Math.max(...slopes) + tolerance,
          () =>
            `${wall.name} has derivative ${claimed} in ${k < n ? `coordinate ${k}` : "size"} at (${center}) ` +
            `with reach ${reach}, but differences give ${slopes.join(" and ")}.`,
        );
      }
      const isAffine = `${gradient}` === `${probe.read(wall, probe.middle(), 0, 2 * size).gradient}`;
      ensure(isAffine || !wall.flat, () => `${wall.name} is marked flat, but its gradient varies.`);
    }
  }
}

export function checkDistances(probe: Probe): void {
  const { container, points, noise } = probe;
  for (const wall of container.walls) {
    for (const [at, point] of points.entries()) {
      const { phi: distance, gradient } = probe.read(wall, point);
      const tolerance = 1e-8 * distance + noise;
      const atFoot = probe.read(wall, moved(point, gradient, -distance)).phi;
      ensure(
        Math.abs(atFoot) <= tolerance && Math.abs(Math.hypot(...gradient.slice(0, -1)) - 1) < 1e-8,
        () => `${wall.name} is not ${distance} from (${point}) against a gradient of length 1: phi there is ${atFoot}.`,
      );
      if (at >= (wall.flat ? 1 : 8)) continue;
      const onSphere = (toward: Point): Point => moved(point, toward, distance / Math.hypot(...toward));
      const worst = probe.climb(probe.direction(), 2, (toward) => -probe.read(wall, onSphere(toward)).phi);
      ensure(
        worst.score <= tolerance,
        () => `${wall.name} is nearer than ${distance} to (${point}): (${onSphere(worst.point)}) is outside it.`,
      );
    }
    for (const { center, reach } of trialSpheres(probe)) {
      const gap = probe.read(wall, center).phi - reach;
      const { phi } = probe.read(wall, center, reach);
      ensure(
        gap >= 0 ? Math.abs(phi - gap) <= noise : phi <= gap + noise,
        () => `${wall.name} gives ${phi} at (${center}) with reach ${reach}, but distance less reach is ${gap}.`,
      );
    }
  }
}
