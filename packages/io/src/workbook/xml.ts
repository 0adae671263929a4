// A sheet may have millions of cells, so its XML is scanned where it lies, and no tree is built. No entity is expanded
// but the five of XML, and elements of one name do not nest in the parts that are read.
import { damaged } from "./archive.js";

export interface Element {
  readonly attributes: string;
  readonly content: string;
}

const patterns = new Map<string, RegExp>();

function search(source: string, text: string, from: number): RegExpExecArray | null {
  const expression = patterns.get(source) ?? new RegExp(source, "g");
  patterns.set(source, expression);
  expression.lastIndex = from;
  return expression.exec(text);
}

/** Each element of this name, whatever its namespace. */
export function* elements(xml: string, name: string): Generator<Element> {
  for (let at = 0; ; ) {
    const start = search(`<((?:\\w{1,20}:)?${name})(?=[\\s/>])`, xml, at);
    if (!start) return;
    const from = start.index + start[0].length;
    let end = from;
    // A ">" may stand in an attribute's value.
    while (end < xml.length && xml[end] !== ">") {
      end = xml[end] === '"' || xml[end] === "'" ? xml.indexOf(xml[end], end + 1) + 1 || xml.length : end + 1;
    }
    at = xml[end - 1] === "/" ? end + 1 : xml.indexOf(`</${start[1]}`, end);
    if (at < 0 || end >= xml.length) throw damaged();
    yield { attributes: xml.slice(from, end), content: xml.slice(end + 1, at) };
  }
}

export function first(xml: string, name: string): Element | undefined {
  return elements(xml, name).next().value;
}

const entities: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

export function unescaped(text: string): string {
  if (text.startsWith("<![CDATA[")) return text.slice(9, -3);
  return text.replace(
    /&(?:(amp|lt|gt|quot|apos)|#(\d{1,7}|x[\da-fA-F]{1,6}));|_(x[\da-fA-F]{4})_/g,
    (all, name, code, excel) => {
      const point = Number(`0${code ?? excel}`);
      return name ? entities[name] : point <= 0x10ffff ? String.fromCodePoint(point) : all;
    },
  );
}

export function attribute({ attributes }: Element, name: string): string | undefined {
  const found = search(`\\s(?:\\w{1,20}:)?${name}\\s{0,9}=\\s{0,9}(?:"([^"]*)"|'([^']*)')`, attributes, 0);
  return found ? unescaped(found[1] ?? found[2]) : undefined;
}

/** The text of a string, which may come in runs of different style. Japanese has its reading beside it. */
export function textOf(xml: string): string {
  const reading = search("<(?:\\w{1,20}:)?rPh[\\s>]", xml, 0)?.index;
  return Array.from(elements(xml.slice(0, reading), "t"), ({ content }) => unescaped(content)).join("");
}
