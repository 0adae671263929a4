import type { Instance, Packing, Random } from "@phipack/core";
import { layCodeLattice, shrinkToFit, withoutMargins } from "@phipack/geometry/internal";
import { dominantSpacing, spacingFor } from "../measures/spacing.js";
import type { Phase, Work } from "../phase.js";
import type { Best } from "../phases/best.js";
import { decompress } from "../phases/decompress.js";
import { offerPlaced } from "../phases/separate.js";
import type { SoftSystem } from "../soft/system.js";
import { codeLattice, firstSoftness, upTo } from "../tuning.js";

/** The lattice in about the least container that holds it, by bisection, if that is below the ceiling. */
function* smallest({ soft }: SoftSystem, instance: Instance, ceiling: number): Work<Packing | undefined> {
  const { count, dimension: n, pairReach, lowerBound, cell } = instance;
  const spacing = spacingFor(instance, [...pairReach.keys()]);
  const layAt = (size: number): Packing | undefined => {
    const centers = layCodeLattice(instance, size, spacing, count);
    soft.kernel.addWork(codeLattice.work * (count + 100) * n);
    return centers.length === count * n ? { centers, size } : undefined;
  };
  let low = Math.max(lowerBound, (cell?.leastSize ?? 0) + 4 * instance.tolerance);
  let found: Packing | undefined;
  // It grows from below, since the box around a large container has more sites than are worth trying.
  for (let step = spacing.apart / 8; !found && low < ceiling; step *= 2) {
    found = layAt(Math.min(low + step, ceiling));
    if (!found) low += step;
    yield;
  }
  while (found && found.size - low > codeLattice.precision * low) {
    const middle = (low + found.size) / 2;
    const smaller = layAt(middle);
    if (smaller) found = smaller;
    else low = middle;
    yield;
  }
  return found;
}

/** Up to three dimensions the other lattices serve, but for a cell with a round wall. */
function isWorthLaying(instance: Instance): boolean {
  const { count, dimension, container, cell } = instance;
  const isFlat = container.walls.every(({ flat }) => flat);
  if (count > upTo.hop || (dimension <= 3 && (isFlat || !cell))) return false;
  return (isFlat && count <= upTo.many) || dominantSpacing(instance) !== undefined;
}

/**
 * Above three dimensions, relaxation seldom finds which corners of a box the spheres should take, since each axis is a
 * choice of its own. This lays them on a lattice, and closes its gaps.
 */
export function* constructCodeLattice(system: SoftSystem, best: Best, random: Random, until: number): Phase {
  const { instance } = system.soft;
  if (!isWorthLaying(instance)) return;
  const inFile = instance.lowerBound + 2 * instance.count * instance.pairReach.reduce((a, b) => Math.max(a, b)) + 1;
  const packing = yield* smallest(system, instance, Math.min(best.size, inFile));
  if (instance.container.channels || instance.cell) {
    // Spheres that span a fixed width exactly leave no room for margins.
    const bare = withoutMargins(instance);
    const tight = yield* smallest(system, bare, Math.min(best.size, inFile, 0.99 * (packing?.size ?? Infinity)));
    if (tight) yield { ...shrinkToFit(bare, tight), tight: true };
  }
  if (!packing) return;
  yield* offerPlaced(system, best, packing);
  if (system.clock.now() > until) return;
  system.soft.load(packing);
  system.setSoftness(firstSoftness.gentle);
  yield* decompress(system, best, random, until);
}
