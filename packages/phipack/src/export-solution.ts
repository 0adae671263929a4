import type { AnyArrangement, Notice } from "@phipack/core";
import { unknownName } from "@phipack/core/internal";
import { checkFigures } from "@phipack/geometry";
import { dataFormats } from "@phipack/io";
import { containersOf, type PluginOptions } from "./container-of.js";

export interface ExportOptions extends PluginOptions {
  /** Draw the contacts in a picture. */
  readonly contacts?: boolean;
  /** Draw the packing alone, without heading, legend or dimension line. */
  readonly bare?: boolean;
  /** Is told of each figure of the solution that does not hold, and so is not written. */
  readonly onNotice?: (notice: Notice) => void;
}

/**
 * The contents of a data file or a picture, by its extension, such as ".csv" or ".svg".
 * Only ".png" and ".stl" give bytes.
 */
export async function exportSolution(
  solution: AnyArrangement,
  extension: string,
  options: ExportOptions = {},
): Promise<string | Uint8Array> {
  const formats = [...dataFormats, ...(await import("@phipack/render")).pictureFormats];
  const extensions = formats.map((format) => format.extension);
  const format = formats[extensions.indexOf(extension.toLowerCase())];
  if (!format) throw unknownName("format", extension, extensions, "extension");
  const [container] = containersOf(solution, options);
  // The other data files hold the spheres alone.
  const statesFigures = format.extension === ".json" || !dataFormats.includes(format);
  if (!statesFigures) return format.write(solution, container, options);
  const checked = checkFigures(solution, container);
  for (const notice of checked.notices) options.onNotice?.(notice);
  return format.write(checked.solution, container, options);
}
