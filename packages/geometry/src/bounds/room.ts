// Proves that there is no room for one sphere among the walls and pins, by branch and bound over its centre. If it fits
// with its centre anywhere in a cell, then a sphere that is smaller by the cell's half diagonal fits at the cell's middle.
import type { AnyProblem, ContainerPlugin, Wall } from "@phipack/core";
import { createRandom, radiusOf } from "@phipack/core";
import { Interval } from "@phipack/core/internal";
import { createContainer } from "../instance/shape.js";
import { PinTree } from "../pins/pin-tree.js";
import { samplePoints } from "../shape/sampler.js";
import { allCrossWalls, type Ball } from "../verify/crossing.js";
import { createWallBatch } from "../walls/batch.js";
import { leastPairGap, type Spaced } from "./items.js";
import type { Region } from "./region.js";

const mostProbes = 16_000;
const shareSamples = 200;

/** Returns a function that gives the distance from a point to the surface of about the nearest pin, or of its image. */
function createPinDistance(problem: AnyProblem, { extents }: Region): (point: number[]) => number {
  const pins = problem.spheres.flatMap((row) => (row.center ? [[...row.center, radiusOf(row)]] : []));
  if (pins.length === 0) return () => Infinity;
  const tree = new PinTree(pins);
  const periods = Float64Array.from(extents, ({ isPeriodic, length }) => (isPeriodic ? length.high : 0));
  return (point) => {
    const pin = tree.nearest(Float64Array.from(point), periods);
    const squared = Interval.sum(point.length, (k) => {
      const direct = Interval.of(pin[k]).minus(point[k]);
      return (
        periods[k] ? direct.minus(extents[k].length.times(Math.round(direct.low / periods[k]))) : direct
      ).squared();
    });
    return squared.sqrt().minus(Interval.of(pin[point.length])).high;
  };
}

/** About the share of the container that lies outside every pin. */
export function shareBesidePins(problem: AnyProblem, plugin: ContainerPlugin, size: number, region: Region): number {
  const n = problem.dimension;
  const points = samplePoints(createContainer(problem, plugin), size, shareSamples, createRandom(0));
  const toPins = createPinDistance(problem, region);
  let outside = 0;
  for (let at = 0; at < points.length; at += n) outside += Number(toPins([...points.subarray(at, at + n)]) > 0);
  return outside / shareSamples;
}

/** Returns a function that says whether it is proved that the region has no room for a sphere. */
export function createRoomTest(
  problem: AnyProblem,
  plugin: ContainerPlugin,
  size: number,
  region: Region,
): (item: Spaced) => boolean {
  const n = problem.dimension;
  const { walls } = createContainer(problem, plugin);
  const toPins = createPinDistance(problem, region);
  const pairGap = leastPairGap(problem);
  const extent = Math.max(...region.extents.map(({ low, length }) => Math.abs(low.low) + length.high));
  // More than rounding can move a cell by, in all its halvings.
  const drift = 1e-13 * n * extent;

  return ({ radius, wallClearance }) => {
    const reachWith = (gap: number): number => Interval.of(radius).plus(Interval.of(gap)).low;
    const reach = { wall: reachWith(wallClearance), lid: reachWith(problem.clearance?.lid ?? 0) };
    const fromPins = reachWith(pairGap);
    const half = region.extents.map(({ length }) => length.high / 2);
    let cells = [region.extents.map(({ low }, k) => low.low + half[k])];
    /** For each cell that a wall rules out, the ball that seems to cross it. The walls' distances are only a guide. */
    const crossing: Record<Wall["clearance"], Ball[]> = { wall: [], lid: [] };
    for (let probes = 0; cells.length > 0; probes += Math.max(cells.length, 50)) {
      if (probes > mostProbes) return false;
      const batch = { ...createWallBatch(n, cells.length), centers: Float64Array.from(cells.flat()), size };
      const nearest = cells.map(() => ({ gap: Infinity, kind: "wall" as Wall["clearance"] }));
      for (const wall of walls) {
        wall.evaluate(batch);
        for (const [i, found] of nearest.entries()) {
          const gap = Math.max(batch.phi[i], 0) - reach[wall.clearance];
          if (gap < found.gap) nearest[i] = { gap, kind: wall.clearance };
        }
      }
      const slack = (Math.hypot(...half) + drift) * (1 + 1e-12);
      const open: number[][] = [];
      for (const [i, center] of cells.entries()) {
        const { gap, kind } = nearest[i];
        const toPin = new Interval(toPins(center)).minus(fromPins).high;
        if (gap >= 0 && toPin >= 0) return false;
        if (toPin < -slack) continue;
        if (gap < -slack - drift) crossing[kind].push({ center, radius: new Interval(reach[kind]).minus(slack).low });
        else open.push(center);
      }
      const axis = half.indexOf(Math.max(...half));
      half[axis] /= 2;
      cells = open.flatMap((cell) => [-1, 1].map((side) => cell.with(axis, cell[axis] + side * half[axis])));
    }
    const kinds = ["wall", "lid"] as const;
    return !region.isChecked || kinds.every((kind) => allCrossWalls(problem, plugin, size, kind, crossing[kind]));
  };
}
