import type { Containers, LayoutMark, Notice, Plan, PlanFormat } from "@phipack/core";
import { check, extractLayout, is, summarize, summarizePlan, unknownName } from "@phipack/core/internal";
import { checkFigures } from "@phipack/geometry";
import { dataFormats } from "@phipack/io";
import { containersOf, type PluginOptions } from "./container-of.js";

export interface ExportOptions extends PluginOptions {
  /** Draw the contacts in a picture. */
  readonly contacts?: boolean;
  /** Draw the packing alone, without heading, legend or dimension line. */
  readonly bare?: boolean;
  /** Write only this distinct layout, as one container. They are numbered from 1, as in the report. */
  readonly layout?: number;
  /** Is told of each figure of the solution that does not hold, and so is not written. */
  readonly onNotice?: (notice: Notice) => void;
}

async function formatNamed(extension: string): Promise<PlanFormat> {
  const formats = [...dataFormats, ...(await import("@phipack/render")).pictureFormats];
  const extensions = formats.map((format) => format.extension);
  const format = formats[extensions.indexOf(extension.toLowerCase())];
  if (!format) throw unknownName("format", extension, extensions, "extension");
  return format;
}

function withCheckedFigures(solution: Plan, containers: Containers, format: PlanFormat, options: ExportOptions): Plan {
  // The other data files hold the spheres alone.
  if (format.extension !== ".json" && dataFormats.includes(format)) return solution;
  const checked = checkFigures(solution, containers);
  for (const notice of checked.notices) options.onNotice?.(notice);
  return checked.solution;
}

/** The distinct layouts of a solution, in the order of their numbers. A solution of one container has one. */
export function listLayouts(solution: Plan, options: PluginOptions = {}): LayoutMark[] {
  const { layouts } = summarizePlan(summarize(solution, containersOf(solution, options)));
  return layouts.map(({ number, copies, stock }) => ({ number, copies, stock }));
}

/**
 * The contents of a data file or a picture, by its extension, such as ".csv" or ".svg".
 * Only ".png" and ".stl" give bytes.
 */
export async function exportSolution(
  solution: Plan,
  extension: string,
  options: ExportOptions = {},
): Promise<string | Uint8Array> {
  const { contacts, bare, layout: number } = options;
  const [format, containers] = [await formatNamed(extension), containersOf(solution, options)];
  const checked = withCheckedFigures(solution, containers, format, options);
  if (number === undefined) return format.write(checked, containers, { contacts, bare });
  const summary = summarize(checked, containers);
  const plan = summarizePlan(summary);
  check(is.whole(1, plan.layouts.length), number, "layout");
  const lone = extractLayout(summary, plan, plan.layouts[number - 1]);
  return format.write(lone.solution, lone.container, { contacts, bare, layout: lone.layout });
}
