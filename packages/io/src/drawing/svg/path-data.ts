import { boundaryLimits } from "@phipack/geometry/internal";
import type { Element } from "@xmldom/xmldom";
import svgpath from "svgpath";
import { checkNumbers, overLimit } from "../limits.js";
import { apply, compose, distance, type Point, rotation, scaling } from "../plane/affine.js";
import { bezier, bulged, type Curve, mapCurve } from "../plane/curve.js";
import type { Path } from "../plane/sketch.js";
import { badAttribute } from "./attributes.js";

/** An elliptical arc is a circular one in the ellipse's own axes. Radii that are too small grow until they reach. */
function ellipticalArc(from: Point, to: Point, [rx, ry, angle, isLarge, isPositive]: readonly number[]): Curve[] {
  if (rx === 0 || ry === 0 || distance(from, to) === 0) return [bezier(from, to)];
  const [a, b] = [Math.abs(rx), Math.abs(ry)];
  const chord = apply(compose(scaling(1 / a, 1 / b), rotation(-angle)), [to[0] - from[0], to[1] - from[1]]);
  const sine = Math.min(1, Math.hypot(...chord) / 2);
  // The root would turn a rounding error in a half circle into one of 1e-8.
  const small = sine > 1 - 1e-15 ? 1 : sine / (1 + Math.sqrt(1 - sine * sine));
  const back = compose([1, 0, 0, 1, ...from], rotation(angle), scaling(a, b));
  return bulged([0, 0], chord, (isPositive ? 1 : -1) * (isLarge ? 1 / small : small)).map((curve) =>
    mapCurve(back, curve),
  );
}

export function readPathData(element: Element): Path[] {
  const data = element.getAttribute("d") ?? "";
  checkNumbers(data);
  const parsed = svgpath(data.trim() === "none" ? "" : data);
  if (parsed.err)
    throw badAttribute(element, "d", `cannot be read: ${parsed.err.replace(/^SvgPath: /, "").replace(/\s/g, " ")}`);
  if (parsed.segments.length > 2 * boundaryLimits.points) throw overLimit("lines and curves", boundaryLimits.points);
  const paths: { curves: Curve[]; isClosed: boolean }[] = [];
  let start: Point = [0, 0];
  let here = start;
  for (const [command, ...values] of parsed.abs().unshort().segments as [string, ...number[]][]) {
    const points = Array.from({ length: values.length / 2 }, (_, at): Point => [values[2 * at], values[2 * at + 1]]);
    if (command === "M") [start, here] = [points[0], points[0]];
    if (command === "M" || paths[paths.length - 1].isClosed) paths.push({ curves: [], isClosed: false });
    const path = paths[paths.length - 1];
    if (command === "Z") path.isClosed = true;
    if (command === "Z") points.push(start);
    if (command === "H") points.push([values[0], here[1]]);
    if (command === "V") points.push([here[0], values[0]]);
    const to: Point = command === "A" ? [values[5], values[6]] : points[points.length - 1];
    if (command === "A") path.curves.push(...ellipticalArc(here, to, values));
    else if (command !== "M") path.curves.push(bezier(here, ...points));
    here = to;
  }
  return paths;
}
