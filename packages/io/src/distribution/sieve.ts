import { pow } from "@phipack/core";
import { type Distribution, isLength, type Settings, stratified, tidy } from "./settings.js";

/** The sizes between two neighbouring sieves, and their share of the whole. */
interface Fraction {
  readonly low: number;
  readonly high: number;
  readonly share: number;
}

function readFractions(settings: Settings): Fraction[] {
  const { sizes, passing } = settings.values;
  if (!Array.isArray(sizes) || sizes.length < 2 || !sizes.every(isLength) || new Set(sizes).size < sizes.length) {
    return settings.refuse("sizes", "a list of two or more different, positive sieve openings");
  }
  if (!Array.isArray(passing) || passing.length !== sizes.length || !passing.every(Number.isFinite)) {
    return settings.refuse("passing", `a list of ${sizes.length} percentages, one for each of sizes`);
  }
  const sieves = sizes.map((size, at) => ({ size, passing: passing[at] as number })).sort((a, b) => a.size - b.size);
  const fractions = sieves.slice(1).map(({ size, passing }, at) => {
    return { low: sieves[at].size, high: size, share: passing - sieves[at].passing };
  });
  if (sieves[0].passing !== 0 || sieves.at(-1)?.passing !== 100 || fractions.some(({ share }) => share < 0)) {
    settings.refuse("passing", "cumulative percentages, which rise from 0 at the finest size to 100 at the coarsest");
  }
  return fractions.filter(({ share }) => share > 0);
}

/**
 * The curve is straight between sieves on the usual logarithmic size axis. By mass, a sphere weighs d^n, so the number
 * of spheres in a fraction is its share times the mean of d^−n over it, and within it their density in ln d is ∝ d^−n.
 */
export const sieve: Distribution = {
  keys: ["by", "sizes", "passing"],
  sizes(settings, draw) {
    const power = settings.choice("by", ["mass", "number"]) === "mass" ? draw.dimension : 0;
    const fractions = readFractions(settings);
    const drop = ({ low, high }: Fraction): number => 1 - pow(low / high, power);
    const numbers = fractions.map((fraction) => {
      const { low, high, share } = fraction;
      return power ? (share * pow(fractions[0].low / low, power) * drop(fraction)) / Math.log(high / low) : share;
    });
    let total = 0;
    const ends = numbers.map((number) => {
      total += number;
      return total;
    });
    const scarce = fractions.find((_, at) => (draw.count * numbers[at]) / total < 1);
    if (scarce) {
      const where = `less than one falls between ${scarce.low} and ${scarce.high}`;
      draw.onNote?.(`${settings.field} has too few spheres to follow its sieve curve: ${where}.`);
    }
    return stratified(draw).map((share) => {
      const at = ends.findIndex((end) => share * total <= end);
      const { low, high } = fractions[at];
      const along = Math.max(0, 1 - (ends[at] - share * total) / numbers[at]);
      const growth = power ? pow(1 - along * drop(fractions[at]), -1 / power) : pow(high / low, along);
      return tidy(low * growth, low, high);
    });
  },
};
