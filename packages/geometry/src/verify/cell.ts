// The verifier's own notion of space. It reads the periods from the exact walls, and shares no geometry with the search's.

import { type ContainerPlugin, type ExactWall, Rational } from "@phipack/core";
import { scalesAsWhole } from "@phipack/core/internal";
import { axisName, refuseAxis } from "../space/refusals.js";
import { type Gap, withSign } from "./gap.js";
import type { Written } from "./written.js";

export interface ExactSpace {
  /** The plugin's exact walls, but for those across a periodic axis. */
  readonly walls: readonly ExactWall[] | undefined;
  /** For each axis, its length if it is periodic. */
  readonly periods: readonly (Rational | undefined)[];
}

const isZero = (x: Rational): boolean => x.sign() === 0;

/** The distance between the two flat walls that close an axis from 0, if those are the walls given. */
function lengthBetween(across: readonly ExactWall[], axis: number): Rational | undefined {
  const isSide = ({ linear, square = [] }: ExactWall): boolean =>
    square.every(isZero) && linear.every((slope, k) => k === axis || isZero(slope));
  const [low, high] = [1, -1].map((sign) => across.find(({ linear }) => linear[axis].sign() === sign));
  if (across.length !== 2 || !across.every(isSide) || !low || !high || !isZero(low.constant)) return undefined;
  return high.constant.over(high.linear[axis].negated());
}

/** Throws an `InputError` for an axis that cannot be periodic. */
export function exactSpace(written: Written, plugin: ContainerPlugin): ExactSpace {
  const { dimension, periodic = [] } = written.arrangement.problem;
  let walls = plugin.exactWalls?.(written.parameters(plugin), dimension, written.size());
  const periods = Array.from({ length: dimension }, (_, axis) => {
    if (!periodic[axis]) return undefined;
    const across =
      walls?.filter(({ linear, square }) => !isZero(linear[axis]) || (square && !isZero(square[axis]))) ?? [];
    const length = plugin.drawn ? undefined : lengthBetween(across, axis);
    if (!length)
      refuseAxis(
        plugin.name,
        axis,
        dimension,
        walls || scalesAsWhole(plugin) ? undefined : "its plugin gives no exact walls",
      );
    walls = walls?.filter((wall) => !across.includes(wall));
    return length;
  });
  return { walls, periods };
}

/** The fault of the first centre that is not in [0, period). `numbers` are the spheres' own in their file. */
export function outsideCell(
  written: Written,
  { periods }: ExactSpace,
  numbers?: readonly number[],
): string | undefined {
  const { centers } = written;
  const n = periods.length;
  for (const [axis, period] of periods.entries()) {
    if (!period) continue;
    const surelyInside = period.toNumber() * (1 - 1e-14);
    for (let i = 0; i < written.spheres.length; i++) {
      if (centers[i * n + axis] > 0 && centers[i * n + axis] < surelyInside) continue;
      const x = written.coordinate(i, axis);
      if (x.sign() >= 0 && x.compare(period) < 0) continue;
      const where = `${centers[i * n + axis]} on the periodic axis ${axisName(axis, n)}`;
      return `Sphere ${numbers?.[i] ?? i} is at ${where}, outside the cell, which runs from 0 up to ${period.toNumber()}.`;
    }
  }
  return undefined;
}

/** The least gap between a sphere and an image of itself. Both of its spheres are that one. */
export function worstOwnImage(written: Written, { periods }: ExactSpace): Gap | undefined {
  const lengths = periods.filter((period) => period !== undefined);
  if (lengths.length === 0) return undefined;
  const room = lengths.reduce((a, b) => (a.compare(b) <= 0 ? a : b)).minus(written.clearance("pair"));
  const largest = written.spheres.reduce((most, { radius }) => Math.max(most, radius), 0);
  let worst: Gap | undefined;
  // Radii that are one double may differ as written.
  for (const [i, { radius, group }] of written.spheres.entries()) {
    if (radius < largest || written.spheres[i - 1]?.group === group) continue;
    const spare = room.minus(written.radius(i).times(new Rational(2n)));
    const gap = withSign(spare.toNumber(), spare.sign() >= 0);
    if (!worst || gap < worst.gap) worst = { gap, spheres: [i, i] };
  }
  return worst;
}

/** The distance between two coordinates, by the shorter way around if their axis has a period. */
export function distanceAlong(a: Rational, b: Rational, period: Rational | undefined): Rational {
  const signed = a.minus(b);
  const direct = signed.sign() < 0 ? signed.negated() : signed;
  if (!period) return direct;
  const { numerator, denominator } = direct.over(period);
  const rest = numerator < denominator ? direct : direct.minus(period.times(new Rational(numerator / denominator)));
  return 2n * (numerator % denominator) <= denominator ? rest : period.minus(rest);
}
