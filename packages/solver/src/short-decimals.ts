// A search leaves margins. Where spheres fit exactly, the same layout without them is in short decimals.
import type { Layout } from "@phipack/core/internal";

/** The margins come to less than this share of a length. */
const mostMargin = 5e-9;

/** The decimal of up to seven digits that only margins part from the value, or else the value. */
export function shortened(value: number, within: number = mostMargin * Math.abs(value)): number {
  const short = Number(value.toPrecision(7));
  return Math.abs(short - value) <= within ? short : value;
}

/** The layout with short coordinates, where margins of this share of its extent have moved them off those. */
export function withShortCenters(layout: Layout, share: number): Layout {
  const within = (4 * share + 1e-14) * layout.centers.reduce((most, x) => Math.max(most, Math.abs(x)), layout.size);
  return { ...layout, centers: layout.centers.map((x) => (Math.abs(x) <= within ? 0 : shortened(x, within))) };
}
