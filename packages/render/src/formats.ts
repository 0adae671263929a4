import type { Arrangement, Format, PictureOptions, PlanFormat, Solution } from "@phipack/core";
import { type PlanSummary, type Summary, summarize, summarizePlan } from "@phipack/core/internal";
import { createScene, type Medium } from "./scene/create-scene.js";
import type { Scene } from "./scene/scene.js";
import { drawSvg } from "./svg/svg.js";

type Picture = Promise<string | Uint8Array>;

/** A picture format for problems without goals. Each of `pictureFormats` takes every problem, and is one of these too. */
export type PictureFormat = Format<Picture, Arrangement & Partial<Solution>>;

/** About 300 dots per inch when the picture is 14 cm wide. */
const pngZoom = 2;

export const toPng = async (svg: string): Promise<Uint8Array> => (await import("#rasterize")).rasterize(svg, pngZoom);

function format(
  extension: string,
  summary: string,
  medium: Medium,
  draw: (
    scene: Scene,
    options: PictureOptions,
    summary: Summary,
    plan: PlanSummary,
  ) => string | Promise<string | Uint8Array>,
): PlanFormat<Picture> {
  return {
    extension,
    summary,
    refuse: () => undefined,
    async write(...[solution, containers, options = {}]: Parameters<PlanFormat["write"]>) {
      const answer = summarize(solution, containers);
      const plan = summarizePlan(answer);
      const scene = createScene(answer, plan, medium);
      const contacts = options.contacts
        ? (await import("./scene/contacts.js")).contactSegments(answer, plan, scene)
        : [];
      return draw({ ...scene, contacts }, options, answer, plan);
    },
  };
}

/** The rasteriser and the viewer load only when their format is written. */
export const pictureFormats: readonly PlanFormat<Picture>[] = [
  format(".svg", "A vector picture", "print", drawSvg),
  format(".png", "A picture in pixels", "print", (scene, options) => toPng(drawSvg(scene, options))),
  format(
    ".html",
    "An interactive viewer that works offline, and a plan's printable report",
    "screen",
    async (scene, _, summary, plan) => {
      const [{ drawHtml }, { structureCharts }, { drawReport }] = await Promise.all([
        import("./html.js"),
        import("./charts/structure.js"),
        import("./report/report.js"),
      ]);
      return drawHtml(scene, structureCharts(summary), scene.panels.length > 0 ? drawReport(scene, summary, plan) : "");
    },
  ),
];
