import type { ContainerPlugin, ContainerSpec, ParameterSpec, Plugin } from "@phipack/core";
import { findPlugin } from "@phipack/core";
import { fault, quote, type Range, refuse, suggest, takesFormula } from "@phipack/core/internal";
import { isDecimal } from "./decimal.js";

type Value = number | Range;

/** A number, `free`, or a range such as `600..1250`, of which either end may be left out. */
function parseEntry(text: string): Value | undefined {
  if (isDecimal(text)) return Number(text);
  if (text.toLowerCase() === "free") return {};
  const ends = text.split("..").map((end) => end.trim());
  if (ends.length !== 2 || text.includes("...") || !ends.every((end) => end === "" || isDecimal(end))) return undefined;
  const [min, max] = ends;
  return { ...(min && { min: Number(min) }), ...(max && { max: Number(max) }) };
}

function parseValue({ name, list }: ParameterSpec, text: string): Value | Value[] {
  const entries = (list ? text.split(/[x×]/i) : [text]).map((part) => parseEntry(part.trim()));
  if (entries.every((entry) => entry !== undefined)) return list ? entries : entries[0];
  const wanted = list ? "numbers joined by x, such as 10x8" : "a number";
  return refuse(`container.${name}`, /\.\.|\d-\d/.test(text) ? `${wanted}, or a range such as 6..12.5` : wanted, text);
}

function parseSetting(plugin: ContainerPlugin, setting: string): [string, Value | Value[]] {
  const names = plugin.parameters.map((spec) => spec.name);
  if (names.length === 0) {
    const message = `The ${plugin.name} takes no parameters: its ${plugin.sizeName} is the result.`;
    throw fault("unknown-name", message, "container");
  }
  const isBareValue = names.length === 1 && /^\s*([\d.]|free)[^=]*$/i.test(setting);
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
 * parameter with a length for each axis needs no name, as in `rectangle:1250x2500`, and nor does a formula. A number
 * may be a range, as in `box:base=600..1250` and `rectangle:freexfree`.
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
  return { type: plugin.name, ...Object.fromEntries(entries) } as ContainerSpec;
}
