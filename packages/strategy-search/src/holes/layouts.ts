import type { Filling } from "@phipack/core";

export const emptyLayout: Filling = { kinds: new Int32Array(0), centers: new Float64Array(0) };

/** The spheres at these places of a layout. */
export function subLayout({ kinds, centers }: Filling, places: readonly number[]): Filling {
  const n = centers.length / kinds.length;
  const kept = new Float64Array(places.length && places.length * n);
  for (const [at, i] of places.entries()) for (let k = 0; k < n; k++) kept[at * n + k] = centers[i * n + k];
  return { kinds: Int32Array.from(places, (i) => kinds[i]), centers: kept };
}

export function joinLayouts(first: Filling, second: Filling): Filling {
  const kinds = new Int32Array(first.kinds.length + second.kinds.length);
  const centers = new Float64Array(first.centers.length + second.centers.length);
  kinds.set(first.kinds);
  kinds.set(second.kinds, first.kinds.length);
  centers.set(first.centers);
  centers.set(second.centers, first.centers.length);
  return { kinds, centers, tight: first.tight || second.tight };
}

/** The centres in the order of the kinds. */
export function centersByType(layout: Filling): Float64Array {
  const { kinds } = layout;
  return subLayout(
    layout,
    [...kinds.keys()].sort((a, b) => kinds[a] - kinds[b] || a - b),
  ).centers;
}
