import type { ContainerPlugin, ContainerSpec, ParameterSpec, Plugin } from "@phipack/core";
import { findPlugin, InputError } from "@phipack/core";
import { suggest } from "@phipack/core/internal";
import { isDecimal } from "./decimal.js";
import { quote } from "./messages.js";

function parseValue({ name, list }: ParameterSpec, text: string): number | number[] {
  const parts = (list ? text.split(/[x×]/i) : [text]).map((part) => part.trim());
  if (parts.every(isDecimal)) return list ? parts.map(Number) : Number(text);
  const wanted = list ? "numbers joined by x, such as 10x8" : "a number";
  throw new InputError(`container.${name} must be ${wanted}, not ${quote(text)}.`, `container.${name}`);
}

function parseSetting(plugin: ContainerPlugin, setting: string): [string, number | number[]] {
  const names = plugin.parameters.map((spec) => spec.name);
  if (names.length === 0) {
    throw new InputError(`The ${plugin.name} takes no parameters: its ${plugin.sizeName} is the result.`, "container");
  }
  const [, name, value] = /^([^=]*)=(.*)$/s.exec(setting)?.map((part) => part.trim()) ?? [];
  if (name === undefined) {
    const example = plugin.parameters.map((spec) => `${spec.name}=${spec.list ? "10x8" : "2.5"}`).join(",");
    const message = `${quote(setting)} is not name=value; write the container like ${plugin.name}:${example}.`;
    throw new InputError(message, "container");
  }
  const spec = plugin.parameters[names.indexOf(name)];
  if (spec) return [name, parseValue(spec, value)];
  const message = `The ${plugin.name} has no parameter ${quote(name)}; ${suggest(name, names)}`;
  throw new InputError(message, `container.${name}`);
}

/** Reads `TYPE[:name=value,...]`, such as `box:base=10x8`. Parameters may be left out, for a file to supply. */
export function parseContainer(text: string, plugins: readonly Plugin[]): ContainerSpec {
  const [type, ...rest] = text.split(":");
  const plugin = findPlugin(plugins, "container", type.trim());
  const settings = rest.join(":").split(",");
  const entries = settings.filter((setting) => setting.trim()).map((setting) => parseSetting(plugin, setting));
  const repeated = entries.map(([name]) => name).find((name, at, names) => names.indexOf(name) < at);
  if (repeated) throw new InputError(`container.${repeated} is given twice.`, `container.${repeated}`);
  return { type: plugin.name, ...Object.fromEntries(entries) };
}
