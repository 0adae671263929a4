import { limits } from "@phipack/core";
import { is, refuse } from "@phipack/core/internal";
import { type Distribution, type Draw, stratified, tidy } from "./distribution.js";

interface Bounds {
  readonly min?: number;
  readonly max?: number;
}

const bounds = { min: is.length, max: is.length };

function range({ min = limits.smallestLength, max = limits.largestLength }: Bounds, { field }: Draw): [number, number] {
  return min <= max ? [min, max] : refuse(`${field}.max`, "no less than min", max);
}

/** Sizes made from standard normal numbers. One outside `min` and `max` is drawn again. */
function truncated(settings: Bounds, draw: Draw, sizeAt: (z: number) => number): number[] {
  const [min, max] = range(settings, draw);
  const sizes: number[] = [];
  for (let tries = 0; sizes.length < draw.count; tries++) {
    if (tries > 10_000 + 100 * sizes.length) {
      const key = sizeAt(0) < min ? "min" : "max";
      refuse(`${draw.field}.${key}`, "a bound that leaves at least 1% of the distribution", settings[key]);
    }
    const size = sizeAt(draw.random.normal());
    if (size >= min && size <= max) sizes.push(tidy(size, min, max));
  }
  return sizes;
}

export const uniform: Distribution<Bounds> = {
  rules: bounds,
  required: ["min", "max"],
  sizes(settings, draw) {
    const [min, max] = range(settings, draw);
    return stratified(draw).map((share) => tidy(min + share * (max - min), min, max));
  },
};

export const normal: Distribution<Bounds & Record<"mean" | "sd", number>> = {
  rules: { mean: is.length, sd: is.length, ...bounds },
  required: ["mean", "sd"],
  sizes({ mean, sd, min, max }, draw) {
    if (mean < 2.999 * sd && min === undefined) {
      refuse(
        `${draw.field}.min`,
        "a least size, as this distribution reaches zero within three standard deviations",
        min,
      );
    }
    return truncated({ min, max }, draw, (z) => mean + sd * z);
  },
};

export const lognormal: Distribution<Bounds & Record<"median" | "sigma", number>> = {
  rules: { median: is.length, sigma: is.length, ...bounds },
  required: ["median", "sigma"],
  sizes: ({ median, sigma, ...rest }, draw) => truncated(rest, draw, (z) => median * Math.exp(sigma * z)),
};
