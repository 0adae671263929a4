import { box, cube } from "@phipack/containers";
import { expect, it } from "vitest";
import { pictureFormats } from "../src/index.js";
import { arrange, circlesOf, pathOf, svgOf, textsOf, write } from "./arrangements.js";

const inCell = (periodic, centers) =>
  arrange(
    { type: "cube" },
    10,
    centers.map((center) => ({ radius: 1, center })),
    { periodic, structure: "random" },
  );
const images = (svg) => svg.match(/class="image"/g)?.length ?? 0;

it.for([
  ["the middle", [true, true], [5, 5], 0],
  ["a face that it touches", [true, true], [1, 9], 0],
  ["a face", [true, true], [9.5, 5], 1],
  ["a corner", [true, true], [0.5, 9.5], 3],
  ["two faces but not their corner", [true, true], [0.8, 0.8], 2],
  ["a face beside a wall", [true, false], [0.5, 1], 1],
])("draws the images of a circle at %s", async ([, periodic, center, count]) => {
  expect(images(await svgOf(inCell(periodic, [center]), cube))).toBe(count);
});

it("puts an image one period away and paler, and names the periodic axes", async () => {
  const svg = await svgOf(inCell([true, false], [[9.5, 5]]), cube);
  const [circle, image] = circlesOf(svg);
  expect([(circle.x - image.x) / circle.r, image.y, image.r]).toEqual([expect.closeTo(10, 2), circle.y, circle.r]);
  expect(image.fill > circle.fill).toBe(true);
  expect(textsOf(svg)).toEqual(expect.arrayContaining(["cube · side 10 · periodic in x · random", "periodic image"]));
  expect(svg.match(/class="container" d="[^"]*"[^>]*dasharray/)[0].match(/M/g)).toHaveLength(2);
});

it("repeats a sphere only along the axes that a projection shows", async () => {
  const svg = await svgOf(inCell(new Array(12).fill(true), [new Array(12).fill(0)]), cube);
  expect(images(svg)).toBe(7);
});

it("draws a bare picture without words", async () => {
  const packing = arrange({ type: "box", base: [4] }, 2, [{ radius: 1, center: [1, 1] }]);
  const svg = await pictureFormats[0].write(packing, box, { bare: true });
  expect([textsOf(svg), circlesOf(svg).length]).toEqual([[], 1]);
  expect(svg).toContain('viewBox="0 0 632 322"');
});

it("draws a contact across a face from both sides, and not through the cell", async () => {
  const svg = await svgOf(
    inCell(
      [true, false],
      [
        [0.5, 5],
        [8.5, 5],
      ],
    ),
    cube,
    true,
  );
  const { r } = circlesOf(svg)[0];
  const lines = [...pathOf(svg, "contacts").matchAll(/M(\S+) \S+ (\S+)/g)];
  expect(lines.map(([, from, to]) => Math.abs(to - from) / r)).toEqual([expect.closeTo(1, 2), expect.closeTo(1, 2)]);
});

it("plots g(r), with its first peak at contact, and density against height on the page", async () => {
  const lattice = Array.from({ length: 125 }, (_, at) => [1, 5, 25].map((step) => 2 * (Math.floor(at / step) % 5)));
  const packing = inCell([true, true, true], lattice);
  const page = await write(".html", { ...packing, problem: { ...packing.problem, unit: "<b>" } }, cube);
  const [first, second] = page.match(/<figure>.*?<\/figure>/gs);
  expect([first, second]).toEqual([expect.stringContaining("g(r)"), expect.stringContaining("height (&#60;b&#62;)")]);
  const tickAt = (value) => Number(new RegExp(`x="([\\d.]+)" y="203"[^>]*>${value}<`).exec(first)[1]);
  const curve = [...pathOf(first, "curve").matchAll(/([\d.]+) ([\d.]+)/g)].map(([, x, y]) => [+x, +y]);
  const [peak] = curve.find(([, y]) => y < 188);
  expect((2 * (peak - tickAt(0))) / (tickAt(2) - tickAt(0))).toBeCloseTo(2, 0.7);
  expect(await write(".html", arrange({ type: "cube" }, 2, [{ radius: 1, center: [1, 1] }]), cube)).not.toContain(
    "<figure>",
  );
});
