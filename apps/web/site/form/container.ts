import type { AnyProblem, ContainerPlugin, ContainerSpec, ParameterSpec } from "@phipack/core";
import { findPlugin } from "@phipack/core";
import { check, problemRules, takesFormula } from "@phipack/core/internal";
import { builtins } from "phipack";
import { byId, create, field } from "../dom.js";
import { currentJob, numberText, peekNumber, readNumber, showWording } from "./wording.js";

export type Shape = Pick<AnyProblem, "container" | "dimension">;

export const containerNamed = (name: string): ContainerPlugin => findPlugin(builtins, "container", name);

/** The drawn container that was last given. It has no fields, and the menu offers it beside the other shapes. */
let drawing: ContainerSpec | undefined;

let formula = "x^2 + y^2 <= 64 and y >= 0";

const chosen = (): ContainerPlugin => containerNamed(field("container.type").value);

const validDimension = (): number => (field("dimension").validity.valid ? field("dimension").valueAsNumber : 2);

/** One id for a single number, and one for each axis of a list. */
function idsOf({ name, list }: ParameterSpec, dimension: number): string[] {
  if (!list) return [`container.${name}`];
  return Array.from({ length: list === "n" ? dimension : dimension - 1 }, (_, axis) => `container.${name}[${axis}]`);
}

/** It keeps its text while the rest of the form changes. */
function formulaField(): HTMLElement {
  const id = "container.inside";
  const input = create("input", { id, type: "text", required: true, spellcheck: false, value: formula });
  input.addEventListener("input", () => {
    formula = input.value;
  });
  const wrapper = create(
    "div",
    { className: "field whole" },
    create("label", { htmlFor: id }, "Formula (inside)"),
    input,
  );
  wrapper.dataset.field = id;
  return wrapper;
}

/** Builds the parameter fields from the plugin's own descriptions. */
function showParameters(valueFor: (spec: ParameterSpec, id: string, axis: number) => unknown): void {
  const { summary, sizeName, parameters, drawn, defaultSize } = chosen();
  byId("container-note").textContent = `${summary}. Its size is its ${sizeName}.`;
  field("given-size").placeholder = drawn
    ? "as drawn"
    : String(defaultSize ?? (currentJob().goals ? "" : `its ${sizeName}`));
  field("dimension").readOnly = drawn !== undefined;
  if (drawn) field("dimension").value = String(drawn.dimension);
  const fields = parameters.map((spec) => {
    const ids = idsOf(spec, validDimension());
    const inputs = ids.map((id, axis) => {
      const value = valueFor(spec, id, axis);
      return create("input", {
        id,
        type: "number",
        min: "0",
        step: spec.kind === "integer" ? "1" : "any",
        required: spec.default === undefined,
        placeholder: String(spec.default ?? ""),
        value: value === spec.default ? "" : numberText(id, value),
        ariaLabel: ids.length > 1 ? `${spec.description}, axis ${axis + 1}` : null,
      });
    });
    const label = create("label", { htmlFor: ids[0] }, `${spec.description} (${spec.name})`);
    const wrapper = create("div", { className: "field" }, label, create("div", { className: "list" }, ...inputs));
    wrapper.dataset.field = `container.${spec.name}`;
    wrapper.classList.toggle("whole", ids.length > 1);
    return wrapper;
  });
  byId("parameters").replaceChildren(...(takesFormula(chosen()) ? [formulaField()] : fields));
  showWording();
}

export function setUpContainer(): void {
  field("container.type").addEventListener("input", () => showParameters((spec) => spec.default ?? spec.example));
  const { minimum, maximum } = problemRules.dimension.schema;
  Object.assign(field("dimension"), { min: minimum, max: maximum });
  field("dimension").addEventListener("input", () => {
    if (!field("dimension").validity.valid) return;
    showParameters((spec, id) => (document.getElementById(id) ? peekNumber(id) : spec.example));
  });
}

export function fillShape({ container, dimension }: Shape): void {
  const { name, drawn } = containerNamed(container.type);
  if (drawn) drawing = container;
  if (typeof container.inside === "string") formula = container.inside;
  const isOffered = (plugin: ContainerPlugin): boolean =>
    (currentJob().shapes?.includes(plugin.name) ?? true) && (!plugin.drawn || plugin.name === drawing?.type);
  const plugins = builtins.filter((plugin) => plugin.kind === "container").filter(isOffered);
  const options = plugins.map((one) => new Option(one.drawn ? `${one.name}, as drawn` : one.name, one.name));
  field("container.type").replaceChildren(...options);
  field("container.type").value = name;
  field("dimension").value = String(dimension);
  showParameters((spec, _, axis) => [container[spec.name]].flat()[axis]);
}

function shapeFrom(numberIn: (id: string) => number | undefined): Shape {
  const [{ name, parameters, drawn }, dimension] = [chosen(), validDimension()];
  if (drawn && drawing) return { dimension, container: drawing };
  if (takesFormula(chosen())) return { dimension, container: { type: name, inside: formula } };
  const entries = parameters.flatMap((spec) => {
    const values = idsOf(spec, dimension).map((id) => numberIn(id) ?? spec.default);
    return values.every((value) => value === spec.default) ? [] : [[spec.name, spec.list ? values : values[0]]];
  });
  return { dimension, container: { type: name, ...Object.fromEntries(entries) } };
}

/** As much of the shape as has been given. */
export const peekShape = (): Shape => shapeFrom(peekNumber);

export function readShape(): Shape {
  check(problemRules.dimension, peekNumber("dimension"), "dimension");
  return shapeFrom(readNumber);
}
