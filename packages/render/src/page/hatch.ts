import type { Disc } from "./page.js";

const pitch = 6;
/** Lines end this many pixels from the origin. That is beyond any page, though a pinned circle may be larger still. */
const farthest = 6000;

/** Path data for slanting lines across a disc. They are drawn one by one, as a pattern is slow to rasterise. */
export function hatchOf({ x, y, r }: Disc): string {
  const [middle, along] = [(x + y) * Math.SQRT1_2, (x - y) * Math.SQRT1_2];
  const spot = (u: number, v: number): string => [u + v, u - v].map((sum) => (sum * Math.SQRT1_2).toFixed(1)).join(" ");
  let path = "";
  for (let u = pitch * Math.ceil(Math.max(0, middle - r) / pitch); u < Math.min(farthest, middle + r); u += pitch) {
    const half = Math.sqrt(Math.max(0, r * r - (u - middle) ** 2));
    const [from, to] = [Math.max(-farthest, along - half), Math.min(farthest, along + half)];
    if (from < to) path += `M${spot(u, from)} ${spot(u, to)}`;
  }
  return path;
}
