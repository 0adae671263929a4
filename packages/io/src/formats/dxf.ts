import { containerOutline, createContainer } from "@phipack/geometry";
import { unitNamed } from "../units.js";
import { textFormat } from "./format.js";

/** The values of the header variable $INSUNITS. */
const unitCodes: Readonly<Record<string, number>> = { in: 1, ft: 2, mm: 4, cm: 5, m: 6, km: 7, nm: 12, µm: 13, dm: 14 };

/** Group codes and their values, by turns. */
const tags = (...parts: (string | number)[]): string => parts.join("\n");

const point = ([x, y]: readonly number[]): string => tags(10, x, 20, y, 30, 0);

/** A loop that is a circle becomes two exact half turns: a bulge of 1 bends an edge into a semicircle. */
function vertices(loop: readonly (readonly number[])[], low: readonly number[], high: readonly number[]): string[] {
  const [x, y, radius] = [(low[0] + high[0]) / 2, (low[1] + high[1]) / 2, (high[0] - low[0]) / 2];
  const isRound = loop.length > 500 && loop.every(([u, v]) => Math.abs(Math.hypot(u - x, v - y) / radius - 1) < 1e-12);
  return isRound ? [high[0], low[0]].map((end) => tags(point([end, y]), 42, 1)) : loop.map(point);
}

function section(name: string, content: readonly string[]): string[] {
  return [tags(0, "SECTION", 2, name), ...content, tags(0, "ENDSEC")];
}

/** Release 12, which every CAD and cutting program reads. */
export const dxf = textFormat({
  extension: ".dxf",
  summary: "Circles and the container's outline, for CAD and cutting (2D)",
  mostDimensions: 2,
  lines({ problem, size, spheres }, plugin) {
    const container = createContainer(problem, plugin);
    const { low, high } = container.bounds(size);
    const units = unitCodes[unitNamed(problem.unit ?? "") ?? ""] ?? 0;
    const header = tags(9, "$ACADVER", 1, "AC1009", 9, "$INSUNITS", 70, units);
    const layer = (name: string, color: number): string => tags(0, "LAYER", 2, name, 70, 0, 62, color, 6, "CONTINUOUS");
    const outline = containerOutline(container, size).flatMap((loop) => [
      tags(0, "POLYLINE", 8, "CONTAINER", 66, 1, point([0, 0]), 70, 1),
      ...vertices(loop, low, high).map((vertex) => tags(0, "VERTEX", 8, "CONTAINER", vertex)),
      tags(0, "SEQEND", 8, "CONTAINER"),
    ]);
    const circles = spheres.map(({ center, radius }) => tags(0, "CIRCLE", 8, "CIRCLES", point(center), 40, radius));
    return [
      ...section("HEADER", [header, tags(9, "$EXTMIN", point(low), 9, "$EXTMAX", point(high))]),
      ...section("TABLES", [
        tags(0, "TABLE", 2, "LTYPE", 70, 1, 0, "LTYPE", 2, "CONTINUOUS", 70, 0, 3, "Solid", 72, 65, 73, 0, 40, 0),
        tags(0, "ENDTAB", 0, "TABLE", 2, "LAYER", 70, 2, layer("CIRCLES", 7), layer("CONTAINER", 1), 0, "ENDTAB"),
      ]),
      ...section("ENTITIES", [...circles, ...outline]),
      tags(0, "EOF"),
    ];
  },
});
