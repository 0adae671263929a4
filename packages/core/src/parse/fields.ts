import { fault, InputError } from "../errors.js";
import { limits } from "../limits.js";
import { suggest } from "../suggest.js";

function show(value: unknown): string {
  if (Array.isArray(value)) return value.length === 0 ? "an empty list" : `a list of ${value.length}`;
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/** Throws the error for a field that is missing or is not what it should be. */
export function refuse(field: string, wanted: string, value: unknown): never {
  if (value === undefined) throw fault("missing", `${field} is missing: give ${wanted}.`, field, { wanted });
  const given = show(value);
  throw fault("bad-value", `${field} must be ${wanted}, not ${given}.`, field, { wanted, given });
}

/** An object. With `keys`, any other key is refused. An empty `field` stands for the whole problem. */
export function readObject(value: unknown, field: string, keys?: readonly string[]): Record<string, unknown> {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    refuse(field || "The problem", "an object", value);
  }
  const unknown = keys && Object.keys(value).find((key) => !keys.includes(key));
  if (keys && unknown !== undefined) {
    const message = `Unknown key ${show(unknown)} in ${field || "the problem"}; ${suggest(unknown, keys)}`;
    throw new InputError(message, field ? `${field}.${unknown}` : unknown);
  }
  return value as Record<string, unknown>;
}

export function readList(value: unknown, field: string): unknown[] {
  return Array.isArray(value) ? value : refuse(field, "a list", value);
}

export function readText(value: unknown, field: string): string {
  return typeof value === "string" ? value : refuse(field, "text", value);
}

export function readLength(value: unknown, field: string, allowZero: boolean = false): number {
  if (allowZero && value === 0) return 0;
  if (typeof value !== "number" || !(value > 0)) {
    refuse(field, allowZero ? "zero or a positive number" : "a positive number", value);
  }
  if (value < limits.smallestLength || value > limits.largestLength) {
    refuse(field, `within the limits of ${limits.smallestLength} and ${limits.largestLength}`, value);
  }
  return value;
}

export function readInteger(value: unknown, field: string, least: number, most: number = Infinity): number {
  if (typeof value !== "number" || !Number.isInteger(value) || value < least) {
    refuse(field, `a whole number, ${least} or more`, value);
  }
  return value <= most ? value : refuse(field, `within the limit of ${most}`, value);
}
