// A rule says what a value must be in two ways: as a test, and as JSON Schema.
import { fault } from "../errors.js";
import { limits } from "../limits.js";
import type { Values } from "../notice.js";
import { quote, unknownName } from "../suggest.js";

/** How a value breaks a rule. */
interface Flaw {
  /** From the value that was tested to the part at fault, such as `[2].radius`. */
  readonly path: string;
  readonly value: unknown;
  /** What the part must be, such as "a list". With `choices`, what kind of name it is, such as "key". */
  readonly wanted: string;
  readonly choices?: readonly string[];
}

export interface Rule {
  readonly schema: Readonly<Record<string, unknown>>;
  flawIn(value: unknown): Flaw | undefined;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function show(value: unknown): string {
  if (Array.isArray(value)) return value.length === 0 ? "an empty list" : `a list of ${value.length}`;
  if (typeof value === "string") return quote(value);
  return isRecord(value) ? "an object" : String(value);
}

/** The sentence of a `bad-value` error, from its values. An app gives its own flag or control as the subject. */
export function mustBe(subject: string, { wanted, given }: Values): string {
  return `${subject} must be ${wanted}${given === undefined ? "" : `, not ${given}`}.`;
}

/** Throws the error for a field that is missing or is not what it should be. */
export function refuse(field: string, wanted: string, value: unknown): never {
  if (value === undefined) throw fault("missing", `${field} is missing: give ${wanted}.`, field, { wanted });
  const values = { wanted, given: show(value) };
  throw fault("bad-value", mustBe(field, values), field, values);
}

/** Throws an `InputError` for a value that breaks the rule. An empty `name` stands for the whole problem. */
export function check(rule: Rule, value: unknown, name: string): void {
  const flaw = rule.flawIn(value);
  if (!flaw) return;
  const field = name ? name + flaw.path : flaw.path.slice(1);
  if (!flaw.choices) refuse(field || "The problem", flaw.wanted, flaw.value);
  const given = String(flaw.value);
  if (flaw.wanted !== "key") throw unknownName(flaw.wanted, given, flaw.choices, field);
  throw unknownName("key", given, flaw.choices, field ? `${field}.${given}` : given, field || "the problem");
}

/** `test` returns false for a good value, and otherwise what the value must be. */
export function rule(schema: Rule["schema"], test: (value: unknown) => string | false | undefined): Rule {
  const flawIn = (value: unknown): Flaw | undefined => {
    const wanted = test(value);
    return wanted ? { path: "", value, wanted } : undefined;
  };
  return { schema, flawIn };
}

export const anything: Rule = rule({}, () => false);
export const text: Rule = rule({ type: "string" }, (value) => typeof value !== "string" && "text");
export const yesOrNo: Rule = rule({ type: "boolean" }, (value) => typeof value !== "boolean" && "true or false");

export function between(minimum: number, maximum: number, wanted = `a number from ${minimum} to ${maximum}`): Rule {
  const flawIn = (value: unknown): Flaw | undefined =>
    typeof value === "number" && value >= minimum && value <= maximum ? undefined : { path: "", value, wanted };
  return { schema: { type: "number", minimum, maximum }, flawIn };
}

export function whole(minimum: number, maximum: number = Infinity): Rule {
  return rule({ type: "integer", minimum, ...(maximum < Infinity && { maximum }) }, (value) => {
    if (!Number.isInteger(value) || (value as number) < minimum) return `a whole number, ${minimum} or more`;
    return (value as number) > maximum && `within the limit of ${maximum}`;
  });
}

const { smallestLength, largestLength } = limits;

function wantedLength(value: unknown, orZero: string = ""): string | false {
  if (typeof value !== "number" || !(value > 0)) return `${orZero}a positive number`;
  return (
    (value < smallestLength || value > largestLength) && `within the limits of ${smallestLength} and ${largestLength}`
  );
}

export const length: Rule = rule(between(smallestLength, largestLength).schema, wantedLength);
/** A length, or 0. */
export const gap: Rule = rule(
  { anyOf: [{ const: 0 }, length.schema] },
  (value) => value !== 0 && wantedLength(value, "zero or "),
);
export const coordinate: Rule = between(-largestLength, largestLength, `a number within ±${largestLength}`);

/** `kind` is what the choices are, such as "goal". */
export function oneOf(kind: string, choices: readonly string[]): Rule {
  const flawIn = (value: unknown): Flaw | undefined => {
    if (typeof value !== "string") return { path: "", value, wanted: `one of ${choices.join(", ")}` };
    return choices.includes(value) ? undefined : { path: "", value, wanted: kind, choices };
  };
  return { schema: { enum: choices }, flawIn };
}

/** `items` is one rule for all, or a rule for each place. */
export function list(items: Rule | Rule[], wanted: string, least: number = 0, most: number = Infinity): Rule {
  const tests = [items].flat().map(({ flawIn }) => flawIn);
  const flawIn = (value: unknown): Flaw | undefined => {
    if (!Array.isArray(value) || value.length < least) return { path: "", value, wanted };
    if (value.length > most)
      return { path: "", value, wanted: least < most ? `a list within the limit of ${most}` : wanted };
    for (let at = 0; at < value.length; at++) {
      const flaw = tests[at % tests.length](value[at]);
      if (flaw) return { ...flaw, path: `[${at}]${flaw.path}` };
    }
  };
  const content = Array.isArray(items) ? { prefixItems: items.map(({ schema }) => schema) } : { items: items.schema };
  return { schema: { type: "array", ...content, minItems: least, ...(most < Infinity && { maxItems: most }) }, flawIn };
}

/** Keys that have no rule are refused, unless the object `isOpen`. */
export function object(rules: Readonly<Record<string, Rule>>, required: readonly string[] = [], isOpen = false): Rule {
  const keys = Object.keys(rules);
  const members = new Map(keys.map((key) => [key, rules[key].flawIn]));
  const flawIn = (value: unknown): Flaw | undefined => {
    if (!isRecord(value)) return { path: "", value, wanted: "an object" };
    // An instance of a class may have getters, which the loop would miss.
    if (Object.getPrototypeOf(value) !== Object.prototype) {
      return flawIn({ ...value, ...Object.fromEntries(keys.map((key) => [key, value[key]])) });
    }
    // A row has few of its possible keys, so it is quicker to visit those that it has.
    for (const key in value) {
      const member = members.get(key);
      if (!member && !isOpen) return { path: "", value: key, wanted: "key", choices: keys };
      const flaw = value[key] !== undefined && member?.(value[key]);
      if (flaw) return { ...flaw, path: `.${key}${flaw.path}` };
    }
    for (const key of required) {
      if (value[key] === undefined) return { ...(rules[key].flawIn(undefined) as Flaw), path: `.${key}` };
    }
  };
  const properties = Object.fromEntries(keys.map((key) => [key, rules[key].schema]));
  return { schema: { type: "object", properties, required, additionalProperties: isOpen }, flawIn };
}

/** An object with no other keys than these, whatever their values. */
export const onlyKeys = (keys: readonly string[]): Rule =>
  object(Object.fromEntries(keys.map((key) => [key, anything])));
