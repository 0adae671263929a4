// Staggered rows in the plane, and layers of them in space, as they are laid by hand. The spheres come largest first,
// so each may take a site of the lattice that was laid for a larger one, and only the walls need a test.
import type { Instance } from "@phipack/core";
import { periodsAt } from "@phipack/geometry";
import { Probe } from "@phipack/geometry/internal";

/** Keeps irrational distances from rounding down. */
const hair = 1 + 1e-9;
const rowPitch = Math.sqrt(3) * hair;
const layerPitch = Math.sqrt(8 / 3) * hair * hair;
/** A layer nests in the one below if its first sphere has this share of their reach. Otherwise it starts a new lattice. */
const alike = 0.97;
/** Most of a container's bounding box may be outside it. */
const triesPerSphere = 20;

/** Centres for as many of the first spheres in `order` as find room. It lists them by falling pair reach. */
export function layRows(instance: Instance, size: number, order: Int32Array): Float64Array {
  const { dimension: n, container, pairReach, wallReach, lidReach } = instance;
  const { low, high } = container.bounds(size);
  const probe = new Probe(instance, size);
  const { point } = probe;
  const centers = new Float64Array(order.length * n);
  const up = n - 1;
  let [placed, tries] = [0, triesPerSphere * (order.length + 20)];
  let [reach, inset] = [pairReach[order[0]], wallReach[order[0]]];
  // Along a periodic axis the spheres stay within one period, but for the shift of a row, which wraps round.
  const periods = periodsAt(instance.cell, size);
  const first = (axis: number): number => low[axis] + (periods?.[axis] ? reach : inset);
  const isOpen = (axis: number, shifted: number = 0): boolean => {
    const last = periods?.[axis] ? high[axis] - reach + shifted + instance.tolerance / 4 : high[axis];
    return placed < order.length && point[axis] <= last && tries-- > 0;
  };

  const layRow = (shift: number): void => {
    for (let site = 0; ; site++) {
      point[0] = first(0) + (2 * site + (shift % 2)) * reach;
      if (!isOpen(0, (shift % 2) * reach)) return;
      if (probe.depth(wallReach[order[placed]], lidReach[order[placed]]) === 0) centers.set(point, n * placed++);
    }
  };
  const layLayer = (shift: number): void => {
    for (let row = 0; ; row++) {
      point[1] = first(1) + (row + shift / 3) * rowPitch * reach;
      if (!isOpen(1)) return;
      layRow(row + shift);
    }
  };
  point[up] = first(up);
  for (let shift = 0; isOpen(up); ) {
    if (n === 2) layRow(shift);
    else layLayer(shift);
    const next = order[Math.min(placed, order.length - 1)];
    const nests = pairReach[next] >= alike * reach;
    point[up] += nests ? (n === 2 ? rowPitch : layerPitch) * reach : reach + pairReach[next];
    if (!nests) [reach, inset] = [pairReach[next], wallReach[next]];
    shift = nests ? 1 - shift : 0;
  }
  return centers.subarray(0, n * placed);
}
