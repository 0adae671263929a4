/** The kinds of error and note that phipack gives. docs/errors.md explains each. */
export type Code =
  | "bad-input"
  | "bad-value"
  | "bad-syntax"
  | "bad-shape"
  | "bad-plugin"
  | "unknown-name"
  | "missing"
  | "ambiguous"
  | "conflict"
  | "mismatch"
  | "over-limit"
  | "no-room"
  | "no-packing"
  | "unsupported"
  | "unavailable"
  | "failed"
  | "fallback"
  | "overtime"
  | "unproved"
  | "read"
  | "assumed"
  | "ignored"
  | "converted"
  | "adjusted";

export type Values = Readonly<Record<string, string | number | readonly string[] | undefined>>;

/** An option that a message names, as the library spells it, and the value that it has or should be given. */
export interface Mention {
  readonly option: string;
  readonly value?: string | number | object;
}

export type Parts = readonly (string | Mention)[];
export type Wording = string | Parts;

/** An error or a note, as plain data. */
export interface Notice {
  /** What kind it is. Codes are stable, and messages are not. A plugin may have codes of its own. */
  readonly code: string;
  readonly message: string;
  /** What it is about, such as `spheres[2].radius`, `container.p`, `time` or `line 7`. */
  readonly field?: string;
  readonly values: Values;
  /** The message, cut at each option that it names, so that an app can name its own flag or control there. */
  readonly parts: Parts;
}

export const option = (name: string, value?: Mention["value"]): Mention => ({ option: name, value });

/** A template whose values may be options, or other phrases. */
export function phrase(texts: TemplateStringsArray, ...values: readonly (Wording | Mention | number)[]): Parts {
  const parts: (string | Mention)[] = [];
  for (const part of texts.flatMap((text, at) => [text, values[at] ?? ""].flat())) {
    if (typeof part === "object") parts.push(part);
    else parts.push(`${typeof parts.at(-1) === "string" ? parts.pop() : ""}${part}`);
  }
  return parts;
}

const asProperty = ({ option, value }: Mention): string =>
  `\`${option}${value === undefined ? "" : `: ${JSON.stringify(value)}`}\``;

/** The sentence, with each option as `name` words it. */
export function sentence(parts: Parts, name: (mention: Mention) => string = asProperty): string {
  return parts.map((part) => (typeof part === "string" ? part : name(part))).join("");
}

export function notice(code: Code, wording: Wording, field?: string, values: Values = {}): Notice {
  const parts = [wording].flat();
  return { code, message: sentence(parts), field, values, parts };
}
