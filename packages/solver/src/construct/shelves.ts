// Shelf packing in any container and dimension. The last axis is cut into slabs, each slab along the axis before it,
// and so on down to single cells. A slab is as thick as the first and largest sphere in it, so no two spheres can meet
// and only the walls need a test. That makes the time linear. Along a periodic axis, the slabs stay within one period.
import type { Instance } from "@phipack/core";
import { periodsAt } from "@phipack/geometry";
import { findFreeSpot, layCodeLattice, Probe } from "@phipack/geometry/internal";
import { layRows } from "./rows.js";

/** Where the first slab along an axis has its middle, for the sphere that opens it. */
type Anchor = (axis: number, sphere: number) => number;

/** Up to this dimension, a slab is searched even if its anchor is outside the container. Above, that is exponential. */
const mostSearched = 3;
/** Where the other ways place more than this, a single file up the middle is not worth trying. */
const mostInFile = 20;
/** Up to three dimensions, a code lattice gains little on staggered rows of more spheres than this. */
const mostOnLattice = 20_000;

function shelveFrom(instance: Instance, size: number, order: Int32Array, anchor: Anchor): Float64Array {
  const { dimension: n, container, pairReach, wallReach, lidReach, tolerance } = instance;
  const { low, high } = container.bounds(size);
  const periods = periodsAt(instance.cell, size);
  const probe = new Probe(instance, size);
  const { point } = probe;
  const centers = new Float64Array(order.length * n);
  let placed = 0;

  /** Fills the slab at `point`. Returns how far at least the next one must move along the axis, if that is known. */
  const fillSlab = (axis: number, sphere: number): number => {
    if (axis === 0 || n > mostSearched) {
      for (let k = 0; k < axis; k++) point[k] = anchor(k, sphere);
      const depth = probe.depth(wallReach[sphere], lidReach[sphere]);
      if (depth > 0) return depth;
    }
    if (axis === 0) centers.set(point, n * placed++);
    else walk(axis - 1);
    return 0;
  };
  const walk = (axis: number): void => {
    const start = anchor(axis, order[placed]) - pairReach[order[placed]];
    for (const direction of [1, -1]) {
      for (let edge = start, gap = 0; placed < order.length; ) {
        const [before, sphere] = [placed, order[placed]];
        const half = pairReach[sphere];
        const middle = edge + direction * half;
        const spare = direction > 0 ? high[axis] - middle : middle - low[axis];
        const needed = periods?.[axis] ? half : Math.min(wallReach[sphere], lidReach[sphere]);
        if (!(spare >= needed - tolerance)) break;
        point[axis] = middle;
        const depth = fillSlab(axis, sphere);
        // Steps grow across a long gap, so that it costs only its logarithm.
        const step = placed > before ? 2 * half : Math.max(half / 4, gap / 8, depth, 1e-15 * Math.abs(edge));
        gap = placed > before ? 0 : gap + step;
        edge += direction * step;
      }
    }
  };
  walk(n - 1);
  return centers.subarray(0, n * placed);
}

/**
 * Centres for as many of the first spheres in `order` as find room. It lists spheres of the instance, any number of
 * times each, by falling pair reach. Slabs are counted from a corner, or else from a point where every sphere fits.
 * Staggered rows and lattices come last.
 */
export function shelve(instance: Instance, size: number, order: Int32Array): Float64Array {
  const { container, dimension: n, pairReach, wallReach, lidReach } = instance;
  const { low, high } = container.bounds(size);
  const periods = periodsAt(instance.cell, size);
  const corner: Anchor = (axis, sphere) => low[axis] + (periods?.[axis] ? pairReach : wallReach)[sphere];
  const fromCorner = shelveFrom(instance, size, order, corner);
  if (fromCorner.length === n * order.length) return fromCorner;
  const spacing = { apart: 2 * pairReach[order[0]], wall: 0, lid: 0 };
  for (const i of order) {
    spacing.wall = Math.max(spacing.wall, wallReach[i]);
    spacing.lid = Math.max(spacing.lid, lidReach[i]);
  }
  const spot = findFreeSpot(instance, size, spacing);
  const fromSpot =
    spot && shelveFrom(instance, size, order, (axis, sphere) => (periods?.[axis] ? corner(axis, sphere) : spot[axis]));
  let best = fromSpot && fromSpot.length > fromCorner.length ? fromSpot : fromCorner;
  const tryIf = (applies: boolean, lay: () => Float64Array): void => {
    const centers = applies && best.length < n * order.length ? lay() : best;
    if (centers.length > best.length) best = centers;
  };
  // A single file up the middle, from the very bottom, is the only way for two spheres to span a ball.
  const upTheMiddle: Anchor = (axis, sphere) =>
    axis === n - 1 || periods?.[axis] ? corner(axis, sphere) : (low[axis] + high[axis]) / 2;
  tryIf(best.length <= n * mostInFile, () => shelveFrom(instance, size, order, upTheMiddle));
  tryIf(n <= 3, () => layRows(instance, size, order));
  const areEqual = pairReach[order[0]] === pairReach[order[order.length - 1]];
  tryIf(n > 3 || (areEqual && order.length <= mostOnLattice), () =>
    layCodeLattice(instance, size, spacing, order.length),
  );
  return best;
}
