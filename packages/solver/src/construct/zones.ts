// Classes that keep apart are laid in zones, one above another, as they are by hand. A search that begins with them
// mixed has to sort them first, and with very many spheres a strategy cannot be told their clearances at all.
import type { Instance, Packing } from "@phipack/core";
import { ClassGaps, groupBy, listItems, type Model, type Tag } from "@phipack/core/internal";
import { flatWall } from "@phipack/geometry";
import { withoutMargins } from "@phipack/geometry/internal";
import { layRows } from "./rows.js";
import { shelve } from "./shelves.js";

/** The share of the restarts that begin with the classes in zones. */
export const fromZones = 0.6;
/** The least size is sought to within this many halvings, or to fewer if they would lay more than so many spheres. */
const halvings = { most: 24, least: 8, spheres: 300_000 };

/** The spheres of each class, largest first. Those that no entry names are one class. */
function sortByClass({ itemTypes, clearance }: Model, items: Int32Array): Map<Tag | undefined, number[]> {
  const gaps = new ClassGaps(clearance);
  const bySize = [...items.keys()].sort((a, b) => itemTypes[items[b]].radius - itemTypes[items[a]].radius || a - b);
  return groupBy(bySize, (i) => gaps.distinct(itemTypes[items[i]].class));
}

/** The instance for one zone, whose spheres lie wholly above a height and keep one gap between them. */
function zoneOf(instance: Instance, members: readonly number[], floor: number, gap: number): Instance {
  const { container, dimension: n, radii, lidReach, wallReach } = instance;
  const [first] = members;
  const fromWall = members.reduce((least, i) => Math.min(least, wallReach[i] - radii[i]), Infinity);
  const normal = Array.from({ length: n }, (_, k) => Number(k === n - 1));
  // Every sphere has the same clearance from the lid, so this wall asks for that and takes it off again.
  const wall = flatWall({ name: "zone", normal, offset: lidReach[first] - radii[first] - floor, clearance: "lid" });
  const bounds: Instance["container"]["bounds"] = (size) => {
    const { low, high } = container.bounds(size);
    return { low: low.with(n - 1, Math.min(Math.max(low[n - 1], floor - fromWall), high[n - 1])), high };
  };
  const walls = floor > -Infinity ? [...container.walls, wall] : container.walls;
  const { channels, boundary } = container;
  const own = {
    dimension: n,
    walls,
    channels,
    boundary,
    scalesAsWhole: container.scalesAsWhole,
    bounds,
    volume: (size: number) => container.volume(size),
    sample: container.sample?.bind(container),
  };
  return { ...instance, container: own, pairReach: radii.map((radius) => radius + gap / 2) };
}

/** Returns a function that lays all the spheres in zones, or nothing if the model has no use for zones. */
export function createZoner(model: Model, roomy: Instance): ((size?: number) => Packing[]) | undefined {
  const { dimension: n, count, unit, radii, tolerance } = roomy;
  const { classes, pairs } = model.clearance;
  if (classes.length === 0 || pairs.length > 0 || roomy.cell || roomy.structure) return undefined;
  const zones = sortByClass(model, listItems(model));
  const gaps = new ClassGaps(model.clearance);

  function lay(size: number, tight: boolean): Packing | undefined {
    const instance = tight ? withoutMargins(roomy) : roomy;
    const gapOf = (a: Tag | undefined, b: Tag | undefined): number =>
      gaps.between(a, b) / unit + (tight ? 0 : 4 * tolerance);
    const centers = new Float64Array(count * n);
    const tops: [Tag | undefined, number][] = [];
    for (const [own, members] of zones) {
      const floor = Math.max(...tops.map(([other, top]) => top + gapOf(own, other)));
      const [zone, order] = [zoneOf(instance, members, floor, gapOf(own, own)), Int32Array.from(members)];
      const topOf = (laid: Float64Array): number =>
        members.reduce((top, i, at) => Math.max(top, laid[(at + 1) * n - 1] + radii[i]), -Infinity);
      const ways = [shelve(zone, size, order), ...(n <= 3 ? [layRows(zone, size, order)] : [])];
      const [laid] = ways.filter(({ length }) => length === n * order.length).sort((a, b) => topOf(a) - topOf(b));
      if (!laid) return undefined;
      for (const [at, i] of members.entries()) centers.set(laid.subarray(at * n, (at + 1) * n), i * n);
      tops.push([own, topOf(laid)]);
    }
    return { centers, size, tight };
  }

  function layLeast(tight: boolean): Packing | undefined {
    let [low, best] = [roomy.lowerBound, lay(roomy.lowerBound, tight)];
    for (let tries = 0; !best && tries < 40; tries++)
      [low, best] = [tries ? 1.5 * low : low, lay(tries ? 2.25 * low : 1.5 * low, tight)];
    const steps = Math.max(halvings.least, Math.min(halvings.spheres / count, halvings.most));
    for (let step = 0; best && step < steps; step++) {
      const middle: number = (low + best.size) / 2;
      const smaller = lay(middle, tight);
      if (smaller) best = smaller;
      else low = middle;
    }
    return best;
  }

  // The one without margins may hold more in a row, and may fail verification.
  return (size) =>
    [true, false]
      .flatMap((tight) => (size === undefined ? layLeast(tight) : lay(size, tight)) ?? [])
      .sort((a, b) => a.size - b.size);
}
