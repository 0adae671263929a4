import { createRandom } from "@phipack/core";
import type { LpCase } from "./cases.js";
import { type Entry, type Range, type Row, toProgram } from "./program.js";

const atLeast = (lower: number, ...entries: Entry[]): Row => [lower, entries, Infinity];

/**
 * The paper's direction problem for a hexagonal pile of unit discs, `width` to a layer, held by walls at its sides. The
 * pile is rigid, so the lid can fall just as fast as the floor gives way: α = `sink`. All the other rows pass through
 * Z = 0, and there are more than the variables, which is as degenerate as a program gets. The seed orders the rows.
 */
export function pile(width: number, layers: number, sink: number, seed: number): LpCase {
  const random = createRandom(seed);
  const centers = Array.from({ length: width * layers }, (_, i) => {
    const layer = Math.floor(i / width);
    return [2 * (i % width) + (layer % 2), Math.sqrt(3) * layer];
  });
  const height = 2 * centers.length;
  const alpha = height + 1;
  const rows = new Map<number, Row>();
  const add = (key: number, lower: number, ...entries: Entry[]): void => {
    rows.set(key, atLeast(lower, ...entries));
  };

  add(-1, 0, [height, -1], [alpha, -1]);
  for (const [i, [x, y]] of centers.entries()) {
    const key = (partner: number): number => i * (centers.length + 4) + partner;
    if (i < width) add(key(0), -sink, [2 * i + 1, 1]);
    if (i >= centers.length - width) add(key(1), 0, [2 * i + 1, -1], [height, 1]);
    if (i % width === 0) add(key(2), 0, [2 * i, 1]);
    if (i % width === width - 1) add(key(3), 0, [2 * i, -1]);
    for (const [j, [u, v]] of centers.slice(0, i).entries()) {
      const [dx, dy] = [2 * (x - u), 2 * (y - v)];
      if (Math.hypot(dx, dy) < 4.1) add(key(4 + j), 0, [2 * i, dx], [2 * i + 1, dy], [2 * j, -dx], [2 * j + 1, -dy]);
    }
  }
  const keys = [...rows.keys()];
  for (let at = keys.length - 1; at > 0; at--) {
    const other = random.integer(at + 1);
    [keys[at], keys[other]] = [keys[other], keys[at]];
  }
  const bounds = Array.from({ length: alpha + 1 }, (_, j): Range => (j === alpha ? [-Infinity, Infinity] : [-1, 1]));
  const objective = bounds.map((_, j) => Number(j === alpha));
  const shuffled = keys.map((key) => rows.get(key) as Row);
  return { program: toProgram(objective, bounds, shuffled, keys), expected: sink };
}

/**
 * The direction problem for a chain of spheres from floor to lid, each leaning on the last in a random direction u. The
 * ends cannot move sideways. Lateral moves are independent between spheres, so the lid falls at most at
 * Σ_spheres ‖s_below − s_above‖₁, where s is the lateral part of u over its vertical part.
 */
export function chain(count: number, dimension: number, seed: number): LpCase {
  const random = createRandom(seed);
  const [n, up] = [dimension, dimension - 1];
  const alpha = count * n;
  // Slopes are small enough that no sphere meets |z_n| ≤ 1.
  const slopes = Array.from({ length: count - 1 }, () =>
    Array.from({ length: up }, () => (random.next() - 0.5) / (2 * alpha)),
  );
  const links = slopes.map((slope, i) => {
    const entries = [...slope, 1].flatMap((u, k): Entry[] => [
      [(i + 1) * n + k, u],
      [i * n + k, -u],
    ]);
    return atLeast(0, ...entries);
  });
  const rows = [atLeast(0, [up, 1]), ...links, atLeast(0, [alpha - 1, -1], [alpha, -1])];
  const isHeld = (j: number): boolean => j % n < up && (j < n || (j >= alpha - n && j < alpha));
  const bounds = Array.from({ length: alpha + 1 }, (_, j): Range => (isHeld(j) ? [0, 0] : [-1, 1]));
  const bends = slopes.slice(1).flatMap((above, i) => above.map((slope, k) => Math.abs(slope - slopes[i][k])));
  const objective = bounds.map((_, j) => Number(j === alpha));
  return { program: toProgram(objective, bounds, rows), expected: bends.reduce((sum, bend) => sum + bend, 0) };
}
