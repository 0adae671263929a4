import type { Instance } from "@phipack/core";
import { ballVolume, sizeForVolume } from "@phipack/geometry";

/** The natural units of a problem, which let one set of constants serve for all. */
export interface Scales {
  /** The radius that matters most to the packing. Overlaps, skins and moves are multiples of it. */
  readonly length: number;
  /** A size at which the spheres are a little looser than jammed. */
  readonly looseSize: number;
  /** The pressure that makes a typical overlap one `length` deep. */
  readonly pressure: number;
}

export function measureScales({ pairReach, dimension: n, count, container, lowerBound }: Instance): Scales {
  const moment = (power: number): number => pairReach.reduce((sum, reach) => sum + reach ** power, 0);
  const volume = moment(n);
  // Volume over surface. Where a few giants set it, the many small spheres must still not be crushed.
  const sauter = volume / moment(n - 1);
  const length = Math.min(sauter, (2.5 * moment(1)) / count);
  const density = 0.8 * 0.66 ** (n - 2);
  const looseSize = Math.max(1.01 * lowerBound, sizeForVolume(container, (volume * ballVolume(n)) / density));
  const growth = Math.log(container.volume(1.01 * looseSize) / container.volume(looseSize)) / (0.01 * looseSize);
  // The virial theorem, for 2n contacts to a sphere.
  return { length, looseSize, pressure: 2 * (volume / sauter ** n) * length * sauter * growth };
}
