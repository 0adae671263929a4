import type { Arrangement, Format, Solution } from "@phipack/core";
import { createScene, type Medium } from "./scene/create-scene.js";
import type { Scene } from "./scene/scene.js";
import { drawSvg } from "./svg/svg.js";

type Picture = Promise<string | Uint8Array>;

/** A picture format for problems without goals. Each of `pictureFormats` takes every problem, and is one of these too. */
export type PictureFormat = Format<Picture, Arrangement & Partial<Solution>>;

/** About 300 dots per inch when the picture is 14 cm wide. */
const pngZoom = 2;

function format(
  extension: string,
  summary: string,
  medium: Medium,
  draw: (scene: Scene, ...given: Parameters<Format["write"]>) => string | Promise<string | Uint8Array>,
): Format<Picture> {
  return {
    extension,
    summary,
    refuse: () => undefined,
    async write(solution, container, options = {}) {
      const scene = createScene(solution, container, medium);
      const contacts = options.contacts
        ? (await import("./scene/contacts.js")).contactSegments(solution, container, scene.frame)
        : [];
      return draw({ ...scene, contacts }, solution, container, options);
    },
  };
}

/** The rasteriser and the viewer load only when their format is written. */
export const pictureFormats: readonly Format<Picture>[] = [
  format(".svg", "A vector picture", "print", (scene, _solution, _container, options) => drawSvg(scene, options)),
  format(".png", "A picture in pixels", "print", async (scene, _solution, _container, options) =>
    (await import("#rasterize")).rasterize(drawSvg(scene, options), pngZoom),
  ),
  format(".html", "An interactive viewer that works offline", "screen", async (scene, solution, container) => {
    const [{ drawHtml }, { structureCharts }] = await Promise.all([
      import("./html.js"),
      import("./charts/structure.js"),
    ]);
    return drawHtml(scene, structureCharts(solution, container));
  }),
];
