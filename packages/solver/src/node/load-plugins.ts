import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Plugin } from "@phipack/core";
import { fault } from "@phipack/core/internal";

const members = new Map<unknown, Record<string, string>>([
  ["container", { sizeName: "string", parameters: "list", create: "function" }],
  ["strategy", { run: "function" }],
  ["lp", { open: "function" }],
]);

function asPlugin(value: unknown, module: string): Plugin {
  const plugin = Object(value) as Record<string, unknown>;
  const own = members.get(plugin.kind);
  if (!own) {
    const wanted = 'an object whose kind is "container", "strategy" or "lp", or a list of them';
    throw fault("bad-plugin", `The default export of the plugin ${module} must be ${wanted}.`, "plugin");
  }
  for (const [member, type] of Object.entries({ name: "string", summary: "string", ...own })) {
    if ((Array.isArray(plugin[member]) ? "list" : typeof plugin[member]) === type) continue;
    throw fault("bad-plugin", `The ${plugin.kind} in the plugin ${module} needs ${member}, a ${type}.`, "plugin");
  }
  return value as Plugin;
}

/** The URL of a module named by file URL, by path or by package, as seen from the working directory. */
export async function resolvePlugin(module: string): Promise<string> {
  if (module.startsWith("file:")) return module;
  if (existsSync(module) && /\.[cm]?[jt]s$/.test(module)) return pathToFileURL(resolve(module)).href;
  const { moduleResolve } = await import("import-meta-resolve");
  try {
    return moduleResolve(module, pathToFileURL(resolve("index.js")), new Set(["node", "import"])).href;
  } catch {
    throw fault("bad-plugin", `The plugin ${module} is neither a JavaScript file nor an installed package.`, "plugin");
  }
}

/** Imports plugin modules. The default export of each is one plugin or a list of them. */
export async function loadPlugins(modules: readonly string[]): Promise<Plugin[]> {
  const plugins: Plugin[] = [];
  for (const module of modules) {
    const loaded = await import(await resolvePlugin(module)).catch((error: unknown) => {
      const [reason] = String(error instanceof Error ? error.message : error).split("\n");
      throw fault("bad-plugin", `The plugin ${module} failed to load: ${reason}`, "plugin");
    });
    plugins.push(...[loaded.default].flat().map((value) => asPlugin(value, module)));
  }
  return plugins;
}
