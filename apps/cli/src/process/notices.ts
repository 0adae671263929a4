import type { Mention, Notice } from "@phipack/core";
import { sentence } from "@phipack/core/internal";

/** The options whose flags are singular, as they can be repeated. */
const singular: Readonly<Record<string, string>> = { columns: "column", layers: "layer", plugins: "plugin" };

function asFlag({ option, value }: Mention): string {
  const flag = `--${singular[option] ?? option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
  if (value === undefined) return flag;
  const text = typeof value === "object" ? Object.entries(value)[0].join("=") : String(value);
  return /^[\w=.,:-]+$/.test(text) ? `${flag} ${text}` : `${flag} "${text}"`;
}

/** The message of an error or a note, with each option that it names as a flag. */
export function inFlags({ message, parts = [message] }: Pick<Notice, "message"> & Partial<Notice>): string {
  return sentence(parts, asFlag);
}
