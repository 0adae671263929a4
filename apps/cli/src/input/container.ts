import { findPlugin, type Plugin } from "@phipack/core";
import { fault } from "@phipack/core/internal";
import { parseContainer, type ReadOptions } from "@phipack/io";
import { readInput } from "@phipack/io/node";
import { isSameFile } from "../output/plan.js";
import { sayNote } from "../process/terminal.js";

export interface ContainerFlags {
  readonly container?: string;
  readonly layer?: readonly string[];
  readonly drawingUnit?: string;
  readonly out?: readonly string[];
}

/** A path has an extension or a separator, where a type with its parameters has neither before its colon. */
function isPath(text: string, plugins: readonly Plugin[]): boolean {
  const type = text.split(":")[0].trim();
  if (plugins.some(({ kind, name }) => kind === "container" && name === type)) return false;
  return /(?<!\.)\.[a-z]\w*$/i.test(text) || /[/\\]/.test(text);
}

/** What `--container` gives. The readers of drawings are loaded only for a drawing. */
export async function loadContainer(
  { container: text, layer: layers, drawingUnit: unit, out = [] }: ContainerFlags,
  plugins: readonly Plugin[],
): Promise<{ container: ReadOptions["container"]; drawing?: ReadOptions["drawing"] }> {
  if (text === undefined || !isPath(text, plugins)) {
    const idle = layers ? "layer" : unit && "drawing-unit";
    if (idle) throw fault("conflict", `--${idle} is for a drawing that is given as --container.`, idle);
    return { container: text === undefined ? undefined : parseContainer(text, plugins) };
  }
  const clash = out.find((path) => isSameFile(path, text));
  if (clash) throw fault("conflict", `${clash} is the container's drawing; choose another name for --out.`, "out");
  const [{ readDrawing }, bytes] = await Promise.all([import("@phipack/io/drawing"), readInput(text)]);
  const drawing = readDrawing(bytes, { fileName: text, layers, unit, onNotice: sayNote });
  const { name, drawn } = findPlugin(plugins, "container", drawing.container.type);
  if (drawn) return { container: undefined, drawing };
  const message = `A plugin named ${name} replaces the built-in, and takes no drawing; leave it out.`;
  throw fault("conflict", message, "container");
}
