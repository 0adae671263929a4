import type { Arrangement, ContainerPlugin, PlacedSphere, Problem } from "@phipack/core";
import { pictureFormats } from "../src/index.js";

export function arrange(
  container: Problem["container"],
  size: number,
  spheres: PlacedSphere[],
  more: Partial<Problem> = {},
): Arrangement {
  const rows = spheres.map(({ radius, label }) => ({ radius, label }));
  return { problem: { dimension: spheres[0].center.length, container, spheres: rows, ...more }, size, spheres };
}

export function write(extension: string, arrangement: Arrangement, plugin: ContainerPlugin, contacts = false) {
  const [format] = pictureFormats.filter((one) => one.extension === extension);
  return format.write(arrangement, plugin, { contacts });
}

export const svgOf = async (arrangement: Arrangement, plugin: ContainerPlugin, contacts = false) =>
  (await write(".svg", arrangement, plugin, contacts)) as string;
export const textsOf = (svg: string) => [...svg.matchAll(/<text[^>]*>([^<]*)</g)].map((match) => match[1]);
export const pathOf = (svg: string, name: string) => svg.match(new RegExp(`class="${name}" d="([^"]*)"`))?.[1];

export function circlesOf(svg: string) {
  const group = svg.slice(svg.indexOf('class="spheres"')).split("</g>")[0];
  const circles = group.matchAll(/cx="(.+?)" cy="(.+?)" r="(.+?)" stroke-width="(.+?)" fill="(.+?)"/g);
  return [...circles].map(([, x, y, r, line, fill]) => ({ x: +x, y: +y, r: +r + +line / 2, fill }));
}
