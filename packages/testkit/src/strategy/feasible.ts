import { type AnyProblem, type ContainerPlugin, type Instance, type Packing, radiusOf } from "@phipack/core";
import { certify, verify } from "@phipack/geometry";
import { fromPacking } from "@phipack/geometry/internal";
import { ensure, fail, rounded } from "../check.js";

/** A problem with one sphere in each row, and its instance. */
export interface Trial {
  readonly problem: AnyProblem;
  readonly plugin: ContainerPlugin;
  readonly instance: Instance;
}

/** Fails for a packing that is not feasible, unless it is `tight`: the solver drops one of those without a word. */
export function isFeasible({ problem, plugin, instance }: Trial, packing: Packing): boolean {
  const { count, dimension: n, unit } = instance;
  ensure(
    packing.centers instanceof Float64Array && packing.centers.length === count * n,
    () => `What it yields for ${count} spheres in ${n}D needs centers, a Float64Array of ${count * n} numbers.`,
  );
  ensure(
    packing.centers.every((x) => Math.abs(x) < 1e90) && packing.size > 0 && packing.size < 1e90,
    () =>
      rounded`A packing has the size ${Number(packing.size)} and the centers ${packing.centers}. ` +
      "All must be finite, and the size positive.",
  );
  if (certify(problem, plugin, instance, packing)) return true;
  if (packing.tight) return false;

  const { centers, size } = fromPacking(problem, plugin, instance, packing);
  const placed = problem.spheres.map((row, i) => ({
    radius: radiusOf(row),
    center: row.center ?? [...centers.subarray(i * n, (i + 1) * n)],
  }));
  const { worst, fault } = verify({ problem, size, spheres: placed }, plugin);
  if (worst.gap >= 0) fail(`A packing is not feasible. ${fault}`);
  const [i, j] = worst.spheres.toSorted((a, b) => a - b);
  const other = j === undefined ? `a wall of the ${plugin.name}` : j >= count ? "a pinned sphere" : `sphere ${j}`;
  const remedy = !(j < count)
    ? "Keep each centre reachFor(instance, wall) from every one of container.walls, which include the pins."
    : instance.cell
      ? "Measure between the nearest images in instance.cell, as nearestOffset does, or take away honoursPeriodic."
      : "Keep centres pairDistance(instance, i, j) apart: it includes clearances and a margin, and radii do not.";
  const excess = -worst.gap < 1e-12 ? "a rounding error" : rounded`${-worst.gap / unit}`;
  fail(`In a packing, sphere ${i} is too near to ${other}, by ${excess}. ${remedy}`);
}
