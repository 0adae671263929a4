import { pow } from "@phipack/core";
import type { OnNote } from "../messages.js";
import { type Distribution, isLength, type Settings, stratified, tidy } from "./settings.js";

/** The sizes between two neighbouring sieves, and their share of the whole. */
interface Fraction {
  readonly low: number;
  readonly high: number;
  readonly share: number;
}

interface Sieve {
  readonly size: number;
  readonly passing: number;
}

/** The sieves from fine to coarse, with one more at either end where the curve stops short of 0 or 100. */
function completed(sieves: readonly Sieve[], onNote: OnNote | undefined): Sieve[] {
  const scale = sieves.every(({ passing }) => passing <= 1) ? 100 : 1;
  if (scale > 1) onNote?.("The sieve curve does not rise past 1, so it is taken as fractions, not percentages.");
  const curve = sieves.map(({ size, passing }) => ({ size, passing: scale * passing }));
  const [finest, coarsest] = [curve[0], curve[curve.length - 1]];
  const percent = (share: number): string => `${Number(share.toPrecision(3))}%`;
  if (finest.passing > 0) {
    const range = `from half its opening, ${finest.size / 2}, to ${finest.size}`;
    onNote?.(`The ${percent(finest.passing)} that passes the finest sieve is given sizes ${range}.`);
    curve.unshift({ size: finest.size / 2, passing: 0 });
  }
  if (coarsest.passing < 100) {
    const range = `from ${coarsest.size} to twice its opening, ${2 * coarsest.size}`;
    onNote?.(`The ${percent(100 - coarsest.passing)} that stays on the coarsest sieve is given sizes ${range}.`);
    curve.push({ size: 2 * coarsest.size, passing: 100 });
  }
  return curve;
}

function readFractions(settings: Settings, onNote: OnNote | undefined): Fraction[] {
  const { sizes, passing } = settings.values;
  if (!Array.isArray(sizes) || sizes.length < 2 || !sizes.every(isLength) || new Set(sizes).size < sizes.length) {
    return settings.refuse("sizes", "a list of two or more different, positive sieve openings");
  }
  if (!Array.isArray(passing) || passing.length !== sizes.length || !passing.every(Number.isFinite)) {
    return settings.refuse("passing", `a list of ${sizes.length} percentages, one for each of sizes`);
  }
  const sieves = sizes.map((size, at) => ({ size, passing: passing[at] as number })).sort((a, b) => a.size - b.size);
  const isSound = ({ passing }: Sieve, at: number): boolean =>
    passing >= (sieves[at - 1]?.passing ?? 0) && passing <= 100;
  if (!sieves.every(isSound) || sieves.at(-1)?.passing === 0) {
    settings.refuse(
      "passing",
      "cumulative percentages, from 0 to 100, which rise from the finest size to the coarsest",
    );
  }
  const curve = completed(sieves, onNote);
  if (!curve.every(({ size }) => isLength(size))) settings.refuse("sizes", "well within the limits on lengths");
  const fractions = curve.slice(1).map(({ size, passing }, at) => {
    return { low: curve[at].size, high: size, share: passing - curve[at].passing };
  });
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
    const fractions = readFractions(settings, draw.onNote);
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
