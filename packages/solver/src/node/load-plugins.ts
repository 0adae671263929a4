import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { InputError, type Plugin } from "@phipack/core";
import { moduleResolve } from "import-meta-resolve";

const methods = { container: "create", strategy: "run", lp: "open" } as const;

function isPlugin(value: unknown): value is Plugin {
  const plugin = value as Record<string, unknown> | undefined;
  const method = methods[plugin?.kind as Plugin["kind"]];
  if (!method || typeof plugin?.name !== "string" || typeof plugin[method] !== "function") return false;
  return plugin.kind !== "container" || Array.isArray(plugin.parameters);
}

/** The URL of a module named by file URL, by path or by package, as seen from the working directory. */
export function resolvePlugin(module: string): string {
  if (module.startsWith("file:")) return module;
  if (existsSync(module) && /\.[cm]?[jt]s$/.test(module)) return pathToFileURL(resolve(module)).href;
  try {
    return moduleResolve(module, pathToFileURL(resolve("index.js")), new Set(["node", "import"])).href;
  } catch {
    throw new InputError(`The plugin ${module} is neither a JavaScript file nor an installed package.`, "plugin");
  }
}

/** Imports plugin modules. The default export of each is one plugin or a list of them. */
export async function loadPlugins(modules: readonly string[]): Promise<Plugin[]> {
  const plugins: Plugin[] = [];
  for (const module of modules) {
    const loaded = await import(resolvePlugin(module)).catch((error: Error) => {
      throw new InputError(`The plugin ${module} failed to load: ${String(error.message).split("\n")[0]}`, "plugin");
    });
    const exported: unknown[] = [loaded.default].flat();
    if (!exported.every(isPlugin)) {
      const wanted = "a container, a strategy, an LP backend or a list of them";
      throw new InputError(`The default export of the plugin ${module} must be ${wanted}.`, "plugin");
    }
    plugins.push(...exported);
  }
  return plugins;
}
