import { type Instance, pow } from "@phipack/core";
import { ballVolume, sizeForVolume } from "@phipack/geometry";

/** The natural units of a problem, which let one set of constants serve for all. */
export interface Scales {
  /** The radius that matters most to the packing. Overlaps, skins and moves are multiples of it. */
  readonly length: number;
  /** A size at which the spheres are about jammed. */
  readonly jammedSize: number;
  /** The pressure that makes a typical overlap one `length` deep. */
  readonly pressure: number;
  /** The unit of temperature at that pressure. */
  readonly heat: number;
}

/** Close to the density of a random packing: 0.83, 0.62, 0.45, 0.31 … */
export function randomDensity(n: number): number {
  return 0.83 * pow(0.75, n - 2) * pow(0.955, ((n - 2) * (n - 3)) / 2);
}

/** A size with room for the spheres in single file. */
export function singleFileSize({ lowerBound, pairReach }: Instance): number {
  return lowerBound + 2 * pairReach.reduce((sum, reach) => sum + reach);
}

export function measureScales(instance: Instance): Scales {
  const { pairReach, dimension: n, count, container, lowerBound } = instance;
  const moment = (power: number): number => pairReach.reduce((sum, reach) => sum + pow(reach, power), 0);
  const volume = moment(n);
  // The Sauter mean radius. Where a few very large spheres set it, the many small spheres must still not be crushed.
  const sauter = volume / moment(n - 1);
  const length = Math.min(sauter, (2.5 * moment(1)) / count);
  const byVolume = sizeForVolume(container, (volume * ballVolume(n)) / randomDensity(n));
  // In a high dimension a few spheres fill next to nothing of any container, yet they take no more than a single file.
  const jammedSize = Math.max(1.01 * lowerBound, Math.min(byVolume, singleFileSize(instance)));
  const measured = Math.log(container.volume(1.01 * jammedSize) / container.volume(jammedSize)) / (0.01 * jammedSize);
  // At a neck the volume hardly grows, and a pressure in proportion would not move the lid. A prism has about 1/size.
  const growth = Math.max(measured, 0.9 / jammedSize);
  // Pressure × volume by the virial theorem, for 2n contacts to a sphere.
  const virial = 2 * (volume / pow(sauter, n)) * length * sauter;
  // Heat must not make a gas of small spheres that lifts the large ones apart.
  return { length, jammedSize, pressure: virial * growth, heat: Math.min(length ** 2, (1.5 * virial) / count) };
}
