import { fault, inStockRow } from "../errors.js";
import { option, phrase } from "../notice.js";
import type { ContainerSpec, Order } from "../problem/problem.js";
import { unknownName } from "../suggest.js";
import type { ContainerPlugin } from "./container.js";
import type { LpBackend } from "./lp.js";
import type { Strategy } from "./strategy.js";

/** A plugin module's default export is one of these, or a list of them. */
export type Plugin = ContainerPlugin | Strategy | LpBackend;

const kinds = {
  container: { title: "container", field: "container.type" },
  strategy: { title: "strategy", field: "strategy" },
  lp: { title: "LP backend", field: "lp" },
} as const;

const aliasesOf = (plugin: Plugin): readonly string[] => (plugin.kind === "container" && plugin.aliases) || [];

/** Only an LP backend's `open` may wait. */
function refuseAsync(plugin: Plugin): void {
  const { create, exactWalls, run, fill, assist } = plugin as unknown as Record<string, object | undefined>;
  for (const [member, value] of Object.entries({ create, exactWalls, run, fill, assist })) {
    const kind = String(Object(value)[Symbol.toStringTag]);
    if (!kind.startsWith("Async")) continue;
    const { title, field } = kinds[plugin.kind];
    throw fault(
      "bad-plugin",
      `The ${title} ${plugin.name} has an asynchronous \`${member}\`, which must not be.`,
      field,
    );
  }
}

type OfKind<Kind extends Plugin["kind"]> = Extract<Plugin, { kind: Kind }>;

const ofKind = <Kind extends Plugin["kind"]>(plugins: readonly Plugin[], kind: Kind): OfKind<Kind>[] =>
  plugins.filter((plugin): plugin is OfKind<Kind> => plugin.kind === kind);

/** The plugin that `findPlugin` would give, if there is one. It refuses nothing. */
export function lookUpPlugin<Kind extends Plugin["kind"]>(
  plugins: readonly Plugin[],
  kind: Kind,
  name: string,
): OfKind<Kind> | undefined {
  const candidates = ofKind(plugins, kind);
  const named = (wanted: string): OfKind<Kind> | undefined => candidates.findLast((plugin) => plugin.name === wanted);
  const lowerCase = String(name).toLowerCase();
  return (
    named(name) ??
    candidates.findLast((plugin) => plugin.name.toLowerCase() === lowerCase) ??
    candidates.findLast((plugin) => named(plugin.name) === plugin && aliasesOf(plugin).includes(lowerCase))
  );
}

/**
 * The last plugin of this kind and name, so that a later one replaces an earlier; failing that, of this name in another
 * letter case, or with this alias. Throws an `InputError` for none, or for one whose functions are asynchronous.
 */
export function findPlugin<Kind extends Plugin["kind"]>(
  plugins: readonly Plugin[],
  kind: Kind,
  name: string,
): Extract<Plugin, { kind: Kind }> {
  const found = lookUpPlugin(plugins, kind, name);
  if (found) {
    refuseAsync(found);
    return found;
  }
  const names = [...new Set(ofKind(plugins, kind).map((plugin) => plugin.name))];
  const { title, field } = kinds[kind];
  const { message, values } = unknownName(title, String(name), names, field);
  throw fault(
    "unknown-name",
    phrase`${message} If it is a plugin's, load that with ${option("plugins")}.`,
    field,
    values,
  );
}

/** The plugin for each row of a valid problem's stock, or the one for its container. */
export function findContainers({ container, stock }: Order, plugins: readonly Plugin[]): ContainerPlugin[] {
  if (!stock) return [findPlugin(plugins, "container", (container as ContainerSpec).type)];
  return stock.map((row, at) => inStockRow(at, () => findPlugin(plugins, "container", row.container.type)));
}
