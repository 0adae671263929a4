import { InputError, limits, type Random } from "@phipack/core";
import { suggest } from "@phipack/core/internal";
import { type OnNote, quote } from "../messages.js";

/** The keys of one distribution in a problem file. */
export class Settings {
  constructor(
    readonly values: Readonly<Record<string, unknown>>,
    readonly field: string,
  ) {}

  refuse(key: string, wanted: string): never {
    const field = `${this.field}.${key}`;
    const verb = this.values[key] === undefined ? "is missing: give" : "must be";
    throw new InputError(`${field} ${verb} ${wanted}.`, field);
  }

  allowOnly(keys: readonly string[]): void {
    const stray = Object.keys(this.values).find((key) => !keys.includes(key));
    if (stray === undefined) return;
    const message = `Unknown key ${quote(stray)} in ${this.field}; ${suggest(stray, keys)}`;
    throw new InputError(message, `${this.field}.${stray}`);
  }

  positive(key: string, fallback?: number): number {
    const { [key]: value = fallback } = this.values;
    if (isLength(value)) return value;
    return this.refuse(key, `a positive number, from ${limits.smallestLength} to ${limits.largestLength}`);
  }

  choice(key: string, choices: readonly string[]): string {
    const value = this.values[key];
    if (typeof value !== "string") this.refuse(key, `one of ${choices.join(", ")}`);
    if (choices.includes(value)) return value;
    const field = `${this.field}.${key}`;
    throw new InputError(`${field} cannot be ${quote(value)}; ${suggest(value, choices)}`, field);
  }
}

export function isLength(value: unknown): value is number {
  return typeof value === "number" && value >= limits.smallestLength && value <= limits.largestLength;
}

export interface Draw {
  readonly count: number;
  /** Whether the draws may be cut off anywhere. Then the first ones do not depend on the count. */
  readonly isRun: boolean;
  readonly dimension: number;
  readonly random: Random;
  readonly onNote: OnNote | undefined;
}

export interface Distribution {
  readonly keys: readonly string[];
  sizes(settings: Settings, draw: Draw): number[];
}

/** Ten digits keep a file readable, and hide the last bit, in which JavaScript engines' logarithms differ. */
export function tidy(size: number, min: number, max: number): number {
  return Math.min(Math.max(Number(size.toPrecision(10)), min), max);
}

/** One number from each of `count` equal parts of [0, 1), shuffled. Even a few of them follow a curve closely. */
export function stratified({ count, isRun, random }: Draw): number[] {
  if (isRun) {
    // Steps of the golden ratio are spread evenly wherever they stop.
    const first = random.next();
    return Array.from({ length: count }, (_, i) => (first + i * 0.6180339887498949) % 1);
  }
  const shares: number[] = [];
  for (let i = 0; i < count; i++) {
    const place = random.integer(i + 1);
    shares[i] = shares[place];
    shares[place] = (i + random.next()) / count;
  }
  return shares;
}
