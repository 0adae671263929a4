// The safety margins in an instance's reaches, which make a packing that holds to within the tolerance exactly feasible.
import type { Container, Filling, Instance } from "@phipack/core";
import { mapOwnReach } from "../walls/batch.js";

/**
 * The margins, in tolerances. A sphere that fits a channel exactly gets a little play in it instead, and room around it
 * for `certify` to take that play away.
 */
const margins = {
  wallReach: { usual: 2, inChannel: -2 },
  lidReach: { usual: 2, inChannel: 40 },
  pairReach: { usual: 1, inChannel: 40 },
} as const;

/** In tolerances: the play of a sphere that reaches from floor to lid, and the room that others leave for its removal. */
const playUnderLid = 4;
const roomForPlay = 10;

/** About a hundred times the rounding error in a coordinate of this magnitude. */
export const marginFor = (extent: number): number => 2e-14 * extent;

/** The largest magnitude of a coordinate in the container. */
export function extentOf(container: Container, size: number): number {
  const { low, high } = container.bounds(size);
  return Math.max(...low.map(Math.abs), ...high.map(Math.abs));
}

function isInChannel({ pinned, dimension: n }: Instance, i: number): boolean {
  return pinned?.subarray(i * n, (i + 1) * n).some(Number.isFinite) === true;
}

function shiftReaches(instance: Instance, tolerance: number): Instance {
  const shift = (name: keyof typeof margins, reaches: Float64Array = instance[name]): Float64Array =>
    reaches.map((reach, i) => reach + tolerance * margins[name][isInChannel(instance, i) ? "inChannel" : "usual"]);
  const own = mapOwnReach(instance, (reaches) => shift("lidReach", reaches));
  return {
    ...instance,
    wallReach: shift("wallReach"),
    lidReach: shift("lidReach"),
    pairReach: shift("pairReach"),
    ...own,
  };
}

export const withMargins = (instance: Instance): Instance => shiftReaches(instance, instance.tolerance);

/** The instance with its true reaches. A packing of it is `tight`. */
export const withoutMargins = (instance: Instance): Instance => shiftReaches(instance, -instance.tolerance);

/** The instance with the margins that go with another tolerance. */
export function withTolerance(instance: Instance, tolerance: number): Instance {
  return { ...shiftReaches(instance, tolerance - instance.tolerance), tolerance };
}

export interface Play {
  readonly instance: Instance;
  /** Puts the spheres that were given play back on the floor. */
  remove(filling: Filling): Filling;
}

/**
 * A sphere that is exactly as tall as its container, as in a tray of balls, has no room for the usual margins. This gives
 * it a little play under the lid while a strategy works. Returns nothing if there is no such sphere.
 */
export function addPlayUnderLid(instance: Instance, size: number): Play | undefined {
  const { container, dimension: n, wallReach, lidReach, pairReach, tolerance } = instance;
  if (!container.walls.some(({ clearance }) => clearance === "lid")) return undefined;
  const { low, high } = container.bounds(size);
  const height = high[n - 1] - low[n - 1];
  const spans = Array.from(wallReach, (reach, i) => reach + lidReach[i] > height && !isInChannel(instance, i));
  if (!spans.includes(true)) return undefined;
  return {
    instance: {
      ...instance,
      lidReach: lidReach.map((reach, i) => (spans[i] ? height - wallReach[i] - playUnderLid * tolerance : reach)),
      pairReach: pairReach.map((reach, i) => (spans[i] ? reach : reach + roomForPlay * tolerance)),
    },
    remove(filling) {
      const centers = filling.centers.slice();
      for (const [i, type] of filling.kinds.entries()) {
        if (spans[type]) centers[(i + 1) * n - 1] = low[n - 1] + wallReach[type] - margins.wallReach.usual * tolerance;
      }
      return { kinds: filling.kinds, centers, tight: true };
    },
  };
}
