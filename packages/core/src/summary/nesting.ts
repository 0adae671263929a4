import type { PlacedSphere } from "../problem/solution.js";

/**
 * For each of the `members` of one bin that lies in a ring's hole, writes the number of the innermost such ring to
 * `hosts`. A pinned ring may hold others, and is itself never held.
 */
export function findHosts(
  spheres: readonly PlacedSphere[],
  holeOf: (sphere: number) => number,
  members: readonly number[],
  pins: readonly number[],
  hosts: Int32Array,
): void {
  const rings = [...members, ...pins].filter((i) => holeOf(i) > 0).sort((a, b) => holeOf(b) - holeOf(a));
  if (rings.length === 0) return;
  const fromLeft = members.toSorted((a, b) => spheres[a].center[0] - spheres[b].center[0]);
  const xAt = (at: number): number => spheres[fromLeft[at]].center[0];
  for (const ring of rings) {
    const [[x, y], hole] = [spheres[ring].center, holeOf(ring)];
    let [first, end] = [0, fromLeft.length];
    while (first < end) {
      const middle = (first + end) >> 1;
      if (xAt(middle) < x - hole) first = middle + 1;
      else end = middle;
    }
    for (let at = first; at < fromLeft.length && xAt(at) < x + hole; at++) {
      const { center, radius } = spheres[fromLeft[at]];
      if (radius <= hole && (center[0] - x) ** 2 + (center[1] - y) ** 2 < hole * hole) hosts[fromLeft[at]] = ring;
    }
  }
}
