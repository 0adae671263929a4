import type { Boundary } from "@phipack/core";
import { groupBy } from "@phipack/core/internal";

/** The edges of a 2D boundary joined into closed polygons, each of which runs the way that most of its edges do. */
export function boundaryLoops({ vertices, facets }: Boundary, size: number): (readonly [number, number])[][] {
  // An end is a place in `facets`, so `end ^ 1` is the other end of the same edge.
  const ends = Array.from(facets, (_, end) => end);
  const endsAt = groupBy(ends.reverse(), (end) => facets[end]);
  const isUsed = new Uint8Array(facets.length / 2);
  const loops: (readonly [number, number])[][] = [];
  for (let start = 0; start < facets.length; start += 2) {
    const loop: (readonly [number, number])[] = [];
    let forward = 0;
    for (let end: number | undefined = start; end !== undefined && !isUsed[end >> 1]; ) {
      isUsed[end >> 1] = 1;
      forward += end % 2 === 0 ? 1 : -1;
      loop.push([vertices[2 * facets[end]] * size, vertices[2 * facets[end] + 1] * size]);
      const reached: number = facets[end ^ 1];
      end = reached === facets[start] ? undefined : endsAt.get(reached)?.findLast((next) => !isUsed[next >> 1]);
    }
    if (loop.length > 2) loops.push(forward < 0 ? loop.reverse() : loop);
  }
  return loops;
}
