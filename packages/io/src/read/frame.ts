// The container that the spheres of a particle file are put in, and how the file's own box stands to it.

import { type ContainerSpec, Rational } from "@phipack/core";
import { check, fault, is, option, phrase, plural } from "@phipack/core/internal";
import { decimalText, isDecimal } from "../decimal.js";
import type { Note, Noting } from "../messages.js";
import type { Cell } from "../particles/particle.js";
import { isAtScale, rectangleSides } from "./container-type.js";
import type { SolutionOptions } from "./options.js";
import { nameAxes, periodicAxes } from "./periodic.js";

export interface Frame {
  readonly container?: ContainerSpec;
  /** A decimal, with every digit. */
  readonly size: string;
  readonly periodic?: readonly boolean[];
}

export type Centers = readonly (readonly string[])[];

/** The lengths of the file's box, if it is upright. */
function sidesOf(cell: Cell | undefined, dimension: number): number[] | undefined {
  if (!cell || cell.isSkewed) return undefined;
  const ends = cell.low.slice(0, dimension).map((low, k) => [low, cell.high[k]].map(Rational.of));
  const sides = ends.map(([low, high]) => Number(decimalText(high.minus(low))));
  return sides.every((side) => side > 0) ? sides : undefined;
}

/** Notes that the file is periodic. Its periodic axes are used only on request, as they change the problem. */
export function notePeriodic(cell: Cell | undefined, dimension: number, verb: string, note: Note): void {
  const axes = nameAxes(cell?.periodic.slice(0, dimension) ?? []);
  const advice = phrase`use ${option("periodic", axes)} to ${verb} without`;
  if (axes) note("ignored", phrase`The file is periodic, but the container has walls; ${advice}.`, "periodic");
}

/** Whether the options give a container whose size is 1 unless the problem states another. */
export function isDrawn({ container, drawing, plugins }: SolutionOptions): boolean {
  return drawing !== undefined || isAtScale(container, plugins);
}

/** The container that the options give. */
export function givenFrame(options: Noting<SolutionOptions>, cell: Cell | undefined, dimension: number): Frame {
  const { container, drawing, size = isDrawn(options) ? 1 : undefined, periodic, note } = options;
  const sides = sidesOf(cell, dimension);
  if (!container && !drawing) {
    const own = sides && boxOf(sides);
    const andSize = size === undefined ? phrase` ${option("size", Number(own?.size ?? 10))}` : "";
    const example = phrase`${option("container", own?.container ?? { type: "cube" })}${andSize}`;
    const advice = own ? "for the box that it gives, use" : "use, for example,";
    throw fault("missing", phrase`A particle file has no container of its own; ${advice} ${example}.`, "container");
  }
  if (size === undefined)
    throw fault("missing", phrase`A particle file has no size of its own; use ${option("size")}.`, "size");
  check(is.length, isDecimal(String(size)) ? Number(size) : size, "size");
  if (periodic === undefined) notePeriodic(cell, dimension, "judge it", note);
  const axes = periodic === undefined ? undefined : periodicAxes(periodic, dimension);
  if (axes && cell?.isSkewed && cell.low.some((low, k) => low !== cell.high[k])) {
    note("ignored", "The file's box is not upright, so its images are not those of the container.");
  }
  return { container, size: String(size), periodic: axes };
}

function boxOf(sides: readonly number[]): Frame {
  const [base, size] = [sides.slice(0, -1), sides[sides.length - 1]];
  return {
    container: base.every((side) => side === size) ? { type: "cube" } : { type: "box", base },
    size: String(size),
  };
}

/** A container for spheres that are not to be judged: the file's own box, or else a cube or a ball round them. */
export function enclosingFrame(written: Centers, radii: readonly number[], cell: Cell | undefined): Frame {
  const centers = written.map((center) => center.map(Number));
  const { length: dimension } = centers[0];
  const sides = sidesOf(cell, dimension);
  const periodic = cell?.periodic.slice(0, dimension);
  if (sides && periodic?.includes(true)) return { ...boxOf(sides), periodic };
  const greatest = (of: (center: number[]) => number): number =>
    centers.reduce((most, center, i) => Math.max(most, of(center) + radii[i]), -Infinity);
  const roundUp = (size: number): string => String(Number((size * (1 + 1e-11)).toPrecision(12)));
  if (greatest((center) => -Math.min(...center)) > 0) {
    return { container: { type: "ball" }, size: roundUp(greatest((center) => Math.hypot(...center))) };
  }
  const reaches = centers[0].map((_, k) => greatest((center) => center[k]));
  if (sides?.every((side, k) => Number(cell?.low[k]) === 0 && reaches[k] <= side)) return boxOf(sides);
  return { container: { type: "cube" }, size: roundUp(Math.max(...reaches)) };
}

/** The container's length along each axis on which it runs from 0 between flat faces. */
function lengthsOf({ container, size }: Frame, dimension: number): (string | undefined)[] {
  const sides = rectangleSides(container)?.map(String);
  if (sides?.length === dimension && sides.every(isDecimal))
    return sides.map((side) => decimalText(Rational.of(side).times(Rational.of(size))));
  const base = container?.type === "box" ? [container.base].flat() : [];
  return Array.from({ length: dimension }, (_, k) => {
    if (!/^(box|cube|cylinder)$/.test(container?.type ?? "")) return undefined;
    if (container?.type === "cube" || k === dimension - 1) return size;
    return Number(base[k]) > 0 && isDecimal(String(base[k])) ? String(base[k]) : undefined;
  });
}

/** Moves the file's box onto a container of the same lengths. */
function moved(
  centers: Centers,
  lengths: readonly (string | undefined)[],
  cell: Cell | undefined,
  note: Note,
): Centers {
  const sides = sidesOf(cell, lengths.length);
  if (!cell || !sides || lengths.includes(undefined)) return centers;
  const low = cell.low.slice(0, lengths.length);
  if (low.every((end) => Number(end) === 0)) return centers;
  const corner = `The file's box starts at (${low.map(Number).join(", ")})`;
  if (sides.some((side, k) => Math.abs(side / Number(lengths[k]) - 1) > 1e-6)) {
    note("ignored", `${corner} and is not the container, which starts at the origin, so nothing was moved.`);
    return centers;
  }
  note("adjusted", `${corner}, so the spheres were moved with it to the origin.`);
  const shift = low.map(Rational.of);
  return centers.map((center) => center.map((x, k) => decimalText(Rational.of(x).minus(shift[k]))));
}

function wrap(x: string, length: string): string {
  if (Number(x) > 0 && Number(x) < Number(length)) return x;
  const [place, period] = [x, length].map(Rational.of);
  const { numerator, denominator } = place.over(period);
  const turns = numerator / denominator - BigInt(numerator % denominator < 0n);
  return turns === 0n ? x : decimalText(place.minus(period.times(new Rational(turns))));
}

/** The centres in the container's own coordinates. They are moved in exact arithmetic, so no gap changes. */
export function intoFrame(written: Centers, frame: Frame, cell: Cell | undefined, note: Note): Centers {
  const lengths = lengthsOf(frame, written[0].length);
  const centers = moved(written, lengths, cell, note);
  const periods = lengths.map((length, k) => (frame.periodic?.[k] ? length : undefined));
  if (!periods.some(Boolean)) return centers;
  const sides = sidesOf(cell, periods.length);
  if (sides?.some((side, k) => Math.abs(side / Number(periods[k]) - 1) > 1e-6)) {
    note("ignored", `The file's box measures ${sides.join(" by ")}, so its images are not those of the container.`);
  }
  const wrapped = centers.map((center) => center.map((x, k) => (periods[k] ? wrap(x, periods[k]) : x)));
  const count = wrapped.filter((center, i) => center.some((x, k) => x !== centers[i][k])).length;
  if (count > 0) note("adjusted", `Brought ${plural(count, "centre")} into the cell, by whole periods.`);
  return wrapped;
}
