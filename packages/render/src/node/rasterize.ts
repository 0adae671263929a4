import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { initWasm, Resvg } from "@resvg/resvg-wasm";

const readAsset = (name: string): Promise<Uint8Array<ArrayBuffer>> =>
  readFile(createRequire(import.meta.url).resolve(name));

/** The font comes from a package, because the machine may have none. */
async function start(): Promise<Uint8Array> {
  await initWasm(await readAsset("@resvg/resvg-wasm/index_bg.wasm")).catch((error: Error) => {
    // The program may use resvg itself.
    if (!error.message.startsWith("Already initialized")) throw error;
  });
  return readAsset("dejavu-fonts-ttf/ttf/DejaVuSans.ttf");
}

let font: Promise<Uint8Array> | undefined;

/** Turns an SVG into a PNG that has `zoom` pixels for each of its units. */
export async function rasterize(svg: string, zoom: number): Promise<Uint8Array> {
  font ??= start();
  const fontBuffers = [await font];
  const renderer = new Resvg(svg, { fitTo: { mode: "zoom", value: zoom }, font: { fontBuffers } });
  const image = renderer.render();
  const png = image.asPng();
  image.free();
  renderer.free();
  return png;
}
