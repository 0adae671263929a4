import type { Wall } from "@phipack/core";
import { createWallBatch } from "@phipack/geometry";
import { ensure, rounded } from "../check.js";
import { moved, type Point, type Probe } from "./probe.js";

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

const distanceWalls = ({ container }: Probe): Wall[] => container.walls.filter(({ isSecondary }) => !isSecondary);

const nameDerivative = (k: number, n: number): string => (k < n ? `gradient[${k}]` : "sizeGradient");

export function wrongReach({ name }: Wall, center: Point, reach: number, phi: number, gap: number): string {
  return (
    rounded`The wall "${name}" gives phi = ${phi} at ${center} for a reach of ${reach}, where ${gap} is right. ` +
    "Subtract batch.reach from the distance."
  );
}

export function checkBatches(probe: Probe): void {
  const { container, shape, size } = probe;
  const n = shape.dimension;
  const spheres = trialSpheres(probe);
  const count = spheres.length - 1;
  for (const wall of container.walls) {
    const batch = { ...createWallBatch(n, spheres.length), count, size };
    const inputs = [spheres.flatMap(({ center }) => center), spheres.map(({ reach }) => reach)];
    batch.centers.set(inputs[0]);
    batch.reach.set(inputs[1]);
    for (const output of [batch.phi, batch.gradient, batch.sizeGradient]) output.fill(Number.NaN);
    wall.evaluate(batch);
    ensure(
      `${[batch.centers, batch.reach]}` === `${inputs}`,
      () => `The wall "${wall.name}" changed batch.centers or batch.reach. It may only read them.`,
    );
    ensure(
      Number.isNaN(batch.phi[count]),
      () => `The wall "${wall.name}" wrote too far. Loop to batch.count: the arrays may be longer.`,
    );
    for (const [i, { center, reach }] of spheres.slice(0, count).entries()) {
      const { phi, gradient } = probe.read(wall, center, reach);
      const together = [batch.phi[i], ...batch.gradient.subarray(i * n, (i + 1) * n), batch.sizeGradient[i]];
      for (const [at, alone] of [phi, ...gradient].entries()) {
        const output = at === 0 ? "phi" : nameDerivative(at - 1, n);
        ensure(
          Number.isFinite(together[at]),
          () =>
            rounded`The wall "${wall.name}" leaves no finite number in ${output} for the centre ${center}. ` +
            "Write phi, gradient and sizeGradient for each of batch.count spheres, inside or outside, zeros too.",
        );
        ensure(
          together[at] === alone,
          () =>
            rounded`The wall "${wall.name}" gives ${output} = ${together[at]} in a batch, and ${alone} alone. ` +
            "A sphere's outputs must depend only on its own centre and reach, and the size.",
        );
      }
    }
  }
}

export function checkGradients(probe: Probe): void {
  const { container, size, depth, noise } = probe;
  const n = container.dimension;
  const step = Math.max(1e-6 * depth, 1e3 * noise);
  for (const wall of distanceWalls(probe)) {
    for (const { center, reach } of trialSpheres(probe)) {
      const { phi, gradient } = probe.read(wall, center, reach);
      for (const [k, claimed] of gradient.entries()) {
        const h = k < n ? step : 1e-6 * size;
        const slopes = [-h, h].map((by) => {
          const shifted = center.map((x, axis) => (axis === k ? x + by : x));
          return (probe.read(wall, shifted, reach, k < n ? size : size + by).phi - phi) / by;
        });
        const [output, slope] = [nameDerivative(k, n), (slopes[0] + slopes[1]) / 2];
        // The derivative lies between the slopes on either side, even at a kink.
        const tolerance = 1e-5 * Math.max(1, Math.abs(claimed)) + noise / 10 / h;
        ensure(
          claimed >= Math.min(...slopes) - tolerance && claimed <= Math.max(...slopes) + tolerance,
          () =>
            rounded`The wall "${wall.name}" gives ${output} = ${claimed} at ${center}, but phi has the slope ${slope}. ` +
            `Make it the derivative of phi in ${k < n ? "that coordinate" : "the size"}.`,
        );
      }
      const isAffine = `${gradient}` === `${probe.read(wall, probe.middle(), 0, 2 * size).gradient}`;
      ensure(
        isAffine || !wall.flat,
        () => `The wall "${wall.name}" is marked flat, but its gradient varies. Set flat to false.`,
      );
    }
  }
}

export function checkDistances(probe: Probe): void {
  const { points, noise } = probe;
  for (const wall of distanceWalls(probe)) {
    for (const [at, point] of points.entries()) {
      const { phi: distance, gradient } = probe.read(wall, point);
      const tolerance = 1e-8 * distance + noise;
      const atFoot = probe.read(wall, moved(point, gradient, -distance)).phi;
      const slope = Math.hypot(...gradient.slice(0, -1));
      const noDistance = (evidence: string): string =>
        rounded`The wall "${wall.name}" gives phi = ${distance} at ${point}, but ${evidence}. ` +
        "Make phi the true distance to the nearest point of the wall: the right sign is not enough.";
      ensure(Math.abs(slope - 1) < 1e-8, () => noDistance(rounded`its gradient has length ${slope}, not ${1}`));
      ensure(Math.abs(atFoot) <= tolerance, () =>
        noDistance(rounded`that far towards the wall it gives ${atFoot}, not 0`),
      );
      if (at >= (wall.flat ? 1 : 8)) continue;
      const onSphere = (toward: Point): Point => moved(point, toward, distance / Math.hypot(...toward));
      const worst = probe.climb(probe.direction(), 2, (toward) => -probe.read(wall, onSphere(toward)).phi);
      ensure(worst.score <= tolerance, () =>
        noDistance(rounded`${onSphere(worst.point)} is no further away and lies beyond the wall`),
      );
    }
    for (const { center, reach } of trialSpheres(probe)) {
      const gap = probe.read(wall, center).phi - reach;
      const { phi } = probe.read(wall, center, reach);
      ensure(gap >= 0 ? Math.abs(phi - gap) <= noise : phi <= gap + noise, () =>
        wrongReach(wall, center, reach, phi, gap),
      );
    }
  }
}
