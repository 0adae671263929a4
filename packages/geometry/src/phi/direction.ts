import type { Instance, LinearProgram, Packing } from "@phipack/core";
import { freeRange } from "../instance/range.js";
import type { Constraint } from "./active-set.js";

/** A row of the direction problem. */
export interface Row extends Constraint {
  /** Names a cut from one iteration to the next. Any other row is named by its spheres and wall. */
  readonly key?: number;
  /** Zoutendijk's θ: how fast the gap must open, relative to α. */
  readonly pushOff?: number;
  /** The gap that the step must leave besides the push-off, in strides. */
  readonly margin?: number;
}

export interface Direction {
  /** How fast the size falls: 1 at most, and not positive where no feasible direction lowers it. */
  readonly alpha: number;
  /** The paper's formula (12): Y + λZ. */
  step(lambda: number): Packing;
}

function keyOf({ count, container }: Instance, { spheres, wall, image = [] }: Constraint): number {
  const partner = wall ? count + container.walls.indexOf(wall) : spheres[1];
  // The images that one sphere can meet of another are fewer than five periods apart.
  const copy = image.reduce((code, steps) => (5 * code + (((steps % 5) + 5) % 5)) % 1_000_003, 0);
  return (copy * (count + container.walls.length) + partner) * count + spheres[0];
}

/** |z_i| ≤ 1, narrowed across a channel, and the least play that each sphere has in a coordinate that is not fixed. */
function moveLimits(
  instance: Instance,
  centers: Float64Array,
  stride: number,
): Record<"columnLower" | "columnUpper" | "room", Float64Array> {
  const { dimension: n, count } = instance;
  const columnLower = new Float64Array(centers.length + 1).fill(-1);
  const columnUpper = new Float64Array(centers.length + 1).fill(1);
  const room = new Float64Array(count).fill(Infinity);
  for (const [at, y] of centers.entries()) {
    const sphere = Math.floor(at / n);
    const { middle, play } = freeRange(instance, sphere, at % n);
    columnLower[at] = play > 0 ? Math.max(-1, Math.min(0, (middle - play - y) / stride)) : 0;
    columnUpper[at] = play > 0 ? Math.min(1, Math.max(0, (middle + play - y) / stride)) : 0;
    if (play > 0) room[sphere] = Math.min(room[sphere], play / stride);
  }
  return { columnLower, columnUpper, room };
}

/**
 * The paper's direction problem (15), (16), with Z in units of `stride`. Its variables are n for each sphere, and then α, which
 * is −z_h.
 *
 *     maximise α  subject to  g/stride + ∇g·Z ≥ 0    for pairs and flat walls
 *                             q/stride + ∇q·Z ≥ θα   for curved walls
 *                             |z_i| ≤ 1
 *
 * A pair has a row for each periodic image that is near, and a sphere's own images bound α. Every step leaves a
 * gap of `leastGap` strides.
 */
export function directionProgram(
  instance: Instance,
  { centers, size }: Packing,
  rows: readonly Row[],
  stride: number,
  leastGap: number = 0,
): LinearProgram {
  const n = instance.dimension;
  const alpha = centers.length;
  const { columnLower, columnUpper, room } = moveLimits(instance, centers, stride);
  if (instance.cell) columnUpper[alpha] = Math.min(1, (size - instance.cell.leastSize) / stride);
  const rowStart = [0];
  const rowLower: number[] = [];
  const rowKeys: number[] = [];
  const columns: number[] = [];
  const values: number[] = [];
  const add = (column: number, value: number): void => {
    if (value === 0 || columnLower[column] === columnUpper[column]) return;
    columns.push(column);
    values.push(value);
  };

  for (const row of rows) {
    const { spheres, wall, value, gradient, sizeGradient, pushOff = 0, margin = 0 } = row;
    for (const [side, sphere] of spheres.entries()) {
      for (let k = 0; k < n; k++) add(sphere * n + k, side === 0 ? gradient[k] : -gradient[k]);
    }
    // This is the wall of a channel that the sphere fills, and no step changes its value.
    if (columns.length === rowStart.at(-1) && sizeGradient === 0) continue;
    // In a tight channel, a sphere that is pushed far off one side meets the other.
    const farthest = wall ? room[spheres[0]] / 4 : Infinity;
    add(alpha, -sizeGradient - Math.min(pushOff, farthest));
    rowStart.push(columns.length);
    rowLower.push(Math.min(leastGap + margin, farthest) - value / stride);
    rowKeys.push(row.key ?? keyOf(instance, row));
  }
  return {
    objective: new Float64Array(alpha + 1).fill(1, alpha),
    columnLower,
    columnUpper,
    rowLower: Float64Array.from(rowLower),
    rowUpper: new Float64Array(rowLower.length).fill(Infinity),
    rowStart: Int32Array.from(rowStart),
    columns: Int32Array.from(columns),
    values: Float64Array.from(values),
    rowKeys: Float64Array.from(rowKeys),
  };
}

/** The direction that a solution `x` of that program stands for. */
export function toDirection(
  instance: Instance,
  from: Packing,
  { columnLower, columnUpper }: LinearProgram,
  x: Float64Array,
  stride: number,
): Direction {
  const z = x.map((value, at) => Math.min(Math.max(value, columnLower[at]), columnUpper[at]));
  const alpha = z[z.length - 1];
  return {
    alpha,
    step: (lambda) => ({
      centers: from.centers.map((y, at) => y + lambda * stride * z[at]),
      size: Math.max(from.size - lambda * stride * alpha, instance.cell?.leastSize ?? -Infinity),
    }),
  };
}
