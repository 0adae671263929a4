// What a bundler makes of the packages, for a browser.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { pack } from "@phipack/pack";
import { buildSync } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { blocksOf } from "../blocks.js";
import { draw } from "../radii.js";
import { describeInBrowser, eventually } from "./browser.js";

const resolveDir = fileURLToPath(new URL(".", import.meta.url));

/** The minified script, whose exports are in the global `program`, and the files that gave code to it. */
function bundle(contents) {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir },
    ...{ bundle: true, minify: true, globalName: "program", external: ["node:*"] },
    ...{ write: false, metafile: true, logLevel: "silent" },
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return { script: outputFiles[0].text, files: Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0) };
}

test("`pack` is at most 80 kB gzipped, and names no other file", () => {
  const { script, files } = bundle('export { pack } from "@phipack/pack";');
  expect(gzipSync(script).length).toBeLessThanOrEqual(80_000);
  expect(script).not.toMatch(/\.wasm|import\(|require\(|fetch\(|new Worker/);
  expect(files.filter((file) => file.includes("node_modules"))).toEqual([]);
});

test.each([
  ['export { solve } from "phipack"', /lp-highs/, /resvg|xmldom|papaparse/],
  ['export { verify } from "phipack"', /geometry/, /highs|strategy-|lp-js|packages\/(solver|render)/],
  ['export { ball } from "@phipack/containers"', /containers/, /formula|boundary|verify/],
  ['export * from "@phipack/solver"; export * from "@phipack/strategy-search"', /strategy-search/, /highs|fdm/],
])("`%s` leaves out what it does not use", (contents, used, unused) => {
  const { files } = bundle(contents);
  expect(files).toContainEqual(expect.stringMatching(used));
  expect(files.filter((file) => unused.test(file))).toEqual([]);
});

describeInBrowser("a bundle of pack", (open) => {
  function openWith(contents) {
    const folder = mkdtempSync(join(tmpdir(), "phipack-bundle-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const script = bundle(contents).script.replaceAll("</script", "<\\/script");
    writeFileSync(join(folder, "page.html"), `<!doctype html><body><script>${script}</script>`);
    return open(pathToFileURL(join(folder, "page.html")).href);
  }

  test("packs as tightly as in Node", async () => {
    const page = await openWith('export { pack } from "@phipack/pack";');
    const radii = draw("lognormal", 300);
    const radius = await page.evaluate((given) => globalThis.program.pack(given).radius, radii);
    expect(Math.abs(radius / pack(radii).radius - 1)).toBeLessThan(0.01);
  });

  test("draws the README's chart with d3, and changes it", async () => {
    const page = await openWith(blocksOf("packages/pack/README.md", "js")[0]);
    const show = (data) => page.evaluate((given) => globalThis.program.draw(given), data);
    const drawn = () => page.$$eval("circle", (all) => all.map((circle) => circle.r.baseVal.value));
    await show([{ id: "a", value: 4 }]);
    await eventually(drawn).toEqual([expect.closeTo(250)]);
    await show([..."ab"].map((id) => ({ id, value: id === "a" ? 16 : 1 })));
    await eventually(drawn).toEqual([expect.closeTo(250), expect.closeTo(62.5)]);
  });
});
