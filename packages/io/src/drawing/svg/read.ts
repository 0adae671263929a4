import type { InputError } from "@phipack/core";
import { fault } from "@phipack/core/internal";
import { DOMParser, type Element } from "@xmldom/xmldom";
import { decode } from "../../decode.js";
import { badLine, type Note } from "../../messages.js";
import { drawingLimits, overLimit } from "../limits.js";
import { compose, translation } from "../plane/affine.js";
import type { Sketch } from "../plane/sketch.js";
import { badAttribute, transformOf } from "./attributes.js";
import { pairOf, shapeReaders } from "./shapes.js";
import { stylesOf } from "./styles.js";
import { innerViewport, outerViewport, type Viewport } from "./viewport.js";

/** What an element takes over from those around it. */
interface Setting extends Viewport {
  readonly depth: number;
  readonly layer: string;
  readonly isLayerHidden: boolean;
  readonly visibility: string;
}

function parseXml(text: string): Element {
  let tags = 0;
  for (const opening = /<[^/]/g; opening.test(text); ) {
    if (++tags > drawingLimits.items) throw overLimit("elements", drawingLimits.items);
  }
  let invalid: InputError | undefined;
  const onError = (_: string, message: string, context: { locator?: { lineNumber?: number } }): void => {
    // Illustrator declares entities for its namespaces. None is ever expanded.
    if (/^(entity not found|Unicode replacement)/.test(message)) return;
    const line = context?.locator?.lineNumber || 1;
    const cause = JSON.stringify(message.slice(0, 100));
    invalid ??= badLine(line, `The SVG file is not valid XML: ${cause} near line ${line}.`);
    throw invalid;
  };
  try {
    const root = new DOMParser({ onError }).parseFromString(text.trimStart(), "text/xml").documentElement;
    if (root?.localName === "svg") return root;
  } catch {
    // The parser wraps what `onError` throws in an error of its own.
  }
  throw invalid ?? fault("bad-syntax", "This is not an SVG file.", "container");
}

/** Inkscape marks its layers. Other programs write each as an outermost group with a name. */
function layerOf(element: Element, depth: number): string | undefined {
  if (element.localName !== "g" || (depth > 1 && element.getAttribute("inkscape:groupmode") !== "layer")) return;
  return (
    element.getAttribute("inkscape:label") ||
    element.getAttribute("data-name") ||
    element.getAttribute("id") ||
    undefined
  );
}

/** Draws the shapes of an SVG file, and returns its unit. */
export function readSvg(input: Uint8Array | string, sketch: Sketch, note: Note): string | undefined {
  const root = parseXml(decode(input));
  const all = [root];
  for (const element of all) for (const child of element.children) all.push(child);
  const byId = new Map(all.toReversed().map((element) => [`#${element.getAttribute("id")}`, element]));
  const styleOf = stylesOf(all.filter(({ localName }) => localName === "style"));
  let isClipped = false;

  const visit = (element: Element, outer: Setting, use?: Element): void => {
    const name = element.localName ?? "";
    const readShape = shapeReaders.get(name);
    sketch.count(outer.depth);
    if (!readShape && !["svg", "g", "a", "switch", "use", ...(use ? ["symbol"] : [])].includes(name)) return;
    const style = styleOf(element);
    const layer = layerOf(element, outer.depth);
    if (style.display === "none" && layer === undefined) return;
    if (style.transform && style.transform !== "none") {
      throw badAttribute(element, "style", "sets a transform; give that as an attribute");
    }
    isClipped ||= element.hasAttribute("clip-path") || element.hasAttribute("mask");
    const inner =
      outer.depth > 0 && (name === "svg" || name === "symbol") ? innerViewport(element, use, outer.page) : undefined;
    const setting: Setting = {
      map: compose(outer.map, transformOf(element), inner?.map ?? compose()),
      page: inner?.page ?? outer.page,
      depth: outer.depth + 1,
      layer: layer ?? outer.layer,
      isLayerHidden: outer.isLayerHidden || style.display === "none",
      visibility: style.visibility && style.visibility !== "inherit" ? style.visibility : outer.visibility,
    };
    if (readShape) {
      if (setting.visibility !== "visible" || !sketch.takes(setting.layer, setting.isLayerHidden)) return;
      for (const path of readShape(element, setting.page)) sketch.add(path, setting.map, setting.layer);
    } else if (name === "use") {
      const link = element.hasAttribute("href") ? "href" : "xlink:href";
      const target = byId.get(element.getAttribute(link)?.trim() ?? "");
      if (!target) throw badAttribute(element, link, "is not in the file");
      visit(
        target,
        { ...setting, map: compose(setting.map, translation(...pairOf(element, "x", "y", setting.page))) },
        element,
      );
    } else for (const child of element.children) visit(child, setting);
  };

  const { unit, ...viewport } = outerViewport(root);
  visit(root, { ...viewport, depth: 0, layer: "", isLayerHidden: false, visibility: "visible" });
  if (isClipped) note("ignored", "Clipping paths and masks were left out, so each shape counts whole.");
  return unit;
}
