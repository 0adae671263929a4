import type { ContainerPlugin } from "@phipack/core";
import { boundaryLimits, closeSurface } from "@phipack/geometry/internal";
import { checkExtent, copyPoints, readList, refuse } from "./drawn/fields.js";
import { drawnPlugin, type Lists, type Shape } from "./drawn/plugin.js";

function flatten(given: Readonly<Record<string, unknown>>): Lists {
  const points = readList(given.vertices, "vertices", 4, boundaryLimits.vertices, "vertices");
  const triangles = readList(given.triangles, "triangles", 4, boundaryLimits.triangles, "triangles");
  const vertices = new Float64Array(3 * points.length);
  copyPoints(points, "vertices", 3, vertices);
  const numbers = new Int32Array(3 * triangles.length);
  for (let at = 0; at < triangles.length; at++) {
    const triangle = triangles[at];
    if (!Array.isArray(triangle) || triangle.length !== 3) refuse(`triangles[${at}]`, "must be three vertex numbers");
    for (let k = 0; k < 3; k++) {
      if (!(Number.isInteger(triangle[k]) && triangle[k] >= 0 && triangle[k] < points.length)) {
        refuse(`triangles[${at}][${k}]`, `must be a vertex number from 0 to ${points.length - 1}`);
      }
      numbers[3 * at + k] = triangle[k];
    }
  }
  return { vertices, numbers };
}

function close({ vertices, numbers }: Lists): Shape {
  checkExtent(vertices, "vertices", 3);
  const added = closeSurface({ vertices, facets: numbers });
  const facets = new Int32Array(numbers.length + added.length);
  facets.set(numbers);
  facets.set(added, numbers.length);
  return { vertices, facets, pathOf: (vertex) => `vertices.${vertex}` };
}

export const mesh: ContainerPlugin = drawnPlugin({
  name: "mesh",
  summary: "A closed surface, in 3D: from an .stl or .obj file, or as vertices and triangles",
  dimension: 3,
  // biome-ignore format: a line for each list
  example: {
    type: "mesh",
    vertices: [[0, 0, 0], [20, 0, 0], [0, 20, 0], [0, 0, 20], [4, 4, 4]],
    triangles: [[0, 2, 1], [0, 1, 3], [0, 3, 2], [1, 2, 4], [2, 3, 4], [3, 1, 4]],
  },
  flatten,
  close,
});
