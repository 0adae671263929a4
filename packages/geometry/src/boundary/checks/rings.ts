import { FacetTree } from "../index/facet-tree.js";
import { dotAt, frameSize, lengthAt, uAt, wAt } from "../index/frames.js";
import { hair, Rays } from "../index/rays.js";

type Ring = readonly (readonly number[])[];

/** How closed polygons lie to each other. They may touch. */
export type RingLayout =
  | {
      /** A point where one crosses itself or another, and the numbers of those that are known to cross there. */
      readonly crossing: readonly number[];
      readonly rings: readonly number[];
    }
  | {
      /** For each ring, how many others lie around it, or -1 if it encloses nothing. */
      readonly depths: readonly number[];
    };

/** Where the second edge passes from one side of the first's line to the other, as a share of its length. */
function passage(frames: Float64Array, first: number, second: number): number {
  const [a, b] = [first * frameSize, second * frameSize];
  const start = dotAt(frames, a + wAt, frames[b] - frames[a], frames[b + 1] - frames[a + 1], 0);
  const end = start + frames[b + lengthAt] * dotAt(frames, a + wAt, frames[b + uAt], frames[b + uAt + 1], 0);
  return start * end < 0 && Math.min(Math.abs(start), Math.abs(end)) > hair / 2 ? start / (start - end) : -1;
}

function findCrossedEdges(tree: FacetTree): { edge: number; other: number; share: number } | undefined {
  const { frames, count } = tree;
  let found: ReturnType<typeof findCrossedEdges>;
  for (let edge = 0, at = 0; edge < count && !found; edge++, at += frameSize) {
    tree.along(frames.subarray(at, at + 3), frames.subarray(at + uAt, at + uAt + 3), frames[at + lengthAt], (other) => {
      const share = passage(frames, other, edge);
      if (share >= 0 && passage(frames, edge, other) >= 0) found = { edge, other, share };
    });
  }
  return found;
}

/** The rings that lie around the point that a ray was last cast from. */
function ringsAround(rays: Rays, ringOf: readonly number[]): Set<number> {
  const around = new Set<number>();
  for (const edge of rays.crossed.slice(0, rays.crossings)) if (!around.delete(ringOf[edge])) around.add(ringOf[edge]);
  return around;
}

/** Finds where closed polygons cross, or else how they nest. */
export function layOutRings(rings: readonly Ring[]): RingLayout {
  const points = rings.flat();
  const ringOf = rings.flatMap((ring, number) => ring.map(() => number));
  const facets: number[] = [];
  for (const ring of rings) {
    const first = facets.length / 2;
    for (let at = 0; at < ring.length; at++) facets.push(first + at, first + ((at + 1) % ring.length));
  }
  const tree = new FacetTree({ vertices: points.flat(), facets }, 2);
  const crossed = findCrossedEdges(tree);
  if (crossed) {
    const { edge, other, share } = crossed;
    const crossing = points[edge].map((x, k) => x + share * (points[facets[2 * edge + 1]][k] - x));
    return { crossing, rings: [...new Set([ringOf[edge], ringOf[other]])] };
  }

  const rays = new Rays(tree);
  const depths = rings.map(() => -1);
  const sides = rings.map(() => 0);
  for (const [edge, ring] of ringOf.entries()) {
    if (tree.frames[edge * frameSize + lengthAt] < 100 * hair) continue;
    // A ring that crosses at a vertex has the region on its other side from there on.
    const side = rays.inwardSide(edge);
    if (side * sides[ring] < 0) return { crossing: points[edge], rings: [ring] };
    const isFirstClear = sides[ring] === 0 && side !== 0;
    sides[ring] ||= side;
    for (const probed of depths[ring] < 0 || isFirstClear ? [1, -1] : []) {
      rays.isInsideBeside(edge, probed);
      const around = ringsAround(rays, ringOf);
      if (around.has(ring)) depths[ring] = around.size - 1;
    }
  }
  return { depths };
}
