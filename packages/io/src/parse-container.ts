import type { ContainerPlugin, ContainerSpec, ParameterSpec, Plugin } from "@phipack/core";
import { findPlugin } from "@phipack/core";
import { fault, quote, refuse, suggest, takesFormula } from "@phipack/core/internal";
import { isDecimal } from "./decimal.js";

function parseValue({ name, list }: ParameterSpec, text: string): number | number[] {
  const parts = (list ? text.split(/[x×]/i) : [text]).map((part) => part.trim());
  if (parts.every(isDecimal)) return list ? parts.map(Number) : Number(text);
  return refuse(`container.${name}`, list ? "numbers joined by x, such as 10x8" : "a number", text);
}

function parseSetting(plugin: ContainerPlugin, setting: string): [string, number | number[]] {
  const names = plugin.parameters.map((spec) => spec.name);
  if (names.length === 0) {
    const message = `The ${plugin.name} takes no parameters: its ${plugin.sizeName} is the result.`;
    throw fault("unknown-name", message, "container");
  }
  const isBareValue = names.length === 1 && /^\s*[\d.][^=]*$/.test(setting);
  if (isBareValue && plugin.parameters[0].list === "n") return [names[0], parseValue(plugin.parameters[0], setting)];
  const [, name, value] = /^([^=]*)=(.*)$/s.exec(setting)?.map((part) => part.trim()) ?? [];
  if (name === undefined) {
    const example = plugin.parameters.map((spec) => `${spec.name}=${spec.list ? "10x8" : "2.5"}`).join(",");
    const message = `${quote(setting)} is not name=value; write the container like ${plugin.name}:${example}.`;
    throw fault("bad-syntax", message, "container");
  }
  const spec = plugin.parameters[names.indexOf(name)];
  if (spec) return [name, parseValue(spec, value)];
  const message = `The ${plugin.name} has no parameter ${quote(name)}; ${suggest(name, names)}`;
  throw fault("unknown-name", message, `container.${name}`, { given: name, choices: names });
}

/**
 * Reads `TYPE[:name=value,...]`, such as `box:base=10x8`. Parameters may be left out, for a file to supply. A sole
 * parameter with a length for each axis needs no name, as in `rectangle:1250x2500`, and nor does a formula.
 */
export function parseContainer(text: string, plugins: readonly Plugin[]): ContainerSpec {
  const [type, ...rest] = text.split(":");
  const plugin = findPlugin(plugins, "container", type.trim());
  if (takesFormula(plugin)) {
    const inside = rest
      .join(":")
      .replace(/^\s*inside\s*=/, "")
      .trim();
    return { type: plugin.name, ...(inside && { inside }) };
  }
  const settings = rest.join(":").split(",");
  const entries = settings.filter((setting) => setting.trim()).map((setting) => parseSetting(plugin, setting));
  const repeated = entries.map(([name]) => name).find((name, at, names) => names.indexOf(name) < at);
  if (repeated) throw fault("conflict", `container.${repeated} is given twice.`, `container.${repeated}`);
  return { type: plugin.name, ...Object.fromEntries(entries) };
}
