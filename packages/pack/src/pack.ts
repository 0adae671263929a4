import { findPacking } from "./find.js";
import { Frame } from "./frame.js";
import {
  type Circle,
  checkOptions,
  type Item,
  listOf,
  matchEarlier,
  type PackOptions,
  readEarlier,
  readRadii,
} from "./input.js";

/** The default work: so many seconds, or so many for each circle if that is more. */
const usualWork = { least: 0.2, each: 1e-5 };

export interface Packed<Given extends Item = number> {
  /** A new circle for each item, in order, with the item's other keys. */
  circles: (Given extends number ? Circle : Omit<Given, keyof Circle> & Circle)[];
  /** Of the least circle that holds them all about the origin, or about the middle of the rectangle. */
  radius: number;
  /** The factor on every radius. It is 1 unless they fill a rectangle. */
  scale: number;
}

/**
 * Packs circles tightly in a circle about the origin, or scales them to fill a rectangle. The same call gives the same
 * circles, unless it has a `time`. Throws an `InputError` for a bad radius or option.
 */
export function pack<Given extends Item>(radii: Iterable<Given>, options: PackOptions = {}): Packed<Given> {
  const began = performance.now();
  const items = listOf(radii, "radii", "a list of radii");
  const given = readRadii(items);
  checkOptions(options);
  const {
    time,
    work = Math.max(usualWork.least, usualWork.each * items.length),
    seed = 0,
    width = 0,
    height = 0,
  } = options;
  const from = options.from === undefined ? [] : readEarlier(options.from);
  const earlier = from.length > 0 ? matchEarlier(items, from) : [];
  const isSameSet = from.length === items.length && !earlier.includes(undefined);
  const budget = time === undefined ? work : (): number => time - (performance.now() - began) / 1000;

  const frame = new Frame(given, options);
  const needsRoom = given.some((radius) => radius > 0) || (items.length > 1 && Boolean(options.padding));
  const { centers, scale } = frame.toResult(
    needsRoom ? findPacking(frame, { earlier, isSameSet, seed, budget }) : undefined,
  );
  let radius = 0;
  const circles = items.map((item, i) => {
    const [x, y, r] = [centers[2 * i], centers[2 * i + 1], given[i] * scale];
    radius = Math.max(radius, Math.hypot(x - width / 2, y - height / 2) + r);
    return typeof item === "number" ? { x, y, r } : { ...(item as object), x, y, r };
  });
  return { circles: circles as Packed<Given>["circles"], radius, scale };
}
