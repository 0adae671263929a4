import { limits } from "@phipack/core";
import { type Distribution, type Draw, type Settings, stratified, tidy } from "./settings.js";

function range(settings: Settings, least?: number, most?: number): [number, number] {
  const [min, max] = [settings.positive("min", least), settings.positive("max", most)];
  return min <= max ? [min, max] : settings.refuse("max", "no less than min");
}

/** Sizes made from standard normal numbers. One outside `min` and `max` is drawn again. */
function truncated(settings: Settings, { count, random }: Draw, sizeAt: (z: number) => number): number[] {
  const [min, max] = range(settings, limits.smallestLength, limits.largestLength);
  const sizes: number[] = [];
  for (let tries = 0; sizes.length < count; tries++) {
    if (tries > 10_000 + 100 * sizes.length) {
      settings.refuse(sizeAt(0) < min ? "min" : "max", "a bound that leaves at least 1% of the distribution");
    }
    const size = sizeAt(random.normal());
    if (size >= min && size <= max) sizes.push(tidy(size, min, max));
  }
  return sizes;
}

export const uniform: Distribution = {
  keys: ["min", "max"],
  sizes(settings, draw) {
    const [min, max] = range(settings);
    return stratified(draw).map((share) => tidy(min + share * (max - min), min, max));
  },
};

export const normal: Distribution = {
  keys: ["mean", "sd", "min", "max"],
  sizes(settings, draw) {
    const [mean, sd] = [settings.positive("mean"), settings.positive("sd")];
    if (mean < 2.999 * sd && settings.values.min === undefined) {
      settings.refuse("min", "a least size, as this distribution reaches zero within three standard deviations");
    }
    return truncated(settings, draw, (z) => mean + sd * z);
  },
};

export const lognormal: Distribution = {
  keys: ["median", "sigma", "min", "max"],
  sizes(settings, draw) {
    const [median, sigma] = [settings.positive("median"), settings.positive("sigma")];
    return truncated(settings, draw, (z) => median * Math.exp(sigma * z));
  },
};
