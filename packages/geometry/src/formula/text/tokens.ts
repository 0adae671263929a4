import type { InputError } from "@phipack/core";
import { type Code, fault, quote } from "@phipack/core/internal";

/** The most that a formula may have. */
export const formulaLimits = { characters: 4000, nesting: 50, exponent: 100, surfaces: 500 } as const;

export interface Token {
  readonly kind: "number" | "name" | "sign" | "end";
  readonly text: string;
  /** From 1. */
  readonly column: number;
}

export const formulaField = "container.inside";

/** An error that names a column, and quotes the text that begins there. */
export function faultAt(text: string, column: number, reason: string, code: Code = "bad-syntax"): InputError {
  const rest = text.slice(column - 1).trimEnd();
  const place = rest ? `at ${quote(rest.length > 12 ? `${rest.slice(0, 12)}…` : rest)}` : "its end";
  return fault(code, `Column ${column} of the formula, ${place}: ${reason}.`, formulaField, { column });
}

/** What to write for signs that other notations have. */
const spellings: readonly (readonly [RegExp, string])[] = [
  [/^(≤|=<)/, "<="],
  [/^(≥|=>)/, ">="],
  [/^(&|∧)/, "and"],
  [/^(\|\||∨)/, "or"],
  [/^(!(?!=)|¬|~)/, "not"],
  [/^\|/, "abs(…)"],
  [/^[×·]/, "*"],
  [/^[−–]/, "-"],
  [/^²/, "^2"],
  [/^³/, "^3"],
  [/^π/, "pi"],
  [/^√/, "sqrt(…)"],
  [/^[[\]{}]/, "round brackets"],
];

function describeStray(rest: string): string {
  const spelling = spellings.find(([pattern]) => pattern.test(rest));
  if (spelling) return `write ${spelling[1]} for this`;
  if (/^(=|!=)/.test(rest)) return "an equation has no inside; compare with <= or >=";
  return "a formula has no such character";
}

/** The last token is the end. */
export function tokenize(text: string): Token[] {
  const limit = formulaLimits.characters;
  if (text.length > limit) {
    const message = `The formula has ${text.length} characters, which is past the limit of ${limit}.`;
    throw fault("over-limit", message, formulaField, { limit });
  }
  const pattern = /\s+|((?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)|([A-Za-z_]\w*)|(\*\*|[<>]=?|[-+*/^(),])/y;
  const tokens: Token[] = [];
  while (pattern.lastIndex < text.length) {
    const column = pattern.lastIndex + 1;
    const [, number, name, sign] = pattern.exec(text) ?? [];
    if (pattern.lastIndex === 0) throw faultAt(text, column, describeStray(text.slice(column - 1)));
    if (number) tokens.push({ kind: "number", text: number, column });
    if (name) tokens.push({ kind: /^(and|or|not)$/.test(name) ? "sign" : "name", text: name, column });
    if (sign) tokens.push({ kind: "sign", text: sign === "**" ? "^" : sign, column });
  }
  return [...tokens, { kind: "end", text: "", column: text.length + 1 }];
}
