import type { InputError } from "@phipack/core";
import { quote } from "@phipack/core/internal";
import type { Element } from "@xmldom/xmldom";
import { badLine } from "../../messages.js";
import { type Affine, compose, radians, rotation, scaling, translation } from "../plane/affine.js";

const number = String.raw`[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?`;

/** The length of each unit in pixels, which are SVG's user units. */
export const pixelsIn: ReadonlyMap<string, number> = new Map(
  Object.entries({ "": 1, px: 1, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, q: 96 / 101.6, pt: 96 / 72, pc: 16 }),
);

export function badAttribute(element: Element, name: string, cause: string = "cannot be read"): InputError {
  const line = element.lineNumber ?? 1;
  const value = quote(element.getAttribute(name) ?? "");
  return badLine(line, `The ${name} of the <${element.localName}> in line ${line}, ${value}, ${cause}.`);
}

export function numbersIn(element: Element, name: string, text: string = element.getAttribute(name) ?? ""): number[] {
  const pattern = new RegExp(number, "gi");
  if (/[^\s,]/.test(text.replace(pattern, ""))) throw badAttribute(element, name);
  return (text.match(pattern) ?? []).map(Number);
}

/** An attribute's number and unit, if it is given. */
export function measureOf(element: Element, name: string): { value: number; unit: string } | undefined {
  const text = element.getAttribute(name)?.trim().toLowerCase() ?? "";
  if (text === "" || text === "auto") return;
  const [, value, unit] = new RegExp(`^(${number}) ?([a-z%]*)$`).exec(text) ?? [];
  if (unit !== "%" && !pixelsIn.has(unit)) throw badAttribute(element, name);
  return { value: Number(value), unit };
}

/** In user units. A percentage is one of `whole`. */
export function lengthOf(element: Element, name: string, whole: number): number | undefined {
  const { value, unit = "" } = measureOf(element, name) ?? {};
  if (unit === "%" && !(whole > 0)) throw badAttribute(element, name, "is a share of a page that has no size");
  return value && value * (pixelsIn.get(unit) ?? whole / 100);
}

const skew = (degrees: number): number => Math.tan(radians(degrees));

/** The map of each of SVG's transforms, by its name and its number of arguments. */
const transforms = new Map<string, (...values: number[]) => Affine>([
  ["matrix 6", (a, b, c, d, e, f) => [a, b, c, d, e, f]],
  ["translate 1", (x) => translation(x, 0)],
  ["translate 2", translation],
  ["scale 1", (factor) => scaling(factor, factor)],
  ["scale 2", scaling],
  ["rotate 1", rotation],
  ["rotate 3", (angle, x, y) => compose(translation(x, y), rotation(angle), translation(-x, -y))],
  ["skewX 1", (angle) => [1, 0, skew(angle), 1, 0, 0]],
  ["skewY 1", (angle) => [1, skew(angle), 0, 1, 0, 0]],
]);

export function transformOf(element: Element): Affine {
  const steps = (element.getAttribute("transform") ?? "").split(")");
  if (!/^(none)?$/.test(steps.pop()?.trim() ?? "")) throw badAttribute(element, "transform");
  return steps.reduce((map, step) => {
    const [name, list = "", ...rest] = step.split("(");
    const values = numbersIn(element, "transform", list);
    const transform = transforms.get(`${name.replace(",", "").trim()} ${values.length}`);
    if (!transform || rest.length > 0) throw badAttribute(element, "transform");
    return compose(map, transform(...values));
  }, compose());
}
