import { type Bed, forEachBond, playInHole } from "../bed.js";

const cutoff = 1.3;

/** The weights (6 − m)!/(6 + m)! of the addition theorem, doubled for the orders −m. */
const weights = [1, 2 / 42, 2 / 1680, 2 / 60_480, 2 / 1_814_400, 2 / 39_916_800, 2 / 479_001_600];

/** The derivatives of the Legendre polynomial P₆, from the 0th to the 6th. Times (x + iy)^m they are the harmonics. */
function legendre(z: number, out: Float64Array): void {
  const s = z * z;
  out[0] = (((231 * s - 315) * s + 105) * s - 5) / 16;
  out[1] = (((693 * s - 630) * s + 105) * z) / 8;
  out[2] = ((3465 * s - 1890) * s + 105) / 8;
  out[3] = ((3465 * s - 945) * z) / 2;
  out[4] = (10_395 * s - 945) / 2;
  out[5] = 10_395 * z;
  out[6] = 10_395;
}

/**
 * The global bond order: the length of the mean, over near pairs, of the sixth harmonic of their direction. It is Q6
 * in 3D and ψ6 in 2D, and is not defined in more dimensions.
 */
export function bondOrder(bed: Bed): { value: number; pairs: number } | undefined {
  if (bed.dimension > 3) return undefined;
  const pair = bed.arrangement.problem.clearance?.pair ?? 0;
  const reach = bed.radii.map((radius) => cutoff * (radius + pair / 2));
  const [real, imaginary, factors] = [0, 0, 1].map((start) => new Float64Array(7).fill(start));
  let pairs = 0;
  forEachBond(bed, reach, (i, j, offset, distance) => {
    if (distance === 0 || !bed.isFree[i] || !bed.isFree[j] || playInHole(bed, i, j, distance) !== undefined) return;
    pairs++;
    const [x, y] = [offset[0] / distance, offset[1] / distance];
    if (offset.length === 3) legendre(offset[2] / distance, factors);
    for (let m = 0, a = 1, b = 0; m <= 6; m++) {
      real[m] += factors[m] * a;
      imaginary[m] += factors[m] * b;
      const turned = a * x - b * y;
      b = a * y + b * x;
      a = turned;
    }
  });
  const squared = (m: number): number => real[m] ** 2 + imaginary[m] ** 2;
  const total = bed.dimension === 2 ? squared(6) : weights.reduce((sum, weight, m) => sum + weight * squared(m), 0);
  return pairs > 0 ? { value: Math.sqrt(total) / pairs, pairs } : undefined;
}
