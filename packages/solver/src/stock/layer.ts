// A sphere that is exactly as tall as its container, as in a tray of balls, has no room for the usual margins. It is
// given a little play under the lid while a strategy works, and is then put back on the floor.
import type { Filling, Instance } from "@phipack/core";

/** In tolerances: the play, and the room that the other spheres leave for taking it away. */
const play = 4;
const berth = 10;

export interface Layer {
  /** The kinds as a strategy is to see them. */
  readonly kinds: Instance;
  /** A filling of those kinds with the play taken away. */
  seat(filling: Filling): Filling;
}

/** Returns nothing if no kind reaches from the floor to the lid at this size. */
export function findLayer(kinds: Instance, size: number): Layer | undefined {
  const { container, dimension: n, wallReach, lidReach, pairReach, pinned, tolerance } = kinds;
  if (!container.walls.some(({ clearance }) => clearance === "lid")) return undefined;
  const { low, high } = container.bounds(size);
  const height = high[n - 1] - low[n - 1];
  // One that fills a channel as well has other margins, and stands in a plain row.
  const spans = Array.from(
    wallReach,
    (reach, i) => reach + lidReach[i] > height && !pinned?.subarray(i * n, (i + 1) * n).some(Number.isFinite),
  );
  if (!spans.includes(true)) return undefined;
  return {
    kinds: {
      ...kinds,
      lidReach: lidReach.map((reach, i) => (spans[i] ? height - wallReach[i] - play * tolerance : reach)),
      pairReach: pairReach.map((reach, i) => (spans[i] ? reach : reach + berth * tolerance)),
    },
    seat(filling) {
      const centers = filling.centers.slice();
      for (const [i, kind] of filling.kinds.entries()) {
        if (spans[kind]) centers[(i + 1) * n - 1] = low[n - 1] + wallReach[kind] - 2 * tolerance;
      }
      return { kinds: filling.kinds, centers, tight: true };
    },
  };
}
