// How each key of a row is shown in a cell, and read back. Text that cannot be read stays in the row as text, so that the
// check of the whole problem names its place.
import type { SphereRow } from "@phipack/core";

export interface Column {
  /** The row's key. That of the size is `radius` or `diameter`. */
  readonly key: "size" | Exclude<keyof SphereRow, "radius" | "diameter" | "run">;
  readonly heading: string;
  /** Whether it is left out of a job until a row has it. */
  readonly isExtra?: boolean;
  readonly placeholder?: string;
  show(value: unknown): string;
  read(text: string): unknown;
}

const decimal = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** A comma is a decimal point, unless it could mark thousands. */
function number(text: string): unknown {
  const pointed = /^[1-9]\d{0,2},\d{3}$/.test(text) ? text : text.replace(",", ".");
  return decimal.test(pointed) ? Number(pointed) : text || undefined;
}

/** A number, a range such as "0.8 to 1.2", or any distribution in JSON. */
function size(text: string): unknown {
  const [min, max, more] = text.split(/\s*(?:to|–|(?<=\d\s*)-)\s*/).map(number);
  if (typeof min === "number" && typeof max === "number" && !more) return { distribution: "uniform", min, max };
  try {
    return text.startsWith("{") ? JSON.parse(text) : number(text);
  } catch {
    return text;
  }
}

function sizeText(value: unknown): string {
  if (typeof value !== "object") return plain(value);
  const { distribution, min, max, ...rest } = value as Record<string, unknown>;
  return distribution === "uniform" && Object.keys(rest).length === 0 ? `${min} to ${max}` : JSON.stringify(value);
}

const plain = (value: unknown): string => String(value ?? "");

export const columns: readonly Column[] = [
  { key: "size", heading: "Size", show: sizeText, read: size },
  {
    key: "count",
    heading: "Count",
    placeholder: "any",
    show: (count = 1) => (count === "any" ? "" : plain(count)),
    read: (text) => (/^(any)?$/i.test(text) ? "any" : number(text)),
  },
  { key: "label", heading: "Label", show: plain, read: (text) => text || undefined },
  {
    key: "center",
    heading: "Pinned at",
    isExtra: true,
    show: (center) => (Array.isArray(center) ? center.join(", ") : plain(center)),
    read: (text) => (text ? text.split(/[\s,;]+/).map(number) : undefined),
  },
  { key: "value", heading: "Value", isExtra: true, show: plain, read: number },
  { key: "required", heading: "Must go in", isExtra: true, show: plain, read: (text) => text === "true" || undefined },
  { key: "wallClearance", heading: "Gap to wall", isExtra: true, show: plain, read: number },
];
