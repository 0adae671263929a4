import { readFileSync } from "node:fs";
import { mesh, outline } from "@phipack/containers";
import { createContainer, createWallBatch } from "@phipack/geometry";
import { readDrawing } from "../src/drawing/index.js";

export const fixture = (name) => readFileSync(new URL(`fixtures/drawings/${name}`, import.meta.url));

export const readFixture = (fileName, options = {}) => readDrawing(fixture(fileName), { fileName, ...options });

export const containerOf = (drawing) => createContainer(drawing, drawing.dimension === 2 ? outline : mesh);

export const volumeOf = (drawing) => containerOf(drawing).volume(1);

/** Each point's distance from the boundary, positive inside. */
export function depthsIn(drawing, points) {
  const batch = { ...createWallBatch(drawing.dimension, points.length), size: 1 };
  batch.centers.set(points.flat());
  const phis = containerOf(drawing).walls.map((wall) => {
    wall.evaluate(batch);
    return [...batch.phi];
  });
  return points.map((_, at) => Math.min(...phis.map((phi) => phi[at])));
}

/** DXF text from entities that are written as "TYPE code value code value". */
export function dxf(entities, blocks = []) {
  const section = (name, records) => [`SECTION 2 ${name}`, ...records, "ENDSEC"];
  const records = [...section("BLOCKS", blocks), ...section("ENTITIES", entities), "EOF"];
  return records.map((record) => `0\n${record.replaceAll(" ", "\n")}\n`).join("");
}

export const svg = (body, attributes = "") => `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${body}</svg>`;
