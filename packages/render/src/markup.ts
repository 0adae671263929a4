import { writable } from "@phipack/core/internal";

/** Makes any text safe between tags and in quoted attributes, in XML and HTML. */
export function escapeText(text: string): string {
  return writable(text).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

export type Attributes = Readonly<Record<string, string | number>>;

/** Hundredths of a pixel are fine enough for print. */
export const pixels = (value: number): string => String(Math.round(100 * value) / 100);

/** An SVG element. `inner` is markup, so text must go through `text` or `escapeText`. */
export function element(name: string, attributes: Attributes, inner: readonly string[] = []): string {
  const written = Object.entries(attributes)
    .map(([key, value]) => ` ${key}="${typeof value === "number" ? pixels(value) : escapeText(value)}"`)
    .join("");
  const gap = inner.length > 1 ? "\n" : "";
  return inner.length === 0 ? `<${name}${written}/>` : `<${name}${written}>${gap}${inner.join(gap)}${gap}</${name}>`;
}

export function text(content: string, attributes: Attributes): string {
  return element("text", attributes, [escapeText(content)]);
}
