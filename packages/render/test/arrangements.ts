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
