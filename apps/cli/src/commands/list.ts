import { type ContainerPlugin, findPlugin, goals, type Plugin } from "@phipack/core";
import { takesFormula } from "@phipack/core/internal";
import { paperExamples } from "phipack";
import { allPlugins, type PluginFlags } from "../input/load.js";
import { allFormats } from "../output/plan.js";
import { exitStatus } from "../process/status.js";
import { print } from "../process/terminal.js";
import { describeProblem, table } from "../words/text.js";

const drawingFiles = new Map([
  ["outline", ".dxf or .svg"],
  ["mesh", ".stl or .obj"],
]);

/** The plugins of one kind, less any that a later one has replaced. */
function inUse<Kind extends Plugin["kind"]>(plugins: readonly Plugin[], kind: Kind): Extract<Plugin, { kind: Kind }>[] {
  const names = new Set(plugins.filter((plugin) => plugin.kind === kind).map((plugin) => plugin.name));
  return [...names].map((name) => findPlugin(plugins, kind, name));
}

function containerRows(plugin: ContainerPlugin): string[][] {
  const { name, summary, sizeName, parameters, drawn } = plugin;
  const lengths = { n: "; n values, joined by x", "n-1": "; n - 1 values, joined by x" };
  const parameterRows = parameters.map((spec) => {
    const fallback = spec.default === undefined ? "" : `; default ${spec.default}`;
    return [`  ${spec.name}=`, `${spec.description}${spec.list ? lengths[spec.list] : ""}${fallback}`];
  });
  const files = drawn && drawingFiles.get(name);
  if (files) parameterRows.push(["  FILE", `--container takes a ${files} file in its place`]);
  if (takesFormula(plugin)) parameterRows.push(["  TEXT", `--container takes "${name}:TEXT"`]);
  return [[name, `${summary} (size: ${sizeName})`], ...parameterRows];
}

export async function run(flags: PluginFlags): Promise<number> {
  const plugins = await allPlugins(flags);
  const row = ({ name, summary }: Plugin): string[] => [name, summary];
  const sections = {
    "Containers (--container)": inUse(plugins, "container").flatMap(containerRows),
    "Goals (--goal)": Object.entries(goals).map(([name, { summary }]) => [name, summary]),
    "Strategies (--strategy)": inUse(plugins, "strategy").map(row),
    "LP backends (--lp)": inUse(plugins, "lp").map(row),
    "Formats (--out)": (await allFormats()).map(({ extension, summary }) => [extension, summary]),
    "Bundled problems (solve NAME)": paperExamples.map(({ problem, height, comparable }) => [
      describeProblem(problem),
      `height in the paper ${height}${comparable ? "" : " (not comparable)"}`,
    ]),
  };
  print(...Object.entries(sections).flatMap(([title, rows], at) => [...(at > 0 ? [""] : []), title, ...table(rows)]));
  return exitStatus.done;
}
