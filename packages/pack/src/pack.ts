import { findPacking } from "./find.js";
import { Frame } from "./frame.js";
import { type Circle, checkOptions, type Item, listOf, matchEarlier, type PackOptions, readRadii } from "./input.js";

/** The default work: so many seconds, or so many for each circle if that is more. */
const usualWork = { least: 0.1, each: 1e-5 };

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
  const earlier = options.from === undefined ? [] : matchEarlier(items, options.from);
  const budget = time === undefined ? work : (): number => time - (performance.now() - began) / 1000;

  const frame = new Frame(given, options);
  const needsRoom = items.length > 0 && (Boolean(options.padding) || given.some((radius) => radius > 0));
  const packing = needsRoom ? findPacking(frame, { earlier, seed, budget }) : undefined;
  const factors = packing ? frame.factorsFor(packing) : { centers: 1, radii: 1 };
  let radius = 0;
  const circles = items.map((item, i) => {
    const x = packing ? packing.centers[2 * i] * factors.centers + 0 : width / 2;
    const y = packing ? packing.centers[2 * i + 1] * factors.centers + 0 : height / 2;
    const r = given[i] * factors.radii;
    radius = Math.max(radius, Math.hypot(x - width / 2, y - height / 2) + r);
    return typeof item === "number" ? { x, y, r } : { ...(item as object), x, y, r };
  });
  return { circles: circles as Packed<Given>["circles"], radius, scale: factors.radii };
}
