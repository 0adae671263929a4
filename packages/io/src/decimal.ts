import type { Rational } from "@phipack/core";

/** The length and exponent are bounded, so that exact arithmetic on the number stays quick. */
export function isDecimal(text: string): boolean {
  return text.length <= 2000 && /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d{1,3})?$/i.test(text);
}

/** The digits from the first that is not 0 to the last that is not. */
function significantDigits(decimal: string): string {
  return /^[+-]?0*([1-9](\d*[1-9])?)?/.exec(decimal.replace(".", ""))?.[1] ?? "";
}

/**
 * Whether the shortest decimal of the nearest double is another number than this decimal. The two are less than a
 * factor of ten apart, or one is 0, so their digits decide.
 */
export function losesDigits(text: string): boolean {
  if (text.length <= 15 && !/e/i.test(text)) return false;
  const value = Number(text);
  const shortest = String(value);
  return Number.isFinite(value) && shortest !== text && significantDigits(shortest) !== significantDigits(text);
}

/** Every digit of a sum or product of decimals, whose denominator is a power of ten. */
export function decimalText({ numerator, denominator }: Rational): string {
  const places = String(denominator).length - 1;
  const digits = String(numerator < 0n ? -numerator : numerator).padStart(places + 1, "0");
  const point = digits.length - places;
  const fraction = digits.slice(point).replace(/0+$/, "");
  return `${numerator < 0n ? "-" : ""}${digits.slice(0, point)}${fraction && "."}${fraction}`;
}
