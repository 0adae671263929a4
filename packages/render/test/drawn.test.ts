import { mesh, outline } from "@phipack/containers";
import { summarize, summarizePlan } from "@phipack/core/internal";
import { expect, it } from "vitest";
import { brick, rectangle, revolve, together } from "../../containers/test/shapes.js";
import { createScene } from "../src/scene/create-scene.js";
import { firstView } from "../src/scene/scene.js";
import { viewFacets } from "../src/shell/facets.js";
import { dot } from "../src/vector.js";
import { arrange, circlesOf, pathOf, svgOf, textsOf } from "./arrangements.js";

/** Positive for a loop that turns anticlockwise. */
const areaOf = (loop) =>
  loop.reduce((sum, [x, y], at) => sum + (loop.at(at - 1)[0] * y - loop.at(at - 1)[1] * x) / 2, 0);

const inMesh = (shape, size = 1) => arrange({ type: "mesh", ...shape }, size, [{ radius: 0.1, center: [1, 1, 1] }]);

it("draws an outline's hole as a hole, and gives its lengths", async () => {
  const container = { type: "outline", points: rectangle(100, 50, 30, 20), holes: [rectangle(110, 55, 5, 4)] };
  const svg = await svgOf(arrange(container, 1, [{ radius: 2, center: [103, 53] }], { unit: "mm" }), outline);
  const loops = pathOf(svg, "container").split("M").slice(1);
  const areas = loops.map((loop) => areaOf([...loop.matchAll(/([\d.]+) ([\d.]+)/g)].map(([, x, y]) => [+x, +y])));
  const zoom = circlesOf(svg)[0].r / 2;
  expect(Math.abs(areas[0] + areas[1]) / zoom ** 2).toBeCloseTo(600 - 20, 0);
  expect(textsOf(svg).slice(1, 3)).toEqual(["outline, 30 × 20 mm", "height 20 mm"]);
});

it("shows a brick by its twelve edges, and shades just what it covers", () => {
  const summary = summarize(inMesh(brick([0, 0, 0], [1, 2, 3]), 2), mesh);
  const scene = createScene(summary, summarizePlan(summary), "print");
  const view = firstView(scene);
  const { shading, nearLines, farLines } = viewFacets(scene.walls[0], view);
  expect([nearLines.length, farLines.length]).toEqual([9, 3]);
  const [shadow] = shading[0].map((loop) => areaOf(loop.map((at) => [dot(at, view.right), dot(at, view.up)])));
  expect(shadow * scene.frame.scale ** 2).toBeCloseTo(dot(view.toward.map(Math.abs), [24, 12, 8]), 9);
});

it("draws a mesh in front of the spheres without hiding them", async () => {
  const svg = await svgOf(inMesh(together(brick([0, 0, 0], [2, 2, 2]), brick([3, 0, 0], [4, 1, 1])), 2), mesh);
  const ahead = svg.slice(svg.indexOf('class="spheres"'), svg.indexOf('class="container"'));
  const opacities = [...ahead.matchAll(/<path [^>]*>/g)].map(([tag]) => Number(tag.match(/opacity="(.+?)"/)?.[1] ?? 1));
  expect(opacities.length).toBeGreaterThan(1);
  expect(opacities.reduce((clear, opacity) => clear * (1 - opacity), 1)).toBeGreaterThan(0.7);
  expect(textsOf(svg)).toContain("mesh, 8 × 4 × 4 · scale factor 2");
});

it("draws a smooth mesh in far fewer bytes than it has triangles to list", async () => {
  const profile = Array.from({ length: 100 }, (_, k) => [
    3 + Math.cos((k * Math.PI) / 50),
    Math.sin((k * Math.PI) / 50),
  ]);
  const svg = await svgOf(inMesh(revolve(profile, 100)), mesh);
  expect(pathOf(svg, "container").length).toBeGreaterThan(1000);
  expect(svg.length).toBeLessThan(5 * 20_000);
});
