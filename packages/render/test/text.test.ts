import { cube } from "@phipack/containers";
import fc from "fast-check";
import { expect, it } from "vitest";
import { rasterize } from "../src/node/rasterize.js";
import { arrange, write } from "./arrangements.js";

const named = (words: string) =>
  arrange({ type: "cube" }, 2, [{ radius: 1, center: [1, 1], label: words }], { name: words, unit: words });
const pieces = [
  "<b>",
  "</text>",
  "</script>",
  "<!--",
  "]]>",
  "&",
  "&lt;",
  '"',
  "'",
  "\0",
  "\x1b",
  "\ud800",
  "\uffff",
  "Ø",
];
const awkward = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 4 }).map((some) => some.join(""));
const tagsOf = (markup: unknown) => String(markup).match(/<\/?[\w!]+/g);

it("keeps any name, unit and label as text in an SVG that resvg's strict XML parser accepts", async () => {
  const isNotText = (tag: string) => !tag.endsWith("text");
  const plain = tagsOf(await write(".svg", named("a"), cube))?.filter(isNotText);
  const property = fc.asyncProperty(awkward, async (words) => {
    const svg = (await write(".svg", named(words), cube)) as string;
    expect(tagsOf(svg)?.filter(isNotText)).toEqual(plain);
    expect((await rasterize(svg, 0.02)).length).toBeGreaterThan(0);
  });
  await fc.assert(property, { seed: 1, numRuns: 15 });
});

it("keeps them as text in a page, whose data gives them back unchanged", async () => {
  const plain = tagsOf(await write(".html", named("a"), cube));
  const property = fc.asyncProperty(awkward, async (words) => {
    const html = (await write(".html", named(words), cube)) as string;
    expect(tagsOf(html)).toEqual(plain);
    expect(JSON.parse(html.match(/id="scene">(.*?)<\/script>/)?.[1] ?? "").spheres[0].label).toBe(words);
  });
  await fc.assert(property, { seed: 1, numRuns: 8 });
});

it("draws text in a PNG with its own font, at twice the SVG's size", async () => {
  const [one, other] = (await Promise.all(
    ["6", "9"].map((words) => write(".png", named(words), cube)),
  )) as Uint8Array[];
  const width = Number(String(await write(".svg", named("6"), cube)).match(/width="(\d+)"/)?.[1]);
  expect(Buffer.from(one).toString("latin1", 1, 4)).toBe("PNG");
  expect([one, other].map((png) => Buffer.from(png).readUInt32BE(16))).toEqual([2 * width, 2 * width]);
  expect(Buffer.compare(one, other)).not.toBe(0);
});
