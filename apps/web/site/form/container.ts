import {
  type AnyProblem,
  type ContainerPlugin,
  type ContainerSpec,
  findPlugin,
  limits,
  type ParameterSpec,
} from "@phipack/core";
import type { ReadOptions } from "@phipack/io";
import { builtins } from "phipack";
import { byId, create, field } from "../dom.js";
import { readNumber } from "./errors.js";

export const containerNamed = (name: string): ContainerPlugin => findPlugin(builtins, "container", name);

/** The drawn container that a file last brought. It has no fields, and the menu offers it beside the other shapes. */
let drawing: { readonly container: ContainerSpec; readonly option: HTMLOptionElement } | undefined;

const chosen = (): ContainerPlugin => containerNamed(field("container.type").value);

/** One id for a single number, and one for each axis of a list. */
function idsOf({ name, list }: ParameterSpec, dimension: number): string[] {
  if (!list) return [`container.${name}`];
  return Array.from({ length: list === "n" ? dimension : dimension - 1 }, (_, axis) => `container.${name}[${axis}]`);
}

/** Builds the parameter fields from the plugin's own descriptions. */
function showParameters(valueFor: (spec: ParameterSpec, id: string, axis: number) => unknown): void {
  const { summary, sizeName, parameters, drawn } = chosen();
  byId("container-note").textContent = `${summary}. Its size is its ${sizeName}.`;
  field("given-size").placeholder = drawn ? "as drawn" : `its ${sizeName}`;
  field("dimension").readOnly = drawn !== undefined;
  if (drawn) field("dimension").value = String(drawn.dimension);
  const { valid } = field("dimension").validity;
  const dimension = valid ? field("dimension").valueAsNumber : 2;
  const fields = parameters.map((spec) => {
    const ids = idsOf(spec, dimension);
    const inputs = ids.map((id, axis) =>
      create("input", {
        id,
        type: "number",
        min: "0",
        step: spec.kind === "integer" ? "1" : "any",
        required: spec.default === undefined,
        placeholder: String(spec.default ?? ""),
        value: String(valueFor(spec, id, axis) ?? ""),
        ariaLabel: spec.list ? `${spec.description}, axis ${axis + 1}` : null,
      }),
    );
    const label = create("label", { htmlFor: ids[0] }, `${spec.description} (${spec.name})`);
    return create("div", { className: "field" }, label, create("div", { className: "row" }, ...inputs));
  });
  byId("parameters").replaceChildren(...fields);
}

export function setUpContainer(): void {
  const plugins = builtins.filter((plugin) => plugin.kind === "container" && !plugin.drawn);
  field("container.type").append(...plugins.map(({ name }) => new Option(name)));
  field("container.type").addEventListener("change", () => showParameters((spec) => spec.example));
  field("dimension").max = String(limits.dimension);
  field("dimension").addEventListener("input", () => {
    if (!field("dimension").validity.valid) return;
    showParameters((spec, id) => byId<HTMLInputElement>(id)?.value ?? spec.example);
  });
}

export function fillContainer(container: ContainerSpec, dimension: number): void {
  const { name, drawn } = containerNamed(container.type);
  if (drawn) {
    drawing?.option.remove();
    drawing = { container, option: new Option(`${name}, from the file`, name) };
    field("container.type").append(drawing.option);
  }
  field("container.type").value = name;
  field("dimension").value = String(dimension);
  showParameters((spec, _, axis) => [container[spec.name]].flat()[axis]);
}

/** Call it with a valid dimension. */
export function readContainer(dimension: number): ContainerSpec {
  const { name, parameters, drawn } = chosen();
  if (drawn && drawing) return drawing.container;
  const entries = parameters.flatMap((spec) => {
    const values = idsOf(spec, dimension).map((id) => readNumber(id) ?? spec.default);
    // A parameter that the first solution format lacks is stated only when it is used.
    if (spec.needsFormat2 && values.every((value) => value === spec.default)) return [];
    return [[spec.name, spec.list ? values : values[0]]];
  });
  return { type: name, ...Object.fromEntries(entries) };
}

/** The form's shape as options for reading sizes. Those are converted to a drawn container's unit, never mixed with it. */
export function shapeOptions({ container, dimension }: Pick<AnyProblem, "container" | "dimension">): ReadOptions {
  if (!containerNamed(container.type).drawn) return { container, dimension };
  return { drawing: { container, dimension, unit: field("unit").value.trim() || undefined } };
}
