// The thread of `check-plugin`: loads the module, and chooses the kit's checks for each plugin in it.
import { parentPort, workerData } from "node:worker_threads";
import { type ContainerSpec, findPlugin, type Plugin } from "@phipack/core";
import {
  check,
  dimensionFixedBy,
  type Failure,
  fault,
  lookUpPlugin,
  problemRules,
  quote,
  toFailure,
} from "@phipack/core/internal";
import { loadPlugins } from "@phipack/solver/node";
import { containerConformance, lpConformance, strategyConformance } from "@phipack/testkit";
import { runSuites, type Suite } from "./suites.js";

export interface Job {
  readonly module: string;
  readonly container?: string;
  readonly dimension?: number;
  /** The limit for one check. */
  readonly seconds: number;
  /** How many of the module's plugins an earlier thread has checked. */
  readonly first: number;
}

export type Message =
  | { readonly check: string; readonly isLast: boolean }
  | { readonly lines: readonly string[] }
  | { readonly passes: boolean }
  | { readonly refusal: Failure }
  | { readonly isDone: true };

const job: Job = workerData;
const send = (message: Message): void => parentPort?.postMessage(message);

async function suitesOf(plugin: Plugin, parameters?: ContainerSpec): Promise<Suite[]> {
  if (plugin.kind === "lp") return [{ title: `LP backend ${plugin.name}`, checks: lpConformance(plugin) }];
  if (plugin.kind === "strategy") {
    const lp = plugin.usesLp ? findPlugin((await import("phipack")).builtins, "lp", "highs") : undefined;
    return [{ title: `Strategy ${plugin.name}`, checks: strategyConformance(plugin, { lp, seconds: job.seconds }) }];
  }
  const only = dimensionFixedBy(plugin) ?? job.dimension;
  return (only === undefined ? [2, 3] : [only]).map((dimension) => ({
    title: `Container ${plugin.name}, in ${dimension}D`,
    checks: containerConformance(plugin, { dimension, parameters }),
  }));
}

async function readContainer(text: string, plugins: readonly Plugin[]): Promise<ContainerSpec> {
  const type = text.split(":")[0].trim();
  if (!lookUpPlugin(plugins, "container", type))
    throw fault("unknown-name", `The module has no container ${quote(type)}.`, "container");
  return (await import("@phipack/io")).parseContainer(text, plugins);
}

async function checkModule({ module, container, dimension, first }: Job): Promise<void> {
  if (dimension !== undefined) check(problemRules.dimension, dimension, "dimension");
  const all = await loadPlugins([module]);
  if (all.length === 0)
    throw fault("bad-plugin", `The default export of the plugin ${module} is an empty list.`, "plugin");
  const spec = container === undefined ? undefined : await readContainer(container, all);
  const plugins = spec ? [findPlugin(all, "container", spec.type)] : all;
  // A bare name leaves a drawing or a formula to its example.
  const parameters = spec && Object.keys(spec).length > 1 ? spec : undefined;
  for (const [at, plugin] of plugins.entries()) {
    if (at < first) continue;
    const outcome = await runSuites(await suitesOf(plugin, parameters), {
      onCheck: (name) => send({ check: name, isLast: at === plugins.length - 1 }),
      onLines: (...lines) => send({ lines }),
    });
    if (outcome === "refused") {
      if (parameters) throw fault("bad-value", `The ${plugin.name} refuses what --container gives.`, "container");
      send({ lines: ["  FAILED: it refuses all that was tried, so nothing could be checked."] });
    }
    send({ passes: outcome === "passed" });
  }
}

checkModule(job).then(
  () => send({ isDone: true }),
  (error) => send({ refusal: toFailure(error) }),
);
