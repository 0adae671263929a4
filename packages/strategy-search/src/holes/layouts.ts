import type { Filling } from "@phipack/core";
import { concat, gather } from "@phipack/geometry/internal";

export const emptyLayout: Filling = { kinds: new Int32Array(0), centers: new Float64Array(0) };

/** The spheres at these places of a layout. */
export function subLayout({ kinds, centers }: Filling, places: readonly number[]): Filling {
  const n = kinds.length && centers.length / kinds.length;
  return { kinds: Int32Array.from(places, (i) => kinds[i]), centers: gather(centers, n, places) };
}

export function joinLayouts(first: Filling, second: Filling): Filling {
  const kinds = Int32Array.from([...first.kinds, ...second.kinds]);
  return { kinds, centers: concat(first.centers, second.centers), tight: first.tight || second.tight };
}

/** The centres in the order of their item types. */
export function centersByType(layout: Filling): Float64Array {
  const order = [...layout.kinds.keys()].sort((a, b) => layout.kinds[a] - layout.kinds[b] || a - b);
  return subLayout(layout, order).centers;
}
