import type { Disc } from "../page/page.js";

/**
 * Drops discs that nearer ones hide completely, which is most of a large packing in 3D. A disc goes only when every
 * pixel that it touches lies wholly within a nearer one, so the picture is the same at any zoom.
 */
export function withoutHidden(discs: readonly Disc[], width: number, height: number): Disc[] {
  const rows = Array.from({ length: Math.ceil(height) }, () => new Uint8Array(Math.ceil(width)));
  const shows = ({ x, y, r, hole }: Disc): boolean => {
    let isSeen = false;
    for (let top = Math.max(0, Math.floor(y - r)); top < Math.min(rows.length, y + r); top++) {
      const away = Math.abs(top + 0.5 - y);
      const touched = Math.sqrt(Math.max(0, r * r - Math.max(0, away - 0.5) ** 2));
      const covered = Math.sqrt(Math.max(0, r * r - (away + 0.5) ** 2));
      isSeen ||= rows[top]
        .subarray(Math.max(0, Math.floor(x - touched)), Math.max(0, Math.ceil(x + touched)))
        .includes(0);
      if (isSeen && !hole) rows[top].fill(1, Math.max(0, Math.ceil(x - covered)), Math.max(0, Math.floor(x + covered)));
    }
    return isSeen;
  };
  return discs.toReversed().filter(shows).reverse();
}
