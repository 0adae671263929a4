// Starts that make a layout out of parts of good ones. A container is known only by its walls, so its symmetries are not
// looked for: cuts and mirrors are drawn at random, and the layout that overlaps least is taken.
import type { Instance, Packing, Random } from "@phipack/core";
import { dot } from "@phipack/core/internal";
import { healProtocol } from "../measures/protocol.js";
import { linear, starting } from "../tuning.js";
import type { Start, StartSetting } from "./start.js";

const { draws, cut, mismatchCost } = starting.offspring;

interface Child extends Packing {
  /** The sum of the squares by which spheres differ in radius from those whose places they have taken. */
  readonly mismatch: number;
}

/** Unit vectors at right angles: the axes or, as suits a round container, a random frame. */
function drawFrame(n: number, random: Random): number[][] {
  const isUpright = random.next() < 0.5;
  const frame: number[][] = [];
  for (let axis = 0; axis < n; axis++) {
    let vector = Array.from({ length: n }, (_, k) => (isUpright ? Number(k === axis) : random.normal()));
    for (const other of frame) {
      const along = dot(vector, other);
      vector = vector.map((x, k) => x - along * other[k]);
    }
    const length = Math.sqrt(dot(vector, vector));
    frame.push(vector.map((x) => x / length));
  }
  return frame;
}

const levelOf = (centers: Float64Array, sphere: number, direction: readonly number[]): number =>
  direction.reduce((sum, along, k) => sum + along * centers[sphere * direction.length + k], 0);

/** Reflects these spheres in the plane at a level along a unit vector. */
function mirror(centers: Float64Array, spheres: readonly number[], normal: readonly number[], level: number): void {
  for (const sphere of spheres) {
    const beyond = levelOf(centers, sphere, normal) - level;
    for (const [k, along] of normal.entries()) centers[sphere * normal.length + k] -= 2 * beyond * along;
  }
}

function sortAlong({ count }: Instance, centers: Float64Array, direction: readonly number[]): number[] {
  const levels = Array.from({ length: count }, (_, sphere) => levelOf(centers, sphere, direction));
  return [...levels.keys()].sort((a, b) => levels[a] - levels[b]);
}

function boxOf({ container }: Instance, size: number): Record<"middle" | "widths", number[]> {
  const { low, high } = container.bounds(size);
  return { middle: low.map((least, k) => (least + high[k]) / 2), widths: low.map((least, k) => high[k] - least) };
}

/** The places on one side of a cut in one layout, and on the other side in another. The spheres take them rank for rank. */
function cross({ system: { soft }, random }: StartSetting, first: Packing, second: Packing): Child {
  const { instance, original } = soft;
  const { count, dimension: n, pairReach } = instance;
  const { middle, widths } = boxOf(instance, second.size);
  const turned = second.centers.slice();
  for (const normal of drawFrame(n, random)) {
    if (random.next() < 0.5) mirror(turned, [...original], normal, dot(middle, normal));
  }
  // A cut across the longest side leaves the shortest seam.
  const direction = widths.map((width) => width * width * random.normal());
  const kept = Math.round(count * linear(cut, random.next()));
  const placesIn = (centers: Float64Array): { sphere: number; centers: Float64Array }[] =>
    sortAlong(instance, centers, direction).map((sphere) => ({ sphere, centers }));
  const places = [...placesIn(first.centers).slice(0, kept), ...placesIn(turned).slice(kept)];
  const centers = new Float64Array(count * n);
  let mismatch = 0;
  for (const [rank, place] of places.sort((a, b) => pairReach[a.sphere] - pairReach[b.sphere]).entries()) {
    centers.set(place.centers.subarray(place.sphere * n, (place.sphere + 1) * n), original[rank] * n);
    mismatch += (pairReach[original[rank]] - pairReach[place.sphere]) ** 2;
  }
  return { centers, size: first.size, mismatch };
}

/** What lies on one side of a cut is mirrored, turned end for end, or both. */
function rejoin({ system: { soft }, random }: StartSetting, { centers: given, size }: Packing): Child {
  const { instance } = soft;
  const { count, dimension: n, pairReach } = instance;
  const { middle } = boxOf(instance, size);
  const frame = drawFrame(n, random);
  const [aside, along] = [frame[random.integer(n - 1)], frame[n - 1]];
  const [sorted, at] = [sortAlong(instance, given, along), Math.round(count * linear(cut, random.next()))];
  const part = random.next() < 0.5 ? sorted.slice(0, at) : sorted.slice(at);
  const ends = part.flatMap((i) => [-1, 1].map((side) => levelOf(given, i, along) + side * pairReach[i]));
  const [centers, way] = [given.slice(), random.integer(3)];
  if (way !== 0) mirror(centers, part, aside, dot(middle, aside));
  if (way !== 1) mirror(centers, part, along, (Math.min(...ends) + Math.max(...ends)) / 2);
  return { centers, size, mismatch: 0 };
}

function offspring(
  setting: StartSetting,
  weight: number,
  breed: (first: Packing, second: Packing) => Child,
): Start | undefined {
  const { system, pool, random, protocol, listContacts } = setting;
  const { soft } = system;
  if (!listContacts) return undefined;
  return {
    weight: weight * protocol.breeding,
    protocol: healProtocol(protocol),
    waits: true,
    *place() {
      const parents = pool.shuffled(random);
      if (parents.length < 2) return undefined;
      system.useExactEnergy();
      system.setSoftness(protocol.hopSoftness[0]);
      let [best, least] = [parents[0], Infinity];
      for (let draw = 0; draw < draws; draw++) {
        const child = breed(parents[0], parents[1 + (draw % (parents.length - 1))]);
        soft.load(child);
        soft.kernel.energy();
        const cost = soft.kernel.squaredOverlap.value + mismatchCost * child.mismatch;
        if (cost < least) [best, least] = [child, cost];
      }
      soft.load(best);
      // Two places may coincide, and would have no direction in which to separate.
      soft.jiggle(random, system.scales.length / 100);
      yield;
      return 1;
    },
  };
}

/** A part of one member of the pool, with the rest from another. */
export const recombine = (setting: StartSetting): Start | undefined =>
  offspring(setting, starting.offspring.recombine, (first, second) => cross(setting, first, second));

/** A member of the pool, cut in two and joined another way round. In a strip, that reorders the large spheres. */
export const cutAndRejoin = (setting: StartSetting): Start | undefined =>
  offspring(setting, starting.offspring.rejoin, (first) => rejoin(setting, first));
