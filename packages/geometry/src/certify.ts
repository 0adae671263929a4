import type { Arrangement, ContainerPlugin, Instance, Packing, Problem } from "@phipack/core";
import { expandSpheres, pow } from "@phipack/core";
import { createContainer } from "./instance.js";
import { isCoordinate, verify } from "./verify/verify.js";
import { createWallBatch } from "./walls/batch.js";

/** Puts each sphere that fits a channel exactly on its middle, and lifts it off the walls that it is free to leave. */
function seatPinned(problem: Problem, plugin: ContainerPlugin, instance: Instance, packing: Packing): void {
  const { dimension: n, pinned, tolerance, unit } = instance;
  if (!pinned) return;
  const { walls, channels = [] } = createContainer(problem, plugin);
  const batch = createWallBatch(n, 1);
  batch.size = packing.size;
  for (const [i, sphere] of expandSpheres(problem).entries()) {
    const isFree = (axis: number): boolean => Number.isNaN(pinned[i * n + axis]);
    const filled = channels.filter(({ axes }) => !isFree(axes[0]));
    if (filled.length === 0) continue;
    const center = packing.centers.subarray(i * n, (i + 1) * n);
    for (const { axes, middle } of filled) for (const axis of axes) center[axis] = middle;
    batch.reach[0] = sphere.radius + sphere.wallClearance + tolerance * unit;
    for (const wall of walls.filter(({ clearance }) => clearance === "wall")) {
      batch.centers.set(center);
      wall.evaluate(batch);
      for (let k = 0; k < n; k++) if (isFree(k)) center[k] -= Math.min(batch.phi[0], 0) * batch.gradient[k];
    }
  }
}

/** Rounds to the given number of digits below the leading digit of `scale`. */
function roundTo(value: number, scale: number, digits: number): number {
  const exponent = Math.floor(Math.log10(scale)) - digits;
  return Number(`${BigInt(Math.round(value / pow(10, exponent)))}e${exponent}`);
}

/**
 * Scales a strategy's packing back to the problem's units and verifies it. Returns nothing if it is not feasible.
 * Where the same packing is feasible in short decimals, those are returned: a stack of three unit spheres has height 6.
 */
export function certify(
  problem: Problem,
  plugin: ContainerPlugin,
  instance: Instance,
  packing: Packing,
): Arrangement | undefined {
  const { dimension: n, unit, sizeUnit, origin, count } = instance;
  const size = packing.size * sizeUnit;
  const centers = packing.centers.map((x, at) => x * unit + size * (origin?.[at % n] ?? 0));
  if (centers.length !== count * n || !centers.every(isCoordinate) || !(size > 0 && size < Infinity)) return;
  seatPinned(problem, plugin, instance, { centers, size });

  const spheres = expandSpheres(problem);
  const arrange = (coordinates: Float64Array, at: number): Arrangement => ({
    problem,
    size: at,
    spheres: spheres.map(({ radius, label }, i) => ({
      radius,
      center: Array.from(coordinates.subarray(i * n, (i + 1) * n), (x) => x + 0),
      ...(label === undefined ? {} : { label }),
    })),
  });
  for (const digits of [2, 4]) {
    const short = roundTo(size, size, digits + 2);
    if (short > size || short < size * (1 - 1e-5) || count > 5000) continue;
    const rounded = arrange(
      centers.map((x) => roundTo(x, unit, digits)),
      short,
    );
    if (verify(rounded, plugin).feasible) return rounded;
  }
  const arrangement = arrange(centers, size);
  return verify(arrangement, plugin).feasible ? arrangement : undefined;
}

/** An arrangement in an instance's units. */
export function toPacking(instance: Instance, { spheres, size }: Pick<Arrangement, "spheres" | "size">): Packing {
  const centers = new Float64Array(instance.count * instance.dimension);
  for (const [i, { center }] of spheres.entries()) centers.set(center, i * instance.dimension);
  const { dimension: n, unit, sizeUnit, origin } = instance;
  return { centers: centers.map((x, at) => (x - size * (origin?.[at % n] ?? 0)) / unit), size: size / sizeUnit };
}
