import { element, pixels } from "../markup.js";
import type { Extent } from "../page/extent.js";
import { type Page, pathOf } from "../page/page.js";
import type { Stroke } from "../page/strokes.js";
import { contactWidth, ink } from "../scene/palette.js";
import type { Scene } from "../scene/scene.js";

const round = { "stroke-linejoin": "round", "stroke-linecap": "round" };

/** `name` is the class of the lines. */
export function drawStrokes(strokes: readonly Stroke[], name?: string): string[] {
  return strokes.map(({ d, fill = "none", opacity, line, dash }) =>
    element("path", {
      ...(name && line && { class: name }),
      d,
      fill,
      ...(opacity && { "fill-opacity": opacity }),
      ...(line && { stroke: line[0], "stroke-width": line[1], ...round }),
      ...(dash && { "stroke-dasharray": dash.join(" ") }),
    }),
  );
}

export function drawContacts({ contacts }: Scene, bin: number, page: Page): string[] {
  if (!contacts[bin]?.length) return [];
  const width = contactWidth(contacts[bin].length * contacts.length);
  const lines = { d: pathOf(contacts[bin], page), stroke: ink.contact, "stroke-width": width };
  return [element("path", { class: "contacts", ...lines, ...round })];
}

/** Hides what lies beyond an extent, if that crops a sphere. */
export function crop(extent: Extent & { readonly crops: boolean }, { zoom, ...page }: Page, content: string): string {
  if (!extent.crops) return content;
  const [x, y] = [page.x + zoom * extent.left, page.y - zoom * extent.top];
  const [width, height] = [zoom * (extent.right - extent.left), zoom * (extent.top - extent.bottom)];
  return element("svg", { x, y, width, height, viewBox: [x, y, width, height].map(pixels).join(" ") }, [content]);
}
