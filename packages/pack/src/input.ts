import { limits } from "@phipack/core";
import { check, fault, is, isRecord, refuse } from "@phipack/core/internal";

export interface Circle {
  x: number;
  y: number;
  r: number;
}

/** A radius, or an object that has one. */
export type Item = number | { readonly r: number };

export type EarlierCircle = Readonly<Circle> & { readonly id?: unknown };

export interface PackOptions {
  /** The least gap between two circles, in the units of the result. Default 0. */
  readonly padding?: number;
  /** With `height`: the circles are scaled to fill this rectangle, whose corner is the origin. */
  readonly width?: number;
  readonly height?: number;
  /** Seconds on the clock. The result then differs from call to call. A first packing is always finished. */
  readonly time?: number;
  /** In place of `time`: a fixed amount of work, in seconds of a slow machine. Default 0.2, and more from 20,000 circles. */
  readonly work?: number;
  /** Default 0. */
  readonly seed?: number;
  /**
   * Earlier circles, near which these are to stay. They are matched by `id` if every item has one, and otherwise by their
   * place in the list. An item with no match is new.
   */
  readonly from?: readonly (EarlierCircle | null | undefined)[];
}

const seconds = is.between(0, 1e9, "a number of seconds, 0 or more");
const optionRules = is.object({
  padding: is.gap,
  width: is.length,
  height: is.length,
  time: seconds,
  work: seconds,
  seed: is.whole(0, Number.MAX_SAFE_INTEGER),
  from: is.anything,
});

export function checkOptions(options: PackOptions): void {
  check(optionRules, options, "options");
  const { width, height, time, work } = options;
  if ((width === undefined) !== (height === undefined)) {
    refuse(width === undefined ? "options.width" : "options.height", "both sides of the rectangle", undefined);
  }
  if (time !== undefined && work !== undefined) throw fault("conflict", "Give time or work, not both.", "options.work");
}

/** Throws an `InputError` unless the value is a list or can be read as one, as a typed array or a set can. */
export function listOf<Entry>(given: Iterable<Entry>, field: string, wanted: string): Entry[] {
  if (typeof given !== "object" || typeof given?.[Symbol.iterator] !== "function") refuse(field, wanted, given);
  return Array.from(given);
}

const isRadius = (value: unknown): value is number =>
  typeof value === "number" && value >= 0 && value <= limits.largestLength;
const wantedRadius = `a number from 0 to ${limits.largestLength}`;

export function readRadii(items: readonly Item[]): Float64Array {
  const radii = new Float64Array(items.length);
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    const radius = isRecord(item) ? item.r : item;
    if (!isRadius(radius)) refuse(isRecord(item) ? `radii[${i}].r` : `radii[${i}]`, wantedRadius, radius);
    radii[i] = radius;
  }
  return radii;
}

export function readEarlier(from: NonNullable<PackOptions["from"]>): (Circle | undefined)[] {
  return listOf(from, "options.from", "a list of circles").map((circle, i) => {
    if (circle === undefined || circle === null) return undefined;
    if (!isRecord(circle)) refuse(`options.from[${i}]`, "a circle, with x, y and r", circle);
    for (const key of ["x", "y"] as const) {
      if (!Number.isFinite(circle[key])) refuse(`options.from[${i}].${key}`, "a number", circle[key]);
    }
    if (!isRadius(circle.r)) refuse(`options.from[${i}].r`, wantedRadius, circle.r);
    return circle;
  });
}

const idOf = (item: unknown): unknown => (isRecord(item) ? item.id : undefined);

/** For each item, the earlier circle that it was, if any. */
export function matchEarlier(items: readonly Item[], earlier: readonly (Circle | undefined)[]): (Circle | undefined)[] {
  const byId = new Map(earlier.filter((circle) => idOf(circle) !== undefined).map((circle) => [idOf(circle), circle]));
  const hasIds = byId.size > 0 && new Set([undefined, ...items.map(idOf)]).size === items.length + 1;
  return items.map((item, i) => (hasIds ? byId.get(idOf(item)) : earlier[i]));
}
