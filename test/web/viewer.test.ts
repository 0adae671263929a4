import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ball } from "@phipack/containers";
import type { PlacedSphere } from "@phipack/core";
import { pictureFormats } from "@phipack/render";
import type { Page } from "playwright-core";
import { afterAll, expect, it } from "vitest";
import { describeInBrowser, eventually } from "./browser.js";

const folder = mkdtempSync(join(tmpdir(), "phipack-viewer-"));
afterAll(() => rmSync(folder, { recursive: true }));
const markup = '</script><img src=x onerror="throw 1">';

async function fileOf(extension: string, size: number, spheres: PlacedSphere[], more = {}): Promise<string> {
  const rows = spheres.map(({ radius }) => ({ radius }));
  const problem = { name: markup, dimension: spheres[0].center.length, container: { type: "ball" }, spheres: rows };
  const [format] = pictureFormats.filter((one) => one.extension === extension);
  const path = join(folder, `packing${extension}`);
  writeFileSync(path, await format.write({ problem: { ...problem, ...more }, size, spheres }, ball));
  return pathToFileURL(path).href;
}

/** In the first view, the large purple sphere hides the small yellow one at the middle. */
const eclipse = [
  { radius: 1, center: [0, 0, 0] },
  { radius: 2, center: [1.45, -2.66, 1.04], label: markup },
];

/** The hue that the screen shows at the middle of the stage. */
async function hueAtMiddle(page: Page): Promise<string> {
  const shot = await page.getByRole("application").screenshot();
  return page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const context = new OffscreenCanvas(1, 1).getContext("2d") as OffscreenCanvasRenderingContext2D;
      context.drawImage(image, -image.width / 2, -image.height / 2 + 14);
      const [red, , blue] = context.getImageData(0, 0, 1, 1).data;
      return red > blue + 30 ? "yellow" : blue > red + 30 ? "purple" : "neither";
    },
    [...shot],
  );
}

async function hover(page: Page): Promise<string> {
  await page.getByRole("application").hover();
  return page.getByRole("tooltip").innerText();
}

const small = { viewport: { width: 480, height: 420 }, offline: true };

async function expectCutToReveal(page: Page): Promise<void> {
  await eventually(() => hueAtMiddle(page)).toBe("purple");
  await page.getByLabel("Depth of the cut").fill("50");
  await eventually(() => hueAtMiddle(page)).toBe("yellow");
  expect(await hover(page)).toBe("Sphere 0\nradius 1\ncentre (0, 0, 0)");
}

describeInBrowser("pictures in a browser", (open) => {
  it("shows what a cut uncovers", async () => {
    await expectCutToReveal(await open(await fileOf(".html", 5.3, eclipse), small));
  });

  it("describes the sphere under the pointer with its label as text, and orbits", async () => {
    const page = await open(await fileOf(".html", 5.3, eclipse), small);
    expect(await hover(page)).toContain(`Sphere 1: ${markup}`);
    expect(await page.title()).toBe(`${markup}: 2 spheres`);
    expect(await page.locator("img").count()).toBe(0);
    await page.mouse.down();
    await page.mouse.move(320, 190);
    await page.mouse.up();
    await eventually(() => hover(page)).toContain("Sphere 0");
    await page.getByRole("button", { name: "Reset view" }).click();
    await eventually(() => hover(page)).toContain("Sphere 1");
  });

  it("draws all of 10,000 spheres over several frames, and zooms by keyboard", async () => {
    const lattice = Array.from({ length: 10_000 }, (_, at) => ({
      radius: 0.5,
      center: [(at % 20) - 10, (Math.floor(at / 20) % 20) - 10, Math.floor(at / 400) - 12],
    }));
    const page = await open(await fileOf(".html", 20, lattice), small);
    const stage = page.getByRole("application");
    await page.locator('canvas[aria-busy="false"]').waitFor();
    const covered = await page.locator("canvas[aria-busy]").evaluate((canvas: HTMLCanvasElement) => {
      const context = new OffscreenCanvas(40, 40).getContext("2d") as OffscreenCanvasRenderingContext2D;
      context.drawImage(canvas, 20 - canvas.width / 2, 20 - canvas.height / 2);
      return context.getImageData(0, 0, 40, 40).data.filter((alpha, at) => at % 4 === 3 && alpha > 0).length;
    });
    expect(covered).toBe(1600);
    const width = async () => (await page.locator(".ring").boundingBox())?.width ?? 0;
    await stage.press("+");
    await stage.press("p");
    await eventually(() => page.getByRole("tooltip").innerText()).toContain("Sphere 9999");
    // The ring round a sphere is never less than 6 pixels wide.
    await eventually(width).toBeGreaterThan(6);
    const before = await width();
    await stage.press("+");
    await eventually(width).toBeCloseTo(1.25 * before, 0);
  });

  it("shows containers side by side, each with the pinned sphere", async () => {
    const pin = { radius: 1, center: [0, 0, 5] };
    const spheres = [
      { ...pin, row: 0 },
      ...[2, 3, 2].map((radius, bin) => ({ radius, center: [0, 0, 0], row: bin + 1, bin })),
    ];
    const rows = [pin, { radius: 2 }, { radius: 3 }, { radius: 2 }];
    const file = await fileOf(".html", 5, spheres, { goal: "fewest", size: 5, spheres: rows });
    const page = await open(file, { viewport: { width: 700, height: 420 }, offline: true });
    await eventually(() => hueAtMiddle(page)).toBe("purple");
    expect(await hover(page)).toBe("Sphere 2\nradius 3\ncentre (0, 0, 0)\nin layout 2");
    for (const key of "nnn") await page.getByRole("application").press(key);
    await eventually(() => page.getByRole("tooltip").innerText()).toMatch(/^Sphere 0.*pinned in layout 3$/s);
  });

  it("keeps a label as text in an SVG", async () => {
    const page = await open(await fileOf(".svg", 1, [{ radius: 1, center: [0, 0], label: markup }]), small);
    expect(await page.locator(".labels text").textContent()).toBe(markup);
    expect(await page.locator("img, script, parsererror").count()).toBe(0);
  });
});

describeInBrowser(
  "pictures without WebGL",
  (open) => {
    it("still shows what a cut uncovers", async () => {
      await expectCutToReveal(await open(await fileOf(".html", 5.3, eclipse), small));
    });
  },
  ["--disable-3d-apis"],
);
