import { type AnyProblem, type PlacedSphere, radiusOf } from "@phipack/core";
import { fault } from "@phipack/core/internal";
import { dataFormat } from "../format.js";
import { imagesOf } from "../spheres.js";
import { geodesicSphere, normalOf, type Triangle } from "./geodesic.js";

const [headerBytes, triangleBytes] = [84, 50];
/** From 80 triangles a sphere to 1,280. */
const [fewestCuts, mostCuts] = [2, 8];
/** Spheres get fewer triangles where the file would have more than this many, which is 100 MB. */
const comfortableTriangles = 2e6;
const meshBytes = 256 * 2 ** 20;
const mostSpheres = Math.floor((meshBytes - headerBytes) / (triangleBytes * 20 * fewestCuts ** 2));
/** The file holds single precision, in which a sphere loses its shape this many radii from the origin. */
const farthest = 2 ** 17;

const tooFine = (radius: number): string =>
  `A .stl file holds 7 digits, too few for a sphere of radius ${radius} in this packing; use .json or .csv.`;

function refuse({ dimension, spheres }: AnyProblem, most?: number): string | undefined {
  if (dimension === 2) return "A .stl file holds spheres in 3 dimensions, not 2; use .dxf or .svg for circles.";
  const count = most ?? spheres.reduce((sum, row) => sum + (Number(row.count ?? 1) || 0), 0);
  if (count > mostSpheres) {
    const [limit, asked] = [mostSpheres, count].map((number) => number.toLocaleString("en"));
    return `A .stl file of ${meshBytes / 2 ** 20} MiB holds at most ${limit} spheres, and this packing may have ${asked}; use .vtk or .xyzr.`;
  }
  const radii = spheres.filter((row) => row.count !== 0).map(radiusOf);
  const smallest = radii.reduce((least, radius) => Math.min(least, radius), Infinity);
  return radii.some((radius) => radius > farthest * smallest) ? tooFine(smallest) : undefined;
}

/** Writes one sphere's triangles from this offset on, and returns where they end. */
function putSphere(
  view: DataView,
  offset: number,
  shape: readonly number[][],
  { center, radius }: PlacedSphere,
): number {
  if (center.some((value) => Math.abs(value) > farthest * radius)) throw fault("unsupported", tooFine(radius), "out");
  let at = offset;
  for (const numbers of shape) {
    for (let k = 0; k < 12; k++) {
      view.setFloat32(at + 4 * k, k < 3 ? numbers[k] : center[k % 3] + radius * numbers[k], true);
    }
    at += triangleBytes;
  }
  return at;
}

/** Binary STL. Each sphere is a closed surface of its own, which lies within the true sphere. */
export const stl = dataFormat({
  extension: ".stl",
  summary: "The spheres as closed triangle surfaces, for meshing and printing (3D)",
  mostDimensions: 3,
  refuse,
  contents(solution, plugin) {
    const spheres = solution.spheres.concat(imagesOf(solution.spheres, solution, plugin));
    const affordable = Math.floor(Math.sqrt(comfortableTriangles / (20 * spheres.length)));
    const record = (triangle: Triangle): number[] => [...normalOf(triangle), ...triangle.flat()];
    const shape = geodesicSphere(Math.max(fewestCuts, Math.min(mostCuts, affordable))).map(record);
    const bytes = new Uint8Array(headerBytes + triangleBytes * shape.length * spheres.length);
    bytes.set(Array.from("Spheres packed by phipack".padEnd(80), (letter) => letter.charCodeAt(0)));
    const view = new DataView(bytes.buffer);
    view.setUint32(80, shape.length * spheres.length, true);
    let offset = headerBytes;
    for (const sphere of spheres) offset = putSphere(view, offset, shape, sphere);
    return bytes;
  },
});
