// Tries by samples whether a container's walls give distances. Without exact walls, nothing else stands between a
// function that only has the right sign and a packing that is called feasible.
import { type AnyProblem, type ContainerPlugin, createRandom, type Notice, radiusOf, type Wall } from "@phipack/core";
import { fault, formatNumber, notice } from "@phipack/core/internal";
import { createContainer } from "../instance/shape.js";
import { samplePoints } from "../shape/sampler.js";
import { createWallBatch } from "../walls/batch.js";

type Point = readonly number[];
type Field = (point: Point) => number;

const samples = 16;
/** The share by which a distance may be off. */
const tolerance = 1e-6;

/** A point for which a wall gives one distance, although it lies at another along the way down the wall's function. */
interface Flaw {
  readonly point: Point;
  readonly given: number;
  readonly found: number;
}

const moved = (point: Point, direction: Point, length: number): Point => point.map((x, k) => x + length * direction[k]);

/** The direction in which the function falls fastest, by differences. The plugin's gradient may be wrong too. */
function downhill(phi: Field, point: Point, step: number): Point {
  const slopes = point.map((x, k) => phi(point.with(k, x - step)) - phi(point.with(k, x + step)));
  const length = Math.hypot(...slopes);
  return slopes.map((slope) => slope / length);
}

/** How far along a direction the function turns negative, if it does within `most`. */
function findCrossing(phi: Field, point: Point, direction: Point, guess: number, most: number): number | undefined {
  let [low, high] = [0, Math.min(guess, most) / 64];
  for (; !(phi(moved(point, direction, high)) < 0); [low, high] = [high, 1.5 * high]) if (high > most) return undefined;
  for (let step = 0; step < 50; step++) {
    const middle = (low + high) / 2;
    if (phi(moved(point, direction, middle)) < 0) high = middle;
    else low = middle;
  }
  return high;
}

/** The flaws on the way from a point to the wall: at the point, and where a sphere of this reach would cross the wall. */
function findFlaws(phi: Field, point: Point, reach: number, extent: number): Flaw[] {
  const given = phi(point);
  const noise = 1e-12 * extent;
  if (!(given > noise / tolerance)) return [];
  const direction = downhill(phi, point, 1e-4 * Math.min(given, extent));
  const isAtFoot = Math.abs(phi(moved(point, direction, given))) <= tolerance * given;
  const found = isAtFoot ? given : findCrossing(phi, point, direction, given, 4 * extent);
  if (found === undefined) return [{ point, given, found: Infinity }];
  const nearby = [0.99, 0.5].map((share) => Math.min(found, share * reach));
  return [found, ...nearby].flatMap((distance) => {
    const at = moved(point, direction, found - distance);
    const flaw = { point: at, given: phi(at), found: distance };
    return Math.abs(flaw.given - distance) > tolerance * (distance + 2 * given * Number(isAtFoot)) + noise ? flaw : [];
  });
}

function describe({ name }: ContainerPlugin, wall: Wall, { point, given, found }: Flaw): string {
  const short = (x: number): string => formatNumber(x, "nearest", 4);
  const truth = found < Infinity ? `it is ${short(found)} away` : "it is not found";
  const where = `at (${point.map(short).join(", ")}) it gives ${short(given)}, and ${truth}`;
  return `The function of the ${name} container's wall "${wall.name}" is not a distance: ${where}.`;
}

/**
 * Throws an `InputError` if a wall that is not exact would pass a sphere of the problem that crosses it. Returns a
 * warning for a wall that is no distance in some other way.
 */
export function checkDistances(problem: AnyProblem, plugin: ContainerPlugin, size: number): Notice | undefined {
  if (plugin.drawn || plugin.byFormula) return undefined;
  const n = problem.dimension;
  const container = createContainer(problem, plugin);
  const { low, high } = container.bounds(size);
  const extent = Math.hypot(...low.map((least, k) => Math.max(Math.abs(least), Math.abs(high[k]))));
  const batch = { ...createWallBatch(n, 1), size };
  const fieldOf =
    (wall: Wall): Field =>
    (point) => {
      batch.centers.set(point);
      wall.evaluate(batch);
      return batch.phi[0];
    };
  const { wall: wallGap = 0, lid: lidGap = 0 } = problem.clearance ?? {};
  const flat = samplePoints(container, size, samples, createRandom(0));
  const points = Array.from({ length: samples }, (_, at) => [...flat.subarray(at * n, at * n + n)]);
  let warning: Notice | undefined;
  for (const wall of container.walls.filter(({ isSecondary }) => !isSecondary)) {
    const reach = problem.spheres.reduce((most, row) => {
      const gap = wall.clearance === "lid" ? lidGap : (row.wallClearance ?? wallGap);
      return row.center ? most : Math.max(most, radiusOf(row) + gap);
    }, 0);
    const tried = points.slice(0, wall.flat ? 2 : samples);
    const flaws = tried
      .map((point) => findFlaws(fieldOf(wall), point, reach, extent))
      .filter(({ length }) => length > 0);
    const isUnsafe = ({ point, given, found }: Flaw): boolean =>
      given > found && found < reach && container.walls.every((other) => fieldOf(other)(point) >= 0);
    const unsafe = plugin.exactWalls ? undefined : flaws.flat().find(isUnsafe);
    if (unsafe) {
      const message = `${describe(plugin, wall, unsafe)} A sphere could cross it unseen; make it the true distance.`;
      throw fault("bad-plugin", message, "container.type");
    }
    // One point may lie on a ridge, where differences do not point to the wall.
    if (flaws.length < 2) continue;
    const message = `${describe(plugin, wall, flaws[0][0])} The packing may be poorer for it.`;
    warning ??= notice("bad-plugin", message, "container.type");
  }
  return warning;
}
