import { formatNumber } from "@phipack/core/internal";

/**
 * One test of a conformance suite, for any test framework. On a fault, `run` throws an error that describes it, with
 * the `code` "bad-plugin". The plugin's own errors pass through, such as an `InputError` that refuses the problem.
 */
export interface Check {
  readonly name: string;
  /** The names of earlier checks. If one of those fails, this one may fail for the same reason. */
  readonly needs?: readonly string[];
  run(): void | Promise<void>;
}

export function fail(fault: string): never {
  throw Object.assign(new Error(fault), { code: "bad-plugin" });
}

export function ensure(holds: unknown, fault: () => string): asserts holds {
  if (!holds) fail(fault());
}

/** Types are those of `typeof`, and "list". */
export function ensureMembers(value: unknown, title: string, types: Readonly<Record<string, string>>): void {
  ensure(!(value instanceof Promise), () => `${title} is a promise, but nothing waits for it. Take away the "async".`);
  ensure(
    value instanceof Object,
    () => `${title} is ${value}, but must be an object with ${Object.keys(types).join(", ")}.`,
  );
  for (const [member, type] of Object.entries(types)) {
    const given: unknown = Reflect.get(value, member);
    ensure((Array.isArray(given) ? "list" : typeof given) === type, () => `${title} needs ${member}, a ${type}.`);
  }
}

/** A template tag for messages. Numbers get four digits, or as many as tell them apart. A list is shown as a point. */
export function rounded(texts: TemplateStringsArray, ...values: (string | number | ArrayLike<number>)[]): string {
  const numbers = new Set(values.filter((value) => typeof value === "number"));
  let digits = 4;
  const show = (x: number): string => formatNumber(Number(x), "nearest", digits);
  while (digits < 17 && new Set(Array.from(numbers, show)).size < numbers.size) digits++;
  const shown = values.map((value) =>
    typeof value === "object"
      ? `(${Array.from(value, show).join(", ")})`
      : typeof value === "number"
        ? show(value)
        : value,
  );
  return String.raw({ raw: texts }, ...shown);
}
